// The thread that works out answers, so that a long paste holds up no acknowledgement and a second core is used.
import { workerData } from "node:worker_threads";
import { type Exchange, exchange, forChat, type Position } from "../../src/chat/exchange.ts";
import { loadKnowledge } from "../assemble.ts";
import { failure, takeJobs } from "../threads/take-jobs.ts";

/** Few enough to keep the main thread busy, and enough to share the cost of a message between threads. */
const ANSWERS_AT_A_TIME = 6;

void loadKnowledge(workerData).then((knowledge) =>
  takeJobs<Position, Exchange>(ANSWERS_AT_A_TIME, (positions) =>
    positions.map((position) => {
      try {
        return { result: forChat(exchange(position, knowledge)) };
      } catch (error) {
        return failure(error);
      }
    }),
  ),
);
