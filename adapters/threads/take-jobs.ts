import { parentPort, receiveMessageOnPort } from "node:worker_threads";

/** An error crosses to another thread as its parts, since a copy would lose its code. */
export type Outcome<Result> =
  { result: Result } | { error: { name?: string; message: string; stack?: string; code?: unknown } };

export function failure(error: unknown): Outcome<never> {
  if (!(error instanceof Error)) return { error: { message: String(error) } };
  const { name, message, stack } = error;
  return { error: { name, message, stack, code: "code" in error ? error.code : undefined } };
}

/** In a thread: does the jobs of its `threadQueue`, up to `most` of those that are waiting at a time. */
export function takeJobs<Job, Result>(most: number, work: (jobs: Job[]) => Outcome<Result>[]): void {
  const port = parentPort;
  port?.on("message", (jobs: Job[]) => {
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) jobs.push(...next.message);
    while (jobs.length > 0) port.postMessage(work(jobs.splice(0, most)));
  });
}
