import type { Worker } from "node:worker_threads";
import { startThread } from "../../threads.ts";
import type { Engine } from "../engine.ts";
import { type Transaction, transactionOf } from "./commit.ts";
import type { Outcome } from "./writer.ts";

/** The writer holds little for long, so a small nursery keeps the process small. */
const HEAP = { maxYoungGenerationSizeMb: 2 };

interface Waiting {
  resolve(changes: number): void;
  reject(error: unknown): void;
}

/** Hands each turn of the event loop's transactions to the writing thread. None is answered before it is on disk. */
export function writeQueue(path: string): { add: Engine["atomically"]; close(): Promise<void> } {
  let writer: Worker | undefined;
  let unsent: Transaction[] = [];
  /** In the order of their transactions, which is the order of the writer's answers. */
  const waiting: Waiting[] = [];
  let last: Promise<unknown> = Promise.resolve();
  let closed = false;

  function fail(count: number, error: unknown): void {
    for (const { reject } of waiting.splice(0, count)) reject(error);
  }

  function settle(outcome: Outcome): void {
    if (Array.isArray(outcome)) for (const changes of outcome) waiting.shift()?.resolve(changes);
    else fail(outcome.failed, Object.assign(new Error(outcome.message), { code: outcome.code }));
  }

  function start(): Worker {
    let cause: unknown = new Error("the database's writer stopped");
    return startThread("writer", import.meta.url, { workerData: path, resourceLimits: HEAP })
      .on("message", settle)
      .on("error", (error) => {
        cause = error;
      })
      .on("exit", () => {
        // The next write starts another.
        writer = undefined;
        fail(waiting.length - unsent.length, cause);
      });
  }

  function send(): void {
    writer ??= start();
    writer.postMessage(unsent);
    unsent = [];
  }

  return {
    add(queries) {
      if (closed) return Promise.reject(new Error("the database is closed"));
      const saved = new Promise<number>((resolve, reject) => waiting.push({ resolve, reject }));
      last = saved;
      if (unsent.push(transactionOf(queries)) === 1) setImmediate(send);
      return saved;
    },
    async close() {
      closed = true;
      await Promise.allSettled([last]);
      await writer?.terminate();
    },
  };
}
