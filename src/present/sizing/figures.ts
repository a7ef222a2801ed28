import type { Range } from "../../contract/answer.ts";
import type { Category } from "../../contract/facts.ts";
import { counted, withCommas } from "../../contract/prose.ts";
import { spotNodesOf } from "../../platform/deployment.ts";
import type { Period } from "../../sizing/budget.ts";
import type { Job } from "../../sizing/job.ts";
import type { Option } from "../../sizing/option.ts";
import { formatMinutes, formatUsd } from "../../spark/units.ts";

export const CATEGORIES: Record<Category, string> = {
  general: "general purpose",
  memory: "memory optimized",
  compute: "compute optimized",
  storage: "storage optimized",
  gpu: "GPU",
};

export const PER: Record<Period, string> = { run: "a run", hour: "an hour", day: "a day", month: "a month" };

/** An estimate carries two digits at most. */
const twoDigits = (value: number): number => Number(value.toPrecision(2));

/** Hours and days are rounded enough as they are. */
export const roughMinutes = (minutes: number): string =>
  formatMinutes(minutes >= 3 && minutes < 120 ? Math.round(twoDigits(minutes)) : minutes);

export const roughUsd = (usd: number): string => formatUsd(twoDigits(usd));

export function spread({ low, likely, high }: Range, format: (value: number) => string): string {
  const [from, to] = [format(low), format(high)];
  return from === to ? format(likely) : `${format(likely)} (${from} to ${to})`;
}

/** "6 × m6gd.4xlarge", "12 nodes" or "20 executors". */
export function sizeInWords({ count, deployment: { machine, layout, target } }: Option): string {
  if (machine.kind === "quota") return counted(count, "executor");
  if (target.platform.manager === "local") return "Your laptop";
  if (layout.driver.place === "local") return `One ${machine.name ?? "machine"}`;
  if (!machine.name) return counted(count, "node");
  const noun = target.platform.sizes?.noun;
  return `${withCommas(count)} × ${machine.name}${noun ? ` ${noun}${count > 1 ? "s" : ""}` : ""}`;
}

export function withSpot(option: Option): string {
  const spot = spotNodesOf(option.deployment);
  return `${sizeInWords(option)}${spot > 0 ? `, ${withCommas(spot)} of them spot` : ""}`;
}

/** The cost in the unit that people think of this work in. */
export function costInWords({ purpose }: Job, { usd, hourly, usdPerMonth }: Option): string | undefined {
  if (purpose === "batch") return usd && `${roughUsd(usd.likely)} a run`;
  if (usdPerMonth) return `${roughUsd(usdPerMonth.likely)} a month`;
  return hourly && `${roughUsd(hourly.usdPerHour)} an hour`;
}

/** "45 min and $4 a run"; empty where neither is known. */
export function outcomeOf(job: Job, option: Option): string {
  const time = option.minutes && `${roughMinutes(option.minutes.likely)}${job.purpose === "batch" ? "" : " a query"}`;
  return [time, costInWords(job, option)].filter(Boolean).join(" and ");
}

export const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);
