/**
 * How fast `sparkfit ask --file` reads a large log, against Spark's own replay and a loop that only parses each line.
 * Each figure is for a whole process. Build first. Spark's row needs SPARKFIT_SPARK_ENVS and a JDK.
 * `--quick` runs each once, and leaves out the logs that are ten times as large.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sparkInstall } from "../test/live/programs.ts";
import { generateLog } from "./eventlog/generate-log.ts";

const MEGABYTES = 300;
const quick = process.argv.includes("--quick");
const PARSE_LOOP = `
  const lines = require("readline").createInterface({ input: require("fs").createReadStream(process.argv[1]) });
  lines.on("line", (line) => JSON.parse(line));`;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("resident",process.resourceUsage().maxRSS))';

interface Measure {
  seconds: number;
  cpuSeconds: number;
  residentMb?: number;
  output: string;
}

function once(command: string[]): Measure {
  const timed = ["-c", 'TIMEFORMAT="time %R %U %S"; time "$@"', "bash", ...command];
  const { status, stdout, stderr } = spawnSync("bash", timed, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${command[0]} failed: ${stdout}${stderr}`);
  const [seconds = 0, user = 0, system = 0] = /^time (.*)$/m.exec(stderr)?.[1]?.split(" ").map(Number) ?? [];
  const resident = /^resident (\d+)/m.exec(stderr)?.[1];
  return {
    seconds,
    cpuSeconds: user + system,
    residentMb: resident ? Number(resident) / 1024 : undefined,
    output: stdout,
  };
}

function measure(name: string, bytes: number, command: string[], runs = quick ? 1 : 3): Measure {
  const measures = Array.from({ length: runs }, () => once(command)).sort((a, b) => a.seconds - b.seconds);
  const median = measures[runs >> 1];
  const memory = median.residentMb
    ? `, ${Math.max(...measures.map((each) => each.residentMb ?? 0)).toFixed(0)} MB resident`
    : "";
  const speed = (bytes / 1024 ** 2 / median.seconds).toFixed(0);
  console.log(
    `${name.padEnd(22)} ${median.seconds.toFixed(2)} s, ${median.cpuSeconds.toFixed(2)} s of CPU, ${speed} MB/s${memory}`,
  );
  return median;
}

function read(name: string, path: string, log: { bytes: number; tasks: number }, runs?: number): Measure {
  const result = measure(
    name,
    log.bytes,
    ["node", "--import", REPORT_MEMORY, "dist/main.js", "ask", "--json", "--file", path],
    runs,
  );
  if (JSON.parse(result.output).run?.tasks !== log.tasks) throw new Error(`misread: ${result.output}`);
  return result;
}

function compare(name: string, ours: Measure, theirs: Measure, target: number): void {
  const [wall, cpu] = [theirs.seconds / ours.seconds, theirs.cpuSeconds / ours.cpuSeconds];
  console.log(`${name.padEnd(22)} ${wall.toFixed(2)}x by the clock, ${cpu.toFixed(2)}x by CPU (target ${target}x)`);
}

const folder = mkdtempSync(join(tmpdir(), "sparkfit-bench-"));
try {
  const [plain, packed, large] = ["plain", "packed", "large"].map((name) => join(folder, name));
  const log = await generateLog(plain, MEGABYTES);
  await generateLog(packed, MEGABYTES, { codec: "zstd" });
  const sizes = [plain, packed].map((path) => (statSync(path).size / 1024 ** 2).toFixed(0));
  console.log(`${log.tasks} tasks: ${sizes[0]} MB plain, ${sizes[1]} MB with zstd`);
  const ours = read("sparkfit", plain, log);
  const withZstd = read("sparkfit, zstd", packed, log);
  const loop = measure("JSON.parse loop", log.bytes, ["node", "--import", REPORT_MEMORY, "-e", PARSE_LOOP, plain]);
  const spark = sparkInstall("4");
  if (spark) {
    const jars = join(spark.home, "jars/*");
    execFileSync("javac", [
      "-proc:none",
      "-cp",
      jars,
      "-d",
      folder,
      join(import.meta.dirname, "eventlog/SparkReplay.java"),
    ]);
    const replay = measure(`Spark ${spark.version}`, log.bytes, [
      "java",
      "-Xmx1g",
      "-cp",
      `${folder}:${jars}`,
      "SparkReplay",
      plain,
    ]);
    compare("against Spark", ours, replay, 6);
  }
  compare("against the loop", ours, loop, 0.8);
  compare("zstd against plain", withZstd, ours, 0.5);
  if (!quick) {
    read("ten times as large", large, await generateLog(large, 10 * MEGABYTES), 1);
    const ofSmallStages = await generateLog(large, 10 * MEGABYTES, { copies: 1 });
    read(`in ${ofSmallStages.stages} stages`, large, ofSmallStages, 1);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
