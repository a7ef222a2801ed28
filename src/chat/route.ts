import type { Intent } from "../contract/answer.ts";
import { commandOf } from "../understand/commands.ts";
import { onlyTellsOfWork } from "../understand/only-facts.ts";
import { hasWork, statesAny } from "../understand/thread.ts";
import { readWords } from "../understand/words.ts";
import { likeliestIntents, subjectsIn } from "./leanings.ts";
import type { Request, Skill } from "./skill.ts";

interface Claim {
  skill: Skill;
  strength: number;
}

function claimsOf(request: Request, skills: readonly Skill[]): Claim[] {
  const claims = skills.map((skill) => ({ skill, strength: skill.claim?.(request) ?? 0 }));
  return claims.sort((a, b) => b.strength - a.strength);
}

/** Tomcat runs out of heap too, and a Docker container exits with 137, in the words that Spark uses. */
function namesOnlyOthers(request: Request): boolean {
  const about = subjectsIn(request);
  const isDiagnosing = request.history.at(-1)?.intent === "diagnose";
  return !isDiagnosing && !about.has("spark") && (about.has("elsewhere") || about.has("neighbours"));
}

/** "500 GB etl on emr" opens a thread with no trouble and no question, so the two slow searches need not see it. */
function onlyDescribesJob({ history, said, message, knowledge }: Request): boolean {
  const isPlain = message.text === message.prose && !message.prose.includes("?") && commandOf(message) === undefined;
  if (history.length > 0 || !isPlain || !hasWork(said) || statesAny(said, "runs", "skewed", "smallFiles")) return false;
  return onlyTellsOfWork(readWords(message.prose, knowledge), knowledge);
}

const searches = ({ intent }: Skill): boolean => intent === "diagnose" || intent === "explain";

/** The skill that should answer a typed message; none when it is not about Spark. */
export function route(request: Request, skills: readonly Skill[]): Skill | undefined {
  const command = commandOf(request.message);
  // These settle it without a search, which keeps the commonest messages quick. "explain" may head a pasted error.
  if (command === "size" || command === "fit" || command === "wizard") {
    const named = skills.filter(({ intent }) => intent === command);
    if (named.length > 0) return named.length === 1 ? named[0] : claimsOf(request, named)[0]?.skill;
  }

  const claims = claimsOf(request, onlyDescribesJob(request) ? skills.filter((skill) => !searches(skill)) : skills);
  const certain = claims.filter(({ strength }) => strength >= 1);
  const mayBeOffTopic = certain.every(({ skill }) => skill.intent === "diagnose" && namesOnlyOthers(request));
  if (certain.length === 1 && !mayBeOffTopic) return certain[0]?.skill;

  const rivals = certain.length > 0 ? certain : claims;
  const claimOf = (intent: Intent): Claim | undefined => rivals.find(({ skill }) => skill.intent === intent);
  const ranked = likeliestIntents(request, (intent) => claimOf(intent)?.strength ?? 0);
  const chosen = ranked.find((intent) => claimOf(intent) || (intent === "other" && mayBeOffTopic));
  return chosen && claimOf(chosen)?.skill;
}
