import type { Role } from "../../knowledge/formats/vocabulary.ts";
import { measureOf } from "../words/measures.ts";
import { countsNodes, isHardware, type Mention, namesVm, type Passage } from "./mention.ts";

type Meaning = Partial<Mention> | undefined;

const MOST_UNNAMED_NODES = 1000;

/** The questions that a bare number answers, by their ids. */
const ANSWERS = new Map<string | undefined, Role>([
  ["nodes", "nodes"],
  ["coresPerNode", "cores"],
  ["memoryGbPerNode", "memory"],
]);

/** "4 x m5.xlarge" and "two 8-core boxes" count nodes, but the "2 x 10 cores" of a node counts its sockets. */
function asMultiplier(mention: Mention, { mentions }: Passage): Meaning {
  const next = mentions.find(({ at, clause }) => at === mention.at + 1 && clause === mention.clause);
  if (next?.role === "aside" || (next && mention.value > MOST_UNNAMED_NODES)) return { role: "aside" };
  const countsSockets = mention.times || /^(?:cpus|processors|sockets)$/.test(next?.after[1] ?? "");
  if (countsSockets && next?.role === "cores" && mentions.some(countsNodes)) {
    next.value *= mention.value;
    return { role: "aside" };
  }
  const leadsShape =
    next && (isHardware(next) || next.role === "core-nodes") && !mentions.some(({ role }) => role === "nodes");
  return mention.times || leadsShape ? { role: "nodes" } : undefined;
}

/** The "2" of "lands at 2, due 6am" and of "between 2 and 6am". */
function asClockTime({ before, value, at }: Mention, { mentions }: Passage): Meaning {
  const clock = mentions.find(({ kind }) => kind === "clock");
  const tellsTime = /^(?:at|by|from|between|until|before)$/.test(before[0] ?? "") || clock?.at === at + 1;
  const role = /^(?:by|until|before)$/.test(before[0] ?? "") ? "end" : undefined;
  return clock && tellsTime && value <= 24 ? { kind: "clock", role, value: value * 60 } : undefined;
}

/** "Under 15" and "22 on 8" are in the unit of the run before, or in minutes where that would be no gain. */
function asDuration(mention: Mention, { mentions, before }: Passage): Meaning {
  const run = mentions.findLast(({ role, kind, at }) => role === "observed" && kind === "duration" && at < mention.at);
  const lastMinutes = run?.value ?? before.observedMinutes ?? before.deadlineMinutes;
  if (lastMinutes === undefined) return undefined;
  const worth = measureOf(run?.unit)?.worth ?? 60;
  const lead = mention.before.slice(0, 2).toReversed().join(" ");
  // "9 hours on 20 nodes, what gets us to 4?" A number below both can only be a shorter time.
  const isBelowBoth =
    mention.value * worth < lastMinutes &&
    !mentions.some((other) => countsNodes(other) && other.value <= mention.value);
  const endsChange =
    lead === "down to" || (run !== undefined && isBelowBoth && /(?:(?:us|it|that|this) to|make it)$|^to$/.test(lead));
  if (
    endsChange ||
    /\b(?:under|below|within|in|than|wants?|be|(?:window|sla|deadline|target|goal)(?: is| of)?)$/.test(lead)
  ) {
    const value = mention.value * worth < lastMinutes ? mention.value * worth : mention.value;
    return { kind: "duration", role: "deadline", value };
  }
  const isTimed = /\b(?:took|takes)$/.test(lead) || (mention.after[0] === "on" && !lead.endsWith("on"));
  return run && isTimed ? { kind: "duration", role: "observed", value: mention.value * worth } : undefined;
}

/** "How long on 12?", "from 5 to 10", and the "we have 6 of them" beside a node's shape. */
function asNodes(mention: Mention, { mentions, words, before }: Passage): Meaning {
  if (!Number.isInteger(mention.value) || mention.value > MOST_UNNAMED_NODES || mention.per) return undefined;
  const [lead = "", next] = [mention.before[0], words[mention.at + 1]];
  const counted = mentions.some(countsNodes);
  const hasShape = words.some(namesVm) || mentions.some((other) => isHardware(other) && other.scope !== "executor");
  if (hasShape && !counted && lead !== "or" && !mention.typed.includes(".")) return { role: "nodes" };
  const hasRun = mentions.some(({ role }) => role === "observed");
  const speaksOfNodes =
    counted || before.nodes !== undefined || mention.before.some((word) => /^(?:nodes|workers)$/.test(word));
  const leads =
    lead === "on"
      ? hasRun || Object.keys(before).length > 0 || counted
      : speaksOfNodes && /^(?:with|from|to|about|use|try|it|of|have)$/.test(lead);
  const endsPhrase =
    next?.clause !== mention.clause || /^(?:it|instead|of|took|takes|then|to|<duration>)$/.test(next.text);
  return leads && endsPhrase ? { role: "nodes" } : undefined;
}

/** What a number with neither unit nor noun stands for. */
export function bareNumber(mention: Mention, passage: Passage): Meaning {
  const answer = ANSWERS.get(passage.question);
  if (answer && passage.mentions.length === 1 && passage.words.length <= 3) return { role: answer };
  if (mention.per === "second" || mention.per === "minute") return { role: "events" };
  if (/^[2-4]\.\d$/.test(mention.typed) && /^(?:on|version)$/.test(mention.before[0] ?? "")) {
    return { role: "spark-version" };
  }
  const endsWord = mention.at > 0 && passage.words[mention.at]?.marks === "" && !mention.times;
  if (endsWord) return undefined;
  const multiplier = asMultiplier(mention, passage);
  // "One" and "a few" are more often figures of speech.
  if (multiplier || /^(?:one$|a |single|couple)/i.test(mention.typed)) return multiplier;
  return asClockTime(mention, passage) ?? asDuration(mention, passage) ?? asNodes(mention, passage);
}
