import Sqlite from "better-sqlite3";
import type { RecordsTable } from "../schema.ts";

export const BUSY_MS = 5000;

type Statement = Sqlite.Statement<[readonly unknown[]], RecordsTable>;

export interface Connection {
  file: Sqlite.Database;
  /** Compiles each query once. Values are never part of a query's text, so there are few. */
  prepare(source: string): Statement;
}

export function connect(path: string): Connection {
  const file = new Sqlite(path, { timeout: BUSY_MS });
  const statements = new Map<string, Statement>();
  function prepare(source: string): Statement {
    const known = statements.get(source);
    if (known) return known;
    const statement = file.prepare<[readonly unknown[]], RecordsTable>(source);
    statements.set(source, statement);
    return statement;
  }
  return { file, prepare };
}

/** These last as long as the connection, so each connection sets them. */
export function configure({ file }: Connection): void {
  file.pragma("synchronous = FULL");
  // "forget me" must not leave what it deleted in free pages.
  file.pragma("secure_delete = ON");
  // Reads are by key, and the system caches the file anyway. In KiB.
  file.pragma("cache_size = -1000");
  // A page that is written many times between checkpoints is copied once. In pages of 4 KiB.
  file.pragma("wal_autocheckpoint = 5000");
  // Savepoints would otherwise copy each page that they touch to a temporary file.
  file.pragma("temp_store = MEMORY");
}
