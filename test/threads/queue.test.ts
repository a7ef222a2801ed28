import { expect, onTestFinished, test } from "vitest";
import { threadQueue } from "../../adapters/threads/queue.ts";
import { startThread } from "../../adapters/threads/start.ts";

function doubler(longestSilenceMs?: number) {
  const queue = threadQueue<unknown, number>(() => startThread("doubler", import.meta.url, {}), longestSilenceMs);
  onTestFinished(queue.close);
  return queue;
}

test("each job gets its own result, or its own error with the code", async () => {
  const { run } = doubler();
  const early = [1, 2, "fail", 4, 5].map(run);
  const all = Promise.allSettled([...early, new Promise(setImmediate).then(() => run(6))]);
  const reason = { name: "TypeError", message: "failed", code: "E_JOB", stack: expect.stringContaining("doubler") };
  expect(await all).toMatchObject([{ value: 2 }, { value: 4 }, { reason }, { value: 8 }, { value: 10 }, { value: 12 }]);
});

test("a thread that dies fails the jobs that it had, and the next job starts another", async () => {
  const { run } = doubler();
  expect(await Promise.allSettled(["die", 2].map(run))).toMatchObject([
    { reason: { message: "died" } },
    { reason: { message: "died" } },
  ]);
  expect(await run(3)).toBe(6);
});

test("a thread that hangs is ended, and its job fails", async () => {
  await expect(doubler(1000).run("hang")).rejects.toThrow("a thread stopped");
});

test("a job that cannot be sent fails, and takes no other's result", async () => {
  const { run } = doubler();
  const first = run(1);
  await new Promise(setImmediate);
  await expect(run(() => {})).rejects.toThrow(/could not be cloned/);
  expect([await first, await run(2)]).toEqual([2, 4]);
});
