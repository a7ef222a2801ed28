import type { Intent } from "../contract/answer.ts";
import { commandOf } from "../understand/commands.ts";
import { onlyTellsOfWork } from "../understand/only-facts.ts";
import { hasWork, isJobToSize, statesAny } from "../understand/thread.ts";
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

function likeliest(request: Request, rivals: readonly Claim[], mayBeOffTopic: boolean): Skill | undefined {
  const claimOf = (intent: Intent): Claim | undefined => rivals.find(({ skill }) => skill.intent === intent);
  const ranked = likeliestIntents(request, (intent) => claimOf(intent)?.strength ?? 0);
  const chosen = ranked.find((intent) => claimOf(intent) || (intent === "other" && mayBeOffTopic));
  return chosen && claimOf(chosen)?.skill;
}

/** Tomcat runs out of heap too, and a Docker container exits with 137, in the words that Spark uses. */
function namesOnlyOthers(request: Request): boolean {
  const about = subjectsIn(request);
  const isDiagnosing = request.history.at(-1)?.intent === "diagnose";
  return !isDiagnosing && !about.has("spark") && (about.has("elsewhere") || about.has("neighbours"));
}

/** "500 GB etl on emr" opens a thread with no trouble and no question, so the slow searches need not see it. */
function onlyDescribesJob(request: Request): boolean {
  const { history, said, message, knowledge } = request;
  const isPlain =
    message.text === message.prose && !/\?|^how\b/i.test(message.prose) && commandOf(message) === undefined;
  const hasFigures = hasWork(said) || statesAny(said, "nodes", "deadlineMinutes");
  if (history.length > 0 || !isPlain || !hasFigures || statesAny(said, "runs", "skewed", "smallFiles")) return false;
  // "Average file size is under 1 MB" tells of no job.
  if (said.dataGb !== undefined && said.dataGb <= 1) return false;
  return onlyTellsOfWork(readWords(message.prose, knowledge), knowledge);
}

/** With a size it may be a sum: "partitions for 200 GB". */
function skillForJob(request: Request, skills: readonly Skill[]): Skill | undefined {
  const intents: Intent[] = hasWork(request.said) ? ["size", "fit", "calc"] : ["size", "fit"];
  const claims = claimsOf(
    request,
    skills.filter(({ intent }) => intents.includes(intent)),
  );
  return likeliest(request, claims, namesOnlyOthers(request));
}

/** The skill that should answer a typed message; none when it is not about Spark. */
export function route(request: Request, skills: readonly Skill[]): Skill | undefined {
  const command = commandOf(request.message);
  // These settle it without a search, which keeps the commonest messages quick. "explain" may head a pasted error.
  if (command === "size" || command === "fit" || command === "wizard") {
    const named = skills.filter(({ intent }) => intent === command);
    if (named.length > 0) return named.length === 1 ? named[0] : claimsOf(request, named)[0]?.skill;
  }

  if (onlyDescribesJob(request)) return skillForJob(request, skills);

  const claims = claimsOf(request, skills);
  const certain = claims.filter(({ strength }) => strength >= 1);
  // What a log measured answers a question about that run better than a general topic does.
  const aboutTheRun = certain.find(({ skill }) => skill.name === "analyze");
  if (aboutTheRun && certain.every((claim) => claim === aboutTheRun || claim.skill.intent === "explain"))
    return aboutTheRun.skill;
  const mayBeOffTopic = certain.every(({ skill }) => skill.intent === "diagnose" && namesOnlyOthers(request));
  if (certain.length === 1 && !mayBeOffTopic) return certain[0]?.skill;
  // The classifier takes any statement for a complaint, also where the search for symptoms found none.
  const rivals = claims.filter(
    ({ skill, strength }) => strength > 0 || skill.intent !== "diagnose" || !isJobToSize(request.said),
  );
  return likeliest(request, certain.length > 0 ? certain : rivals, mayBeOffTopic);
}
