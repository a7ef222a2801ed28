import type { Intent } from "../contract/answer.ts";
import { type RoutingWeights, routing } from "../knowledge/formats/vocabulary.ts";
import { commandOf } from "../understand/commands.ts";
import { intentOdds, type Subject, subjectsOf } from "../understand/intent.ts";
import { onlyTellsOfWork, statesOnlyFacts } from "../understand/only-facts.ts";
import { hasCluster, hasWork, statesAny } from "../understand/thread.ts";
import { hasSignal, type Reading, readWords } from "../understand/words.ts";
import type { Request } from "./skill.ts";

interface Evidence {
  request: Request;
  reading: Reading;
  about: Set<Subject>;
  weights: RoutingWeights;
  /** The strongest claim among an intent's skills. */
  claimOf(intent: Intent): number;
}

/** What a piece of evidence adds to an intent's score; false where it does not apply. */
type Leaning = [Intent, number] | false;

/** Wording alone never rules an intent out. */
const LEAST_ODDS = 0.004;

/** What the message is about. Its paste counts too, where that is plainly Spark's. */
export function subjectsIn({ message: { text, prose }, knowledge }: Request): Set<Subject> {
  const subjects = new Set(subjectsOf(readWords(prose, knowledge).words, knowledge));
  return text !== prose && /spark[.-]|pyspark|\bTID \d/i.test(text) ? subjects.add("spark") : subjects;
}

const lastIntent = ({ history }: Request): Intent | undefined =>
  history.findLast(({ intent }) => intent !== "other" && intent !== "help")?.intent;

/** The intent that a message would continue, if it only changes the facts of the last answer. */
function continued(request: Request, reading: Reading): Intent | undefined {
  const { history, said } = request;
  const last = lastIntent(request);
  if (last === undefined) return undefined;
  if (Object.keys(said).length === 0) {
    // "Add 2 nodes" is about the advised cluster, though it gives no fact without a count to add to.
    const hasFigure = reading.words.some(({ quantity }) => quantity);
    return last === "size" && hasFigure && onlyTellsOfWork(reading, request.knowledge) ? last : undefined;
  }
  const asksTime = reading.words.some(({ text }) => text === "long");
  const setsGoal =
    asksTime || statesAny(said, "deadlineMinutes", "budgetUsd", "runs", "prefer", "dataFactor", "maxNodes");
  if (hasCluster(said) && !said.vmType && !setsGoal && !hasSignal(reading, "followUps")) return "fit";
  if (setsGoal || last === "size" || last === "wizard" || last === "analyze") return "size";
  const advised = history.findLast(({ intent }) => intent === "size" || intent === "fit")?.intent;
  if (last === "fit" || statesAny(said, "dataGb", "nodes", "vmType", "snippetFormat")) return advised ?? "size";
  return last === "diagnose" || last === "review" ? last : advised;
}

function fromClaims({ weights, claimOf }: Evidence, intents: readonly Intent[]): Leaning[] {
  const found = (claim: number, weight: number): number => (claim > 0 ? weight * claim : weights.nothingToWorkOn);
  return intents.map((intent) => {
    const claim = claimOf(intent);
    if (intent === "review") return [intent, found(claim, weights.findsSettings)];
    if (intent === "calc") return [intent, found(claim, weights.findsItsNumbers)];
    return [intent, weights.claim * Math.max(0, claim - weights.chanceClaim)];
  });
}

function fromFacts({ request: { said }, weights }: Evidence): Leaning[] {
  const hasHardware = statesAny(said, "nodes", "vmType", "coresPerNode", "memoryGbPerNode", "quotaCores");
  const hasGoal = statesAny(said, "deadlineMinutes", "budgetUsd");
  return [
    hasCluster(said) && ["fit", weights.factsStated],
    !hasHardware && ["fit", weights.factsMissing],
    hasWork(said) && ["size", weights.factsStated * (hasGoal ? 2 : 1)],
    !hasWork(said) && !hasGoal && said.users === undefined && ["size", weights.factsMissing],
  ];
}

const isElsewhere = (about: Set<Subject>): boolean => about.has("elsewhere") && !about.has("spark");

function fromSubject({ request, about, weights }: Evidence): Leaning[] {
  const { message, said } = request;
  const isOurs = about.has("spark") || about.has("dataWork") || hasWork(said) || hasCluster(said);
  const namesNothing = !isOurs && message.text === message.prose && lastIntent(request) === undefined;
  return [
    about.has("spark") && ["other", weights.namesSpark],
    isElsewhere(about) && ["other", weights.namesAnother],
    namesNothing && ["other", weights.namesNothing],
    // The command word of "explain kubernetes taints" does not make it a question about Spark.
    namesNothing && about.size > 0 && commandOf(message) !== undefined && ["other", weights.commandWord],
  ];
}

function fromThread({ request, reading, about, weights, claimOf }: Evidence): Leaning {
  const intent = continued(request, reading);
  if (intent === undefined || isElsewhere(about)) return false;
  // "And photon?" after an explanation asks for another, and a calculator's numbers are not the job's.
  const isBareTerm = reading.words.every(({ text, filler, quantity }) => text === "about" || !(filler || quantity));
  const mayAskAgain = lastIntent(request) === "explain" && isBareTerm && !hasSignal(reading, "negationsBefore");
  const mayBeSum = claimOf("calc") >= weights.chanceClaim;
  const onlyFacts = !mayAskAgain && !mayBeSum && statesOnlyFacts(reading, request.knowledge);
  return [intent, onlyFacts ? weights.onlyChangesFacts : weights.changesFacts];
}

/** The intents, likeliest first. Each starts from the logarithm of the classifier's odds, and the evidence adds to it. */
export function likeliestIntents(request: Request, claimOf: Evidence["claimOf"]): Intent[] {
  const { message, knowledge } = request;
  const weights = knowledge.get(routing);
  const reading = readWords(message.prose, knowledge);
  const odds = intentOdds(reading.words, knowledge);
  const evidence: Evidence = { request, reading, about: subjectsIn(request), weights, claimOf };
  const command = commandOf(message);
  const leanings: Leaning[] = [
    command !== undefined && [command, weights.commandWord],
    ...fromClaims(evidence, [...odds.keys()]),
    ...fromFacts(evidence),
    ...fromSubject(evidence),
    fromThread(evidence),
  ];
  const scores = new Map([...odds].map(([intent, chance]) => [intent, Math.log(chance + LEAST_ODDS)]));
  for (const [intent, weight] of leanings.filter((leaning) => leaning !== false)) {
    scores.set(intent, (scores.get(intent) ?? 0) + weight);
  }
  return [...scores].sort((a, b) => b[1] - a[1]).map(([intent]) => intent);
}
