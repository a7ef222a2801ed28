// The thread that writes. All the transactions that are waiting share one commit and one flush to disk.
import { workerData } from "node:worker_threads";
import { failure, takeJobs } from "../../threads/take-jobs.ts";
import { committer, type Transaction } from "./commit.ts";
import { configure, connect } from "./connection.ts";

const connection = connect(workerData);
configure(connection);
const commit = committer(connection);

takeJobs<Transaction, number>(Number.POSITIVE_INFINITY, (group) => {
  try {
    return commit(group).map((result) => ({ result }));
  } catch (error) {
    return group.map(() => failure(error));
  }
});
