import type { CompiledQuery } from "kysely";
import { CONFLICT } from "../engine.ts";
import type { Connection } from "./connection.ts";

/** Queries in a form that can cross to another thread. */
export type Transaction = [sql: string, parameters: readonly unknown[]][];

export const transactionOf = (queries: CompiledQuery[]): Transaction =>
  queries.map(({ sql, parameters }) => [sql, parameters]);

/** Saves transactions with one flush to disk, and says how many rows each changed. A conflict undoes only its own. */
export function committer({ file, prepare }: Connection): (group: Transaction[]) => number[] {
  const save = file.transaction((transaction: Transaction) => {
    let total = 0;
    for (const [sql, parameters] of transaction) {
      const { changes } = prepare(sql).run(parameters);
      if (changes === 0) throw CONFLICT;
      total += changes;
    }
    return total;
  });
  return file.transaction((group: Transaction[]) =>
    group.map((transaction) => {
      try {
        return save(transaction);
      } catch (error) {
        if (error !== CONFLICT) throw error;
        return 0;
      }
    }),
  ).immediate;
}
