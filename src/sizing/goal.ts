import type { Facts } from "../contract/facts.ts";
import { stated } from "../understand/stated.ts";

const ASKS_TIME =
  /\bhow (?:long|fast|quick\w*|much time)\b|\b(?:will|would|can) (?:it|that|this) (?:finish|make it|fit)\b/i;
const ASKS_COUNT =
  /\bhow (?:many|big|large)\b|\b(?:what|which) (?:\w+ ){0,2}(?:size|cluster|instances?|hardware|machines?|gets?|would get)\b|\brecommend|[.,] (?:nodes|workers)\?/i;
const TOO_SLOW =
  /\btoo (?:slow|long|small)\b|(?:\bnot|n'?t) (?:\w+ )?(?:enough|cutting|coping|keeping up)\b|\b(?:bring|get|cut) (?:\w+ ){1,3}down\b|\bspeed (?:\w+ )?up\b|\bstruggl/i;
const NAMES_TARGET =
  /\b(?:under|below|down to|less than|gets?|in half|half the|halve|faster|quicker|as (?:fast|quick))\b/i;
const NAMES_WINDOW = /\b(?:due|deadline|window|sla|by|before|lands?|rerun)\b/i;

/** What a message asks for, beside its figures: a cluster, or the time on one that it names. */
export function goalIn(prose: string, said: Facts, before: Facts): Facts {
  const run = (said.runs ?? before.runs)?.at(-1);
  // Someone who tells of a run and asks what cluster the same data needs is not happy with that run.
  const asksAgain =
    said.runs !== undefined && said.dataGb === run?.dataGb && !said.dataFactor && ASKS_COUNT.test(prose);
  const tooSlow = asksAgain || TOO_SLOW.test(prose);
  const namesCluster = said.nodes !== undefined && !(said.runs && said.nodes === run?.nodes);
  const hasCluster = (said.nodes ?? before.nodes ?? run) !== undefined;
  const setsLimit = said.deadlineMinutes ?? said.budgetUsd ?? said.maxNodes ?? said.quotaCores ?? said.waves;
  const asksCount = ASKS_COUNT.test(prose) || tooSlow;

  function goal(): Facts["goal"] {
    if (ASKS_TIME.test(prose) && hasCluster && !ASKS_COUNT.test(prose)) return "estimate";
    if (namesCluster && !asksCount) return "estimate";
    if (asksCount || setsLimit !== undefined || /^size\b/i.test(prose)) return "size";
    return before.goal ?? (hasCluster ? "estimate" : "size");
  }

  const isNewQuestion = namesCluster || setsLimit !== undefined || said.runs !== undefined;
  return stated({
    goal: goal(),
    tooSlow: tooSlow || (said.runs && before.tooSlow ? false : undefined),
    roomForRerun: said.deadlineMinutes && run ? NAMES_WINDOW.test(prose) || !NAMES_TARGET.test(prose) : undefined,
    prefer: before.prefer && !said.prefer && isNewQuestion ? "balanced" : undefined,
  });
}
