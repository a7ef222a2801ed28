import { spawn } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createFileReader } from "../../../adapters/files/reader.ts";
import { ask } from "../../support/chat.ts";
import { freePort } from "../../support/loopback.ts";
import { scratchFolders } from "../../support/scratch.ts";
import { sparkInstall } from "../programs.ts";

const spark = sparkInstall("4");
const newFolder = scratchFolders();
const ID = "local-1798150283386";

test.skipIf(!spark)("a link to Spark's own History Server is enough", async () => {
  const folder = newFolder();
  cpSync(`test/fixtures/event-logs/eventlog_v2_${ID}`, join(folder, `eventlog_v2_${ID}`), { recursive: true });
  const port = await freePort();
  const env = {
    ...spark?.env,
    SPARK_HISTORY_OPTS: `-Dspark.history.ui.port=${port} -Dspark.history.fs.logDirectory=file:${folder}`,
  };
  const server = spawn(`${spark?.home}/bin/spark-class`, ["org.apache.spark.deploy.history.HistoryServer"], {
    env,
    stdio: "ignore",
  });
  onTestFinished(() => void server.kill());
  const historyUrl = `http://127.0.0.1:${port}`;
  const listed = async () => expect(await (await fetch(`${historyUrl}/api/v1/applications`)).text()).toContain(ID);
  await vi.waitFor(listed, { timeout: 120_000, interval: 500 });

  const files = createFileReader({ historyUrl });
  expect((await ask(`${historyUrl}/history/${ID}/jobs/`, { files })).run).toMatchObject({
    durationMs: 15_337,
    tasks: 1800,
  });
  expect((await ask("local-1700000000000", { files })).text).toContain("has no log for");
});
