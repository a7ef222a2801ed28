import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../adapters/files/options.ts";
import { summariseInThread } from "../../adapters/files/thread.ts";
import { sketchedLog, summaryOf, tasks } from "../eventlog/logs.ts";
import { scratchFiles } from "../support/scratch.ts";

const write = scratchFiles();

test("every stage of a long run comes back from the worker, in order and with its own line of code", async () => {
  const seconds = Array.from({ length: 5201 }, (_, at) => 1 + (at % 7));
  const path = write("loop", sketchedLog({ stages: seconds.map((each) => tasks(1, each)) }));
  const reading = await summariseInThread({ files: [{ name: "loop", path }], limits: DEFAULT_LIMITS }, () => {});
  const stages = reading.kind === "log" ? reading.summary.stages : [];
  expect(stages.map(({ id, site, taskMs }) => [id, site, taskMs])).toEqual(
    seconds.map((each, id) => [id, `save at /home/ana/job.py:${id + 10}`, each * 1000]),
  );
  expect(reading).toEqual({ kind: "log", summary: await summaryOf(path) });
});
