import { deserialize, serialize } from "node:v8";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Reading } from "./summarise.ts";

const STAGES_A_BATCH = 500;

/**
 * A reading on its way from the worker. Stages are most of it, so they travel compressed, and are rebuilt only when
 * the worker has ended. Sent as they are, they would be in memory three times over.
 */
export interface Handover {
  reading: Reading;
  batches: Uint8Array[];
}

export function handOver(reading: Reading): Handover {
  if (reading.kind !== "log") return { reading, batches: [] };
  const { stages } = reading.summary;
  const batches: Uint8Array[] = [];
  for (let from = 0; from < stages.length; from += STAGES_A_BATCH) {
    batches.push(deflateRawSync(serialize(stages.slice(from, from + STAGES_A_BATCH)), { level: 1 }));
  }
  return { reading: { ...reading, summary: { ...reading.summary, stages: [] } }, batches };
}

export function takeOver({ reading, batches }: Handover): Reading {
  if (reading.kind !== "log") return reading;
  const stages = batches.flatMap((batch) => deserialize(inflateRawSync(batch)));
  return { ...reading, summary: { ...reading.summary, stages } };
}
