import { withCommas } from "../contract/prose.ts";

export const MIB = 1024 ** 2;
export const GIB = 1024 ** 3;

const BYTES_IN = { b: 1, k: 1024, m: MIB, g: GIB, t: 1024 ** 4, p: 1024 ** 5 };
const BYTE_UNITS = new Map(Object.entries(BYTES_IN));

/** Reads a size as Spark does: a whole number and k, m, g, t or p, with or without b. Undefined where Spark throws. */
export function parseSparkBytes(value: string, bareUnit: keyof typeof BYTES_IN = "b"): number | undefined {
  const match = /^(\d+)(?:([kmgtp])b?|(b))?$/.exec(value.trim().toLowerCase());
  const unit = BYTE_UNITS.get(match?.[2] ?? match?.[3] ?? bareUnit);
  return match && unit ? Number(match[1]) * unit : undefined;
}

/** A size as Spark takes it: "19g" or "1536m". Spark refuses fractions. */
export function sparkSize(mib: number): string {
  const whole = Math.floor(mib);
  return whole % 1024 === 0 ? `${whole / 1024}g` : `${whole}m`;
}

/** Keeps one decimal below 10 and none above: as much as a reader can use. */
export function rounded(value: number): string {
  return withCommas(Math.abs(value) < 10 ? Math.round(value * 10) / 10 : Math.round(value));
}

const SIZE_UNITS = ["bytes", "KB", "MB", "GB", "TB", "PB"];

/** "512 MB", "14.3 GB", "2 TB". Units are binary, as Spark's are. */
export function formatBytes(bytes: number): string {
  const power = Math.min(SIZE_UNITS.length - 1, Math.max(0, Math.floor(Math.log2(Math.abs(bytes) || 1) / 10)));
  const value = bytes / 1024 ** power;
  return `${withCommas(Math.abs(value) < 100 ? Math.round(value * 10) / 10 : Math.round(value))} ${SIZE_UNITS[power]}`;
}

export const formatGb = (gb: number): string => formatBytes(gb * GIB);
export const formatMib = (mib: number): string => formatBytes(mib * MIB);

/** "40 s", "45 min", "2.5 h", "7 days". */
export function formatMinutes(minutes: number): string {
  if (minutes < 1) return `${rounded(minutes * 60)} s`;
  if (minutes < 120) return `${rounded(minutes)} min`;
  return minutes < 48 * 60 ? `${rounded(minutes / 60)} h` : `${rounded(minutes / 1440)} days`;
}

/** "250 ms", and from a second on as `formatMinutes` does. */
export const formatMs = (ms: number): string => (ms < 1000 ? `${Math.round(ms)} ms` : formatMinutes(ms / 60_000));

/** 0.25 is "25%". */
export const formatPercent = (share: number): string => `${Math.round(share * 100)}%`;

/** "$0.42", "$7.50", "$1,200". */
export function formatUsd(usd: number): string {
  if (usd > 0 && usd < 0.01) return "under $0.01";
  return usd < 10 ? `$${usd.toFixed(2)}` : `$${withCommas(Math.round(usd))}`;
}
