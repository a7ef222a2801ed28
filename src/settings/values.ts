import { listed } from "../contract/prose.ts";
import type { SettingRow } from "../knowledge/formats/settings.ts";
import { parseSparkBytes } from "../spark/units.ts";

const BYTE_UNITS = { B: "b", KiB: "k", MiB: "m" } as const;
const MILLISECONDS = new Map(
  Object.entries({ ns: 1e-6, us: 1e-3, ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000, d: 86_400_000 }),
);
const LARGEST = { int: 2 ** 31 - 1, long: 2 ** 63 };

function bytesOf(value: string, unit: SettingRow["unit"]): number | undefined {
  const bare = unit === "KiB" || unit === "MiB" ? BYTE_UNITS[unit] : BYTE_UNITS.B;
  const bytes = parseSparkBytes(value.replace(/^-(?=\d)/, ""), bare);
  return bytes !== undefined && value.startsWith("-") ? -bytes : bytes;
}

function millisecondsOf(value: string, unit: SettingRow["unit"]): number | undefined {
  const [, count, suffix = unit ?? "ms"] = /^(-?\d+)(us|ms|s|min|m|h|d)?$/.exec(value.toLowerCase()) ?? [];
  const scale = MILLISECONDS.get(suffix);
  return count === undefined || scale === undefined ? undefined : Number(count) * scale;
}

/** A value as a number: bytes for a size, milliseconds for a time. Undefined where Spark cannot read it. */
export function amountOf({ type, unit }: SettingRow, written: string): number | undefined {
  const value = written.trim();
  switch (type) {
    case "bytes":
      return bytesOf(value, unit);
    case "time":
      return millisecondsOf(value, unit);
    case "int":
    case "long":
      return /^[+-]?\d+$/.test(value) && Math.abs(Number(value)) <= LARGEST[type] ? Number(value) : undefined;
    case "double":
      return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[fd]?$/i.test(value) ? Number.parseFloat(value) : undefined;
    default:
      return undefined;
  }
}

const EXPECTED = {
  bytes: "a whole number with a unit, such as 512m or 8g",
  time: "a whole number with a unit, such as 500ms, 120s or 10min",
  int: "a whole number",
  long: "a whole number",
  double: "a number",
};

function rangeFault(setting: SettingRow, amount: number): string | undefined {
  const { min, max, unit } = setting;
  const one = amountOf(setting, "1") ?? 1;
  const shown = (limit: number): string => `${limit}${limit !== 0 && unit ? ` ${unit}` : ""}`;
  if (min !== undefined && amount < min * one) return `at least ${shown(min)}`;
  return max !== undefined && amount > max * one ? `at most ${shown(max)}` : undefined;
}

/** What Spark wants instead, such as "true or false", when it would refuse the value. */
export function valueFault(setting: SettingRow, written: string): string | undefined {
  const { type, values = [] } = setting;
  const value = written.trim().toLowerCase();
  if (type === undefined || type === "string" || type === "list" || type === "regex") return undefined;
  if (type === "boolean") return value === "true" || value === "false" ? undefined : "true or false";
  if (type === "enum") return values.some((one) => one.toLowerCase() === value) ? undefined : listed(values, "or");
  const amount = amountOf(setting, value);
  if (amount !== undefined) return rangeFault(setting, amount);
  return type === "int" && /^\d+$/.test(value) ? `at most ${LARGEST.int}` : EXPECTED[type];
}

/** Whether two spellings mean the same to Spark, as "1g" and "1024m" do. */
export function sameValue(setting: SettingRow, a: string, b: string): boolean {
  const amount = amountOf(setting, a);
  if (amount !== undefined) return amount === amountOf(setting, b);
  const caseless = setting.type === "boolean" || setting.type === "enum";
  return caseless ? a.trim().toLowerCase() === b.trim().toLowerCase() : a === b;
}
