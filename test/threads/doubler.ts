import { failure, takeJobs } from "../../adapters/threads/take-jobs.ts";

takeJobs<number | "fail" | "die" | "hang", number>(3, (jobs) =>
  jobs.map((job) => {
    if (job === "hang") for (;;);
    if (job === "die") throw new RangeError("died");
    return job === "fail" ? failure(Object.assign(new TypeError("failed"), { code: "E_JOB" })) : { result: 2 * job };
  }),
);
