import { mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { Kysely, SqliteDialect, sql } from "kysely";
import { threadQueue } from "../../threads/queue.ts";
import { startThread } from "../../threads/start.ts";
import type { Engine } from "../engine.ts";
import { migrate, type Tables } from "../schema.ts";
import { committer, type Transaction, transactionOf } from "./commit.ts";
import { BUSY_MS, configure, connect } from "./connection.ts";

/** The writer holds little for long, so a small nursery keeps the process small. */
const WRITER_HEAP = { maxYoungGenerationSizeMb: 2 };

/** SQLite does not wait for its lock when changing journal mode, so two first starts can collide here. */
async function useWal(file: Sqlite.Database, triesLeft = 50): Promise<void> {
  try {
    file.pragma("journal_mode = WAL");
  } catch (error) {
    if (triesLeft === 0 || !(error instanceof Sqlite.SqliteError) || error.code !== "SQLITE_BUSY") throw error;
    await sleep(BUSY_MS / 50);
    await useWal(file, triesLeft - 1);
  }
}

/** Reads are quick and are done here. Writes wait for the disk, so they have a thread and a connection of their own. */
export async function openSqlite(path: string): Promise<Engine> {
  mkdirSync(dirname(path), { recursive: true });
  const connection = connect(path);
  const { file, prepare } = connection;
  const db = new Kysely<Tables>({
    dialect: new SqliteDialect({ database: { prepare, close: () => void file.close() } }),
  });
  try {
    await useWal(file);
    configure(connection);
    await sql`begin immediate`.execute(db);
    await migrate(db);
    await sql`commit`.execute(db);
  } catch (error) {
    file.close();
    throw error;
  }
  const read: Engine["read"] = async (query) => prepare(query.sql).all(query.parameters);
  if (file.memory) {
    // ":memory:" has no disk to wait for, and no second connection could see it.
    const commit = committer(connection);
    return {
      db,
      read,
      atomically: async (queries) => commit([transactionOf(queries)])[0] ?? 0,
      close: () => db.destroy(),
    };
  }
  const writes = threadQueue<Transaction, number>(() =>
    startThread("writer", import.meta.url, { workerData: resolve(path), resourceLimits: WRITER_HEAP }),
  );
  return {
    db,
    read,
    atomically: (queries) => writes.run(transactionOf(queries)),
    close: () => writes.close().then(() => db.destroy()),
  };
}
