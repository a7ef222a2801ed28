import type { Facts } from "../contract/facts.ts";
import type { Knowledge } from "../knowledge/section.ts";
import { growthIn } from "./facts/growth.ts";
import { changedNodes, limitsIn, synapseSize } from "./facts/hardware.ts";
import { regionsIn } from "./facts/regions.ts";
import { runsIn } from "./facts/runs.ts";
import { deniedValues, termFacts } from "./facts/terms.ts";
import { budgetIn, deadlineIn, runsPerMonthIn } from "./facts/timing.ts";
import { volumeIn } from "./facts/volume.ts";
import type { Message } from "./message.ts";
import { statesOnlyFacts } from "./only-facts.ts";
import { findMentions } from "./roles/cues.ts";
import { withRole } from "./roles/mention.ts";
import { settleRoles } from "./roles/settle.ts";
import { stated } from "./stated.ts";
import { type Reading, readWords } from "./words.ts";

/** What helps to read a short reply: "on 12?" means nodes after a timed run, and "5" answers the open question. */
export interface Surroundings {
  before: Facts;
  /** The id of the question that the bot last asked. */
  question?: string;
}

/** A denial counts only in a message of little but facts: "it works locally but not on EMR" takes nothing back. */
function withdrawnIn(reading: Reading, inWords: Facts, knowledge: Knowledge): Facts {
  const denied = deniedValues(reading, inWords, knowledge);
  if (denied.length === 0 || !statesOnlyFacts(reading, knowledge)) return {};
  return { withdrawn: denied.concat(inWords.withdrawn ?? []) };
}

/** The facts that a message states. A value that makes no sense is kept as stated, for the skill to refuse by name. */
export function extractFacts(message: Message, knowledge: Knowledge, around: Surroundings = { before: {} }): Facts {
  const { before, question } = around;
  const reading = readWords(message.prose, knowledge);
  const { words } = reading;
  const inWords = termFacts(reading, knowledge);
  const mentions = findMentions(words, knowledge);
  settleRoles({ words, mentions, stated: inWords, before, question });

  const known = stated(before, inWords);
  const { runs, asked } = runsIn({ reading, mentions, known, before });
  const { totalCores, totalMemoryGb, ...setup } = asked;
  const observedMinutes = runs.at(-1)?.minutes;
  const volume = volumeIn(mentions, known);
  const { eventsPerSecond, mbPerSecond } = volume;
  const flows = (eventsPerSecond ?? mbPerSecond) !== undefined;
  return stated<Facts>(
    { workload: inWords.workload ?? (flows && !before.workload ? "streaming" : undefined) },
    inWords,
    setup,
    synapseSize(words, known),
    volume,
    growthIn(mentions, words, { dataGb: setup.dataGb, eventsPerSecond, mbPerSecond }, before),
    {
      nodes: changedNodes(mentions, runs.at(-1)?.nodes ?? setup.nodes ?? before.nodes ?? before.runs?.at(-1)?.nodes),
      users: withRole(mentions, "users")?.value,
      groups: withRole(mentions, "groups")?.value,
      waves: withRole(mentions, "waves")?.value,
      sparkVersion: mentions.findLast(({ role }) => role === "spark-version")?.typed,
      release: withRole(mentions, "release")?.typed,
      runs: runs.length > 0 ? runs : undefined,
      observedMinutes,
      deadlineMinutes: deadlineIn(mentions, observedMinutes ?? before.observedMinutes),
      runsPerMonth: runsPerMonthIn(mentions),
      quotaCores: totalCores,
      quotaMemoryGb: totalMemoryGb,
    },
    limitsIn(mentions),
    regionsIn(words, before),
    budgetIn(mentions),
    withdrawnIn(reading, inWords, knowledge),
  );
}
