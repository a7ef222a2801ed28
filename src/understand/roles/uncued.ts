import type { Role } from "../../knowledge/formats/vocabulary.ts";
import { beside, countsNodes, type Mention, namesVm, type Passage, saysEach } from "./mention.ts";

/** No common node has more memory, so a larger size beside a node count is the data's. */
const LARGEST_USUAL_NODE_GB = 768;
const LARGEST_EXECUTOR_GB = 64;
const LARGEST_EVENT_GB = 1 / 1024;

/** People round the size of their data, and quote their memory as sold: 64, 96 or 244, but hardly 200 or 500. */
const looksLikeMemory = (gb: number): boolean => gb <= LARGEST_USUAL_NODE_GB && (gb < 100 || gb % 50 !== 0);

function isMemory(mention: Mention, passage: Passage): boolean {
  const { mentions, before, words, stated, question } = passage;
  const { value, scope } = mention;
  const [previous, next] = [beside(passage, mention, -1), beside(passage, mention, 1)];
  const lacksMemory = (cores: Mention, step: 1 | -1): boolean => beside(passage, cores, step)?.role !== "memory";
  if (scope === "executor" || scope === "driver" || question === "memoryGbPerNode") return true;
  if (previous?.role === "cores" && lacksMemory(previous, -1)) return true;
  if (previous?.role === "executors") return saysEach(mention) || value <= LARGEST_EXECUTOR_GB;
  if (next?.role === "cores" && lacksMemory(next, 1) && value <= LARGEST_USUAL_NODE_GB) return true;
  if (saysEach(mention) && !mention.per && mentions.some(countsNodes)) return true;
  if (/^(?:node|worker|machine|server|vm|box|host|instance)$/.test(mention.per ?? "")) return true;
  if (!looksLikeMemory(value) || mention.before[0] === "for" || mentions.some(({ role }) => role === "memory")) {
    return false;
  }
  if (mentions.some(({ role, sentence }) => role === "cores" && sentence === mention.sentence)) return true;
  if (scope === "node" || (previous && countsNodes(previous))) return !words.some(namesVm);
  if (stated.location === "laptop") return mention.before.slice(0, 3).some((word) => /^(?:has|with)$/.test(word));
  const changesShape = before.coresPerNode !== undefined && before.dataGb === undefined && !before.runs;
  return changesShape && question !== "size" && words.length < 7;
}

export function sizeRole(mention: Mention, passage: Passage): Role {
  if (mention.per === "second" || mention.per === "minute") return "data";
  const hasEvents = passage.mentions.some(({ role }) => role === "events" || role === "rows");
  if (hasEvents && mention.value > 0 && mention.value <= LARGEST_EVENT_GB) return "event-size";
  return isMemory(mention, passage) ? "memory" : "data";
}

export function durationRole(mention: Mention, { mentions, words }: Passage): Role {
  if (mention.unit === "year" || mention.unit === "month" || mention.unit === "millisecond") return "aside";
  const others = mentions.filter((other) => other.kind === "duration" && other !== mention);
  const onHardware =
    words.some((word) => word.clause === mention.clause && namesVm(word)) ||
    mentions.some((other) => other.clause === mention.clause && countsNodes(other) && other.scope !== "limit");
  const followsRun = others.some((other) => other.role === "observed" && other.at < mention.at);
  if (onHardware && (mention.before[0] !== "in" || followsRun)) return "observed";
  if (others.some((other) => other.role === "deadline" && other.value < mention.value)) return "observed";
  if (/[=→>]/.test(words[mention.at]?.marks ?? "") && !followsRun) return "observed";
  if (followsRun && /^(?:on|for|with)$/.test(mention.after[0] ?? "")) return "observed";
  // "Was 20 minutes, is 2 hours since the upgrade."
  if (followsRun && /^(?:is|its|now)$/.test(mention.before[0] ?? "")) return "observed";
  return /^(?:for|after)$/.test(mention.before[0] ?? "") && !followsRun ? "aside" : "deadline";
}
