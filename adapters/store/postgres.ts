import { type CompiledQuery, Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { CONFLICT, type Engine } from "./engine.ts";
import { migrate, type Tables } from "./schema.ts";

const WAIT_MS = 5000;
const START_UP_LOCK = 0x73_70_66_74;

function connect(connectionString: string, options: pg.PoolConfig): Kysely<Tables> {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: WAIT_MS, keepAlive: true, ...options });
  // A dropped connection fails the query that was using it. Unheard, its event would also end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));
  // After a timeout the connection's state is unknown: it may be inside a transaction. It is never used again.
  pool.on("acquire", (client) => {
    const watchdog = setTimeout(() => void client.end(), options.statement_timeout ? 2 * WAIT_MS : 600_000).unref();
    const released = (_: unknown, returned: pg.PoolClient): void => {
      if (returned !== client) return;
      clearTimeout(watchdog);
      pool.off("release", released);
    };
    pool.on("release", released);
  });
  pool.setMaxListeners(0);
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
}

/** Kysely locks while it migrates, but not while it creates its own tables. This lock ends with its connection. */
async function migrateAlone(url: string): Promise<void> {
  const db = connect(url, { max: 1, idleTimeoutMillis: 0 });
  try {
    await sql`select pg_advisory_lock(${START_UP_LOCK})`.execute(db);
    await migrate(db);
  } finally {
    await db.destroy();
  }
}

export async function openPostgres(url: string): Promise<Engine> {
  await migrateAlone(url);
  const db = connect(url, { max: 10, statement_timeout: WAIT_MS, idle_in_transaction_session_timeout: 2 * WAIT_MS });
  async function atomically(queries: CompiledQuery[]): Promise<number> {
    try {
      return await db.transaction().execute(async (transaction) => {
        let total = 0;
        for (const query of queries) {
          const { numAffectedRows } = await transaction.executeQuery(query);
          if (!numAffectedRows) throw CONFLICT;
          total += Number(numAffectedRows);
        }
        return total;
      });
    } catch (error) {
      if (error !== CONFLICT) throw error;
      return 0;
    }
  }
  return { db, atomically, read: async (query) => (await db.executeQuery(query)).rows, close: () => db.destroy() };
}
