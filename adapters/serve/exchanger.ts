import type { Worker } from "node:worker_threads";
import { type Exchange, type Exchanger, exchange, hasLog, type Position } from "../../src/chat/exchange.ts";
import { threadQueue } from "../threads/queue.ts";
import { startThread } from "../threads/start.ts";
import type { Setup } from "./setup.ts";

/** Nothing there outlives an answer, so a small nursery costs little and keeps the process small. */
const HEAP = { maxYoungGenerationSizeMb: 6 };

/** No answer takes a tenth as long. A stuck thread would otherwise pass the health check and answer nobody. */
const STUCK_MS = 60_000;

/** Exchanges, worked out on a thread of their own. A log's summary is held on this one, and is answered here. */
export function threadedExchanger({ settings, knowledge }: Setup): Exchanger {
  const newThread = (): Worker =>
    startThread("exchange-thread", import.meta.url, { workerData: settings, resourceLimits: HEAP });
  const queue = threadQueue<Position, Exchange>(newThread, STUCK_MS);
  // Now, so that both threads read the team's knowledge as it stands at start-up.
  queue.start();
  return (position) => (hasLog(position.move) ? exchange(position, knowledge) : queue.run(position));
}
