// The thread that writes. All the transactions that are waiting share one commit and one flush to disk.
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { committer, type Transaction } from "./commit.ts";
import { configure, connect } from "./connection.ts";

/** For each transaction in turn, the rows that it changed; or why so many of them could not be saved. */
export type Outcome = number[] | { failed: number; code: unknown; message: string };

const connection = connect(workerData);
configure(connection);
const commit = committer(connection);

function outcomeOf(group: Transaction[]): Outcome {
  try {
    return commit(group);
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
