// The thread that works out answers, so that a long paste or a log holds up no acknowledgement and a second core is used.
import { workerData } from "node:worker_threads";
import { type Exchange, exchange, forChat, type Position } from "../../src/chat/exchange.ts";
import { loadKnowledge } from "../assemble.ts";
import { logContent } from "../files/log-content.ts";
import { failure, takeJobs } from "../threads/take-jobs.ts";
import type { ExchangeJob } from "./exchanger.ts";

/** Few enough to keep the main thread busy, and enough to share the cost of a message between threads. */
const ANSWERS_AT_A_TIME = 6;

function positionOf({ position, log }: ExchangeJob): Position {
  const { move } = position;
  return log && move.kind === "message" ? { ...position, move: { ...move, file: logContent(log) } } : position;
}

void loadKnowledge(workerData).then((knowledge) =>
  takeJobs<ExchangeJob, Exchange>(ANSWERS_AT_A_TIME, (jobs) =>
    jobs.map((job) => {
      try {
        return { result: forChat(exchange(positionOf(job), knowledge)) };
      } catch (error) {
        return failure(error);
      }
    }),
  ),
);
