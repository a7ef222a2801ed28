import type { Facts } from "../contract/facts.ts";
import type { Knowledge } from "../knowledge/section.ts";
import { commandOf } from "./commands.ts";
import { findTerms } from "./facts/terms.ts";
import { extractFacts, type Surroundings } from "./facts.ts";
import type { Message } from "./message.ts";
import { findCues } from "./roles/cues.ts";
import { type Reading, readWords, type Signal } from "./words.ts";

/** One word in this many may be unknown in a message that only changes facts. */
const WORDS_PER_UNKNOWN = 7;
/** A change to the last answer is seldom longer than this. */
const LONGEST_FOLLOW_UP = 14;

export const statesAny = (facts: Facts, ...keys: (keyof Facts)[]): boolean =>
  keys.some((key) => facts[key] !== undefined);

export const hasWork = (facts: Facts): boolean =>
  statesAny(facts, "dataGb", "rows", "eventsPerSecond", "mbPerSecond", "runs");

export const hasCluster = (facts: Facts): boolean =>
  facts.nodes !== undefined && statesAny(facts, "vmType", "coresPerNode", "memoryGbPerNode");

export const signals = (reading: Reading, signal: Signal): boolean =>
  reading.signals.some(({ meaning }) => meaning === signal);

/** Whether a message is little but facts: "what about spot?" is, and "what is spot?" is not. */
export function statesOnlyFacts(reading: Reading, knowledge: Knowledge): boolean {
  const { words } = reading;
  const phrases = [...reading.signals, ...findTerms(reading, knowledge), ...findCues(words, knowledge)];
  const isInPhrase = (at: number): boolean => phrases.some(({ from, to }) => from <= at && at < to);
  const unknown = words.filter(({ filler, quantity, name }, at) => !(filler || quantity || name || isInPhrase(at)));
  return unknown.length <= words.length / WORDS_PER_UNKNOWN;
}

/** Whether a message is about another job than the thread's, which must then not lend it a deadline, nodes or runs. */
export function startsAfresh(message: Message, knowledge: Knowledge, { before }: Surroundings): boolean {
  if (Object.keys(before).length === 0) return false;
  const reading = readWords(message.prose, knowledge);
  const said = extractFacts(message, knowledge);
  if (signals(reading, "newJob")) return hasWork(said) || hasCluster(said);
  if (signals(reading, "followUps")) return false;
  const command = commandOf(message);
  if (command === "fit") return hasCluster(said) && (hasWork(before) || hasCluster(before));
  const hasOwnData = statesAny(said, "dataGb", "rows", "eventsPerSecond", "mbPerSecond");
  if (command === "size") return hasOwnData && (hasWork(before) || hasCluster(before));
  const isLong = reading.words.length > LONGEST_FOLLOW_UP;
  if (hasOwnData) {
    const describesWork =
      statesAny(said, "workload", "operation") || (statesAny(said, "platform", "cloud") && statesAny(said, "format"));
    return hasWork(before) && (describesWork || (isLong && !said.runs));
  }
  // "Monthly job takes 24 hours, due in 7 days" is a whole job, where "it took 24 hours" reports on this one.
  if (said.runs && said.deadlineMinutes !== undefined && said.runsPerMonth !== undefined) return hasWork(before);
  return hasCluster(said) && hasCluster(before) && isLong && !said.runs;
}
