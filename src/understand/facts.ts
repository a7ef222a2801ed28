import type { Facts } from "../contract/facts.ts";
import type { Role } from "../knowledge/formats/vocabulary.ts";
import type { Knowledge } from "../knowledge/section.ts";
import { findMentions, type Mention } from "./cues.ts";
import { limitsIn } from "./hardware.ts";
import type { Message } from "./message.ts";
import { settleRoles } from "./roles.ts";
import { runsIn } from "./runs.ts";
import { stated } from "./stated.ts";
import { termFacts } from "./terms.ts";
import { budgetIn, deadlineIn, runsPerMonthIn } from "./timing.ts";
import { volumeIn } from "./volume.ts";
import { readWords, type Word } from "./words.ts";

/** What helps to read a short reply: "on 12?" means nodes after a timed run, and "5" answers the open question. */
export interface Surroundings {
  before: Facts;
  /** The id of the question that the bot last asked. */
  question?: string;
}

/** "Run in us-east-1, the data is in eu-west-1." */
function regionsIn(words: readonly Word[], before: Facts): Facts {
  if (!words.some(({ name }) => name?.kind === "region")) return {};
  const regions = words.flatMap(({ name, clause }, at) => {
    if (name?.kind !== "region") return [];
    const lead = words.slice(Math.max(0, at - 4), at).filter((word) => word.clause === clause);
    const holdsData = lead.some(({ text }) => /^(?:data|bucket|buckets|stored|lives|sits|storage|s3|gcs)$/.test(text));
    return [{ name: name.spelt, holdsData }];
  });
  const dataRegion = regions.find(({ holdsData }) => holdsData)?.name;
  const region = regions.find(({ holdsData }) => !holdsData)?.name ?? (dataRegion && (before.region ?? dataRegion));
  return {
    region,
    dataRegion,
    dataElsewhere: region && dataRegion ? region !== dataRegion : undefined,
    governmentCloud: region?.includes("gov") || undefined,
  };
}

/** "5 medium nodes". Only on Synapse are these the names of node sizes. */
function synapseSize(words: readonly Word[], { platform }: Facts): Facts {
  if (platform !== "synapse") return {};
  const isSize = ({ text }: Word): boolean => /^(?:small|medium|x{0,2}large)$/.test(text);
  const sizes = words.filter(isSize);
  const [size] = sizes;
  if (!size || sizes.length > 1) return {};
  const near = [-1, 1].map((step) => words[words.indexOf(size) + step]?.text ?? "");
  const namesNodes = words.length <= 3 || near.some((text) => /^(?:nodes?|pool|size|workers|<count>)$/.test(text));
  return namesNodes ? { vmType: size.text.replace(/^x*./, (start) => start.toUpperCase()) } : {};
}

/** "Twice the nodes". */
function scaledNodes(mentions: readonly Mention[], nodes?: number): number | undefined {
  const factor = mentions.find(({ kind, role }) => kind === "factor" && role === "nodes");
  return factor && nodes ? Math.ceil(nodes * factor.value) : undefined;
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
  const withRole = (role: Role): Mention | undefined => mentions.find((mention) => mention.role === role);
  const { runs, asked } = runsIn({ reading, mentions, known, before });
  const { totalCores, totalMemoryGb, ...setup } = asked;
  const observedMinutes = runs.at(-1)?.minutes;
  const volume = volumeIn(mentions, known);
  const flows = (volume.eventsPerSecond ?? volume.mbPerSecond) !== undefined;
  return stated<Facts>(
    { workload: inWords.workload ?? (flows && !before.workload ? "streaming" : undefined) },
    inWords,
    setup,
    synapseSize(words, known),
    volume,
    {
      nodes: scaledNodes(mentions, runs.at(-1)?.nodes ?? setup.nodes ?? before.nodes ?? before.runs?.at(-1)?.nodes),
      users: withRole("users")?.value,
      groups: withRole("groups")?.value,
      waves: withRole("waves")?.value,
      sparkVersion: mentions.findLast(({ role }) => role === "spark-version")?.typed,
      release: withRole("release")?.typed,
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
  );
}
