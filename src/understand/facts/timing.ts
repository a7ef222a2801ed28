import type { Facts } from "../../contract/facts.ts";
import { type Mention, withRole } from "../roles/mention.ts";
import { measureOf } from "../words/measures.ts";
import { spanGb } from "./volume.ts";

const DAY = 1440;
const MONTH = 30 * DAY;

const BUDGET_PERIODS = new Map<string | undefined, Facts["budgetPer"]>([
  ["run", "run"],
  ["job", "run"],
  ["hour", "hour"],
  ["hourly", "hour"],
  ["day", "day"],
  ["daily", "day"],
  ["month", "month"],
  ["monthly", "month"],
]);

/** "Lands at midnight, due 9am" is 540 minutes. */
function windowIn(mentions: readonly Mention[]): number | undefined {
  const clocks = mentions.filter(({ kind }) => kind === "clock");
  const start = clocks.find(({ role }) => role === "start") ?? clocks.find(({ role }) => role !== "end") ?? clocks[0];
  const others = clocks.filter((clock) => clock !== start);
  const end = others.findLast(({ role }) => role === "end") ?? others[0];
  return start && end ? (end.value - start.value + DAY) % DAY || DAY : undefined;
}

/** "Twice as fast" and "in half the time" are deadlines once a run has been timed. */
function relativeDeadline(mentions: readonly Mention[], observedMinutes?: number): number | undefined {
  const factor = mentions.find(({ kind, role }) => kind === "factor" && (role === "deadline" || role === "observed"));
  if (!factor || !observedMinutes || factor.value <= 0) return undefined;
  const minutes = factor.role === "deadline" ? observedMinutes / factor.value : observedMinutes * factor.value;
  return minutes < observedMinutes ? minutes : undefined;
}

export function deadlineIn(mentions: readonly Mention[], observedMinutes?: number): number | undefined {
  const stated = mentions.find(({ kind, role }) => kind === "duration" && role === "deadline");
  return stated?.value ?? windowIn(mentions) ?? relativeDeadline(mentions, observedMinutes);
}

/** "Every 15 minutes", "4 times a day", and the "a day" of "50 GB a day". */
export function runsPerMonthIn(mentions: readonly Mention[]): number | undefined {
  const period = withRole(mentions, "period");
  if (period && period.value > 0) return MONTH / period.value;
  const timesEach = (mention: Mention): number | undefined => {
    const per = measureOf(mention.per);
    return per?.kind === "duration" && per.worth >= 60 ? MONTH / per.worth : undefined;
  };
  const repeated = mentions.find(
    (mention) => (mention.kind === "factor" || mention.role === "runs") && timesEach(mention),
  );
  if (repeated) return repeated.value * (timesEach(repeated) ?? 0);
  const hasDailyData = mentions.some(({ role, per }) => (role === "data" || role === "read") && per === "day");
  return hasDailyData && spanGb(mentions) === undefined ? MONTH / DAY : undefined;
}

export function budgetIn(mentions: readonly Mention[]): Facts {
  const budget = withRole(mentions, "budget");
  if (!budget) return {};
  const today = mentions.find(({ kind, per }) => kind === "money" && per !== undefined);
  const period =
    budget.per ?? today?.per ?? budget.before.slice(0, 4).find((word) => /^(?:monthly|daily|hourly)$/.test(word));
  if (period === "week" || period === "year") {
    return { budgetUsd: period === "week" ? (budget.value * 30) / 7 : budget.value / 12, budgetPer: "month" };
  }
  return { budgetUsd: budget.value, budgetPer: BUDGET_PERIODS.get(period) };
}
