import type { Facts } from "../contract/facts.ts";
import type { Knowledge } from "../knowledge/section.ts";
import { factorOf, hasVolume } from "./facts/growth.ts";
import { findMentions } from "./roles/cues.ts";
import type { Mention } from "./roles/mention.ts";
import { settleRoles } from "./roles/settle.ts";
import { readWords } from "./words.ts";

/** Most messages have none of these, and are spared a second reading. */
const MULTIPLE_HINT = /%|\d ?[x×]|percent|pct|times|twice|hal[fv]|doubl|tripl|quadrupl/i;

/** A multiple or a share that changed no fact, as it was typed: the "50%" of "we only get 50% of the cluster". */
export function unplacedMultiple(prose: string, said: Facts, knowledge: Knowledge): string | undefined {
  if (!MULTIPLE_HINT.test(prose)) return undefined;
  const { words } = readWords(prose, knowledge);
  const mentions = findMentions(words, knowledge);
  settleRoles({ words, mentions, stated: said, before: {} });
  const isGrowthUnused = said.dataFactor !== undefined && hasVolume(said);
  const isUnplaced = (mention: Mention): boolean =>
    mention.role === undefined ? mention.per === undefined : isGrowthUnused && factorOf(mention) !== undefined;
  return mentions.find((mention) => /^(?:factor|percent)$/.test(mention.kind) && isUnplaced(mention))?.typed;
}
