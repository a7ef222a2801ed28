import { closeSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { compress } from "zstd-napi";
import { unpack } from "../../adapters/files/codecs.ts";

const TEMPLATE = join(import.meta.dirname, "../../test/fixtures/event-logs/skewed-join.zstd");
const FRAME_BYTES = 512 * 1024;
const IDS = /("(?:Stage IDs?|Parent IDs|Job ID|executionId|spark\.sql\.execution(?:\.root)?\.id)":["[]?)([\d,]*\d)/g;
const TIMES = /("(?:(?:Submission|Completion|Launch|Finish) Time|Timestamp|time)":)([1-9]\d*)/g;

async function templateLines(): Promise<string[]> {
  const chunks: Buffer[] = [];
  async function* packed(): AsyncGenerator<Uint8Array> {
    yield readFileSync(TEMPLATE);
  }
  for await (const chunk of unpack("zstd", packed())) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks).toString().trim().split("\n");
}

/** The event as it would be in a later round of the same query. */
function inRound(line: string, round: number, roundMs: number, copies: number): string {
  return line
    .replace(IDS, (_, key, ids: string) => key + ids.split(",").map((id) => Number(id) + 100 * round))
    .replace(TIMES, (_, key, time) => key + (Number(time) + round * roundMs))
    .replace(/("Number of Tasks":)(\d+)/g, (_, key, tasks) => key + tasks * copies);
}

/** Another task like this one. Its figures differ, so that the log packs no better than a real one. */
function copyOfTask(line: string, round: number, copy: number, copies: number): string {
  return line
    .replace(/"(Task ID|Index|Partition ID)":(\d+)/g, (_, key, id) => {
      return `"${key}":${(Number(id) + (key === "Task ID" ? 100 * round : 0)) * copies + copy}`;
    })
    .replace(
      /("(?:Update|Value|Executor CPU Time|Shuffle Write Time)":"?\d)(\d{2,})/g,
      (_, start, digits) =>
        start +
        String((Number(digits) * 31 + 7919 * copy + 104_729 * round) % 10 ** digits.length).padStart(
          digits.length,
          "0",
        ),
    );
}

interface Shape {
  /** With `zstd` it is packed as Spark packs it, at level 1 and in many frames. */
  codec?: "plain" | "zstd";
  /** Each task of the template becomes this many, on a cluster as many times larger. Fewer give more stages. */
  copies?: number;
}

/** Writes a valid event log of at least so many megabytes, by repeating a query that real Spark logged. */
export async function generateLog(
  path: string,
  megabytes: number,
  { codec = "plain", copies = 50 }: Shape = {},
): Promise<{ bytes: number; tasks: number; stages: number }> {
  const lines = await templateLines();
  const firstJob = lines.findIndex((line) => line.includes("SparkListenerJobStart"));
  const [opening, query, ending] = [lines.slice(0, firstJob), lines.slice(firstJob, -1), lines.at(-1) ?? ""];
  const roundMs = JSON.parse(ending).Timestamp - JSON.parse(query[0] ?? "")["Submission Time"];
  const file = openSync(path, "w");
  const written = { bytes: 0, tasks: 0, stages: 0 };
  let frame = "";

  function write(line: string, flush = false): void {
    frame += `${line}\n`;
    if (frame.length < FRAME_BYTES && !flush) return;
    const bytes = Buffer.from(frame);
    writeSync(file, codec === "zstd" ? compress(bytes, { compressionLevel: 1 }) : bytes);
    written.bytes += bytes.length;
    frame = "";
  }

  for (const line of opening) write(line.replace('"Total Cores":2', `"Total Cores":${2 * copies}`));
  let round = 0;
  for (; written.bytes < megabytes * 1024 ** 2; round++) {
    for (const line of query.map((each) => inRound(each, round, roundMs, copies))) {
      const kind = /^\{"Event":"SparkListenerTask(Start|End)"/.exec(line)?.[1];
      if (!kind) write(line);
      else for (let copy = 0; copy < copies; copy++) write(copyOfTask(line, round, copy, copies));
      if (kind === "End") written.tasks += copies;
      if (line.startsWith('{"Event":"SparkListenerStageCompleted"')) written.stages++;
    }
  }
  write(inRound(ending, round - 1, roundMs, copies), true);
  closeSync(file);
  return written;
}
