// The thread that writes. All the transactions that are waiting share one commit and one flush to disk.
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { CONFLICT } from "../engine.ts";
import { configure, connect } from "./connection.ts";

export type Transaction = [sql: string, parameters: readonly unknown[]][];

/** For each transaction in turn, the rows that it changed; or why so many of them could not be saved. */
export type Outcome = number[] | { failed: number; code: unknown; message: string };

const connection = connect(workerData);
configure(connection);

const save = connection.file.transaction((transaction: Transaction) => {
  let total = 0;
  for (const [sql, parameters] of transaction) {
    const { changes } = connection.prepare(sql).run(parameters);
    if (changes === 0) throw CONFLICT;
    total += changes;
  }
  return total;
});

const saveAll = connection.file.transaction((group: Transaction[]) =>
  group.map((transaction) => {
    try {
      return save(transaction);
    } catch (error) {
      if (error !== CONFLICT) throw error;
      return 0;
    }
  }),
);

function outcomeOf(group: Transaction[]): Outcome {
  try {
    return saveAll.immediate(group);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { failed: group.length, code: "code" in error ? error.code : undefined, message: error.message };
  }
}

const port = parentPort;
port?.on("message", (group: Transaction[]) => {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) group.push(...next.message);
  port.postMessage(outcomeOf(group));
});
