/** What the bot's fixes gain on real Spark, and how well a run on one core predicts two. Needs SPARKFIT_SPARK_ENVS. */
import { FAULTS, openLab, predictTwoCores, tryFix } from "../test/live/eventlog/lab.ts";
import { sparkInstall } from "../test/live/programs.ts";

const spark = sparkInstall(process.argv[2] === "3.5" ? "3.5" : "4");
if (!spark) {
  console.log("Skipped: set SPARKFIT_SPARK_ENVS to a folder of Spark environments, as .ci/run does.");
  process.exit();
}
const lab = openLab(spark);
try {
  console.log(`Spark ${spark.version}, local[2]`);
  // Otherwise each second run would gain from code that the first had compiled.
  for (const { job, conf } of FAULTS) await lab.run(job, { conf });
  for (const fault of FAULTS) {
    const { before, advice, after, verdict } = await tryFix(lab, fault);
    const has = ({ findings }: typeof advice): boolean => findings?.some(({ id }) => id === fault.finding) ?? false;
    const finding = has(advice) ? (has(verdict) ? "STILL THERE" : "gone") : "NOT FOUND";
    const rows = String(before.rows) === String(after.rows) ? "same rows" : "OTHER ROWS";
    const times = `${before.seconds.toFixed(1)} s -> ${after.seconds.toFixed(1)} s`;
    console.log(
      `${fault.job.padEnd(20)} ${times}, ${(before.seconds / after.seconds).toFixed(2)}x, ${finding}, ${rows}`,
    );
  }
  for (let round = 0; round < 3; round++) {
    const { onOne, predicted, onTwo } = await predictTwoCores(lab);
    const [one, guess, two] = [onOne, predicted, onTwo].map((minutes) => `${(minutes * 60).toFixed(1)} s`);
    console.log(
      `local[1] ${one}; local[2] predicted ${guess}, took ${two}, ${((onTwo / predicted - 1) * 100).toFixed(0)}% longer`,
    );
  }
} finally {
  await lab.close();
}
