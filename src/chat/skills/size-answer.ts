import type { Answer } from "../../contract/answer.ts";
import type { Facts } from "../../contract/facts.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Reply } from "../../contract/reply.ts";
import { type Question, questions } from "../../knowledge/formats/sizing.ts";
import { presentAdvice, presentCode, presentMachineHint, presentUse, resultsOf } from "../../present/sizing/answer.ts";
import { presentComparison } from "../../present/sizing/compare.ts";
import { remarksOn } from "../../present/sizing/remarks.ts";
import { unreadIn } from "../../present/sizing/unread.ts";
import { presentLayoutWhy, presentWhy } from "../../present/sizing/why.ts";
import { questionBlock } from "../../present/wizard/question.ts";
import { goalIn } from "../../sizing/goal.ts";
import { openQuestion } from "../../sizing/open-question.ts";
import { type Advice, sizeJob } from "../../sizing/size.ts";
import { extractFacts } from "../../understand/facts.ts";
import { mergeFacts } from "../../understand/merge.ts";
import { stated } from "../../understand/stated.ts";
import { statesAny } from "../../understand/thread.ts";
import { readTyped, type TypedAnswer } from "../../wizard/typed.ts";
import { factsOf } from "../conversation.ts";
import type { Request } from "../skill.ts";
import { type FollowUp, followUpIn } from "./follow-up.ts";

/** What stands behind each of the answer's buttons. */
const VIEWS = new Map<string | undefined, (advice: Advice) => Reply>([
  ["why", presentWhy],
  ["layout", presentLayoutWhy],
  ["use", presentUse],
  ["machines", presentMachineHint],
  ["compare", presentComparison],
  ["remarks", (advice) => [{ kind: "list", items: remarksOn(advice) }]],
]);

export const followsSize = ({ history }: Request): boolean => history.at(-1)?.intent === "size";

function lastQuestion(request: Request): Question | undefined {
  const id = followsSize(request) ? request.history.at(-1)?.question : undefined;
  return id === undefined ? undefined : request.knowledge.get(questions).find((question) => question.id === id);
}

export function typedAnswer(request: Request): TypedAnswer | undefined {
  const question = lastQuestion(request);
  return question && readTyped(request.message.prose, question, request.said);
}

/** "Where do I paste this?" still means the cluster after a word was looked up on the way, but "why?" does not. */
export function followUpOf(request: Request): FollowUp | undefined {
  const asked = followUpIn(request.message);
  if (asked === "machines" && Object.keys(request.said).length > 0) return undefined;
  const advised = request.history.findLast(({ intent }) => !["explain", "help", "other"].includes(intent));
  return followsSize(request) || (asked !== "why" && advised?.intent === "size") ? asked : undefined;
}

/** The advice that the thread had before this turn, if it had any. */
function adviceBefore({ before, defaults, knowledge, history }: Request): Advice | undefined {
  if (history.findLast(({ intent }) => ["size", "fit", "analyze", "wizard"].includes(intent))?.intent !== "size")
    return undefined;
  try {
    return sizeJob(before, defaults, knowledge);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** An answer to "how many workers did that run have?" or "how much did it read?" completes the run. */
function completedRun(request: Request, said: Facts): Facts | undefined {
  const { before } = request;
  const run = before.runs?.at(-1) ?? (before.observedMinutes ? { minutes: before.observedMinutes } : undefined);
  const id = lastQuestion(request)?.id;
  const isPlainAnswer = !said.runs && !/\?|\b(?:what|how|make)\b/i.test(request.message.prose);
  if (!run || !isPlainAnswer) return undefined;
  const { nodes, vmType, coresPerNode, memoryGbPerNode, dataGb } = said;
  const kept = stated({ goal: before.goal, nodes: before.nodes, dataGb: before.dataGb });
  if (id === "run-size" && dataGb) return { ...kept, runs: [{ ...run, dataGb }] };
  if (id !== "run-nodes" || !nodes) return undefined;
  return { ...kept, runs: [{ ...run, ...stated({ nodes, vmType, coresPerNode, memoryGbPerNode }) }] };
}

/** A timing that follows advice is of the advised machines, and a sample's size does not replace the job's. */
function reportedBack({ before, message }: Request, said: Facts, earlier?: Advice): Facts {
  const [run, ...more] = said.runs ?? [];
  if (!earlier || !run || more.length > 0 || /^size\b/i.test(message.prose)) return {};
  const isSample = said.dataGb === run.dataGb && (before.dataGb ?? 0) > (run.dataGb ?? 0);
  const hasMachine = run.vmType ?? run.coresPerNode ?? run.totalCores;
  const { vmType, nodes } = earlier.chosen.cluster;
  const completed = stated({
    ...run,
    nodes: run.nodes ?? (run.totalCores ? undefined : nodes),
    vmType: hasMachine ? run.vmType : vmType,
  });
  return isSample ? { runs: [{ ...completed, sample: true }], dataGb: before.dataGb } : { runs: [completed] };
}

/** "How long on 20 nodes?" means those just advised, though lifting a node limit would otherwise choose smaller ones. */
function sameMachines({ said, before }: Request, earlier?: Advice): Facts {
  const liftsLimit =
    Object.keys(said).join() === "nodes" && (said.nodes ?? 0) > (before.maxNodes ?? Number.POSITIVE_INFINITY);
  return liftsLimit && earlier?.machine.kind === "vm" ? { vmType: earlier.machine.name } : {};
}

/** "Add 2 nodes" counts from the cluster that was just advised, and keeps its machines. */
function changedCluster({ message, said, before, knowledge }: Request, earlier?: Advice): Facts {
  if (!earlier || said.runs) return {};
  const nodesFrom = (nodes?: number): number | undefined =>
    extractFacts(message, knowledge, { before: { ...before, nodes } }).nodes;
  const nodes = nodesFrom(earlier.chosen.count);
  if (nodes === undefined || nodes === nodesFrom(earlier.chosen.count + 1)) return {};
  const namesMachine = statesAny(
    said,
    "vmType",
    "coresPerNode",
    "memoryGbPerNode",
    "category",
    "arm",
    "platform",
    "cloud",
  );
  return stated({ nodes, vmType: namesMachine || earlier.machine.kind === "own" ? undefined : earlier.machine.name });
}

/** The advice as it stood before the last message that changed a fact. */
function undo({ history, before, defaults, knowledge, today }: Request): Answer {
  const last = history.findLastIndex(({ facts }) => Object.keys(facts).length > 0);
  const kept = history.slice(0, Math.max(0, last));
  if (!kept.some(({ intent }) => intent === "size")) {
    throw new Refusal("bad-input", "There is no change to take back. `new` starts over.");
  }
  const [earlier, advice] = [sizeJob(before, defaults, knowledge), sizeJob(factsOf(kept), defaults, knowledge)];
  return { intent: "size", ...presentAdvice(advice, { earlier, today }), rewindTo: last };
}

/** Answers a request for a cluster, a follow-up to one, or a press of one of its buttons. */
export function answerSize(request: Request): Answer {
  const { message, before, defaults, knowledge, today } = request;
  const followUp = followUpOf(request);
  if (followUp === "undo") return undo(request);
  const view = VIEWS.get(followUp ?? request.choice);
  if (view) {
    const advice = sizeJob(request.facts, defaults, knowledge);
    return { intent: "size", reply: view(advice), results: resultsOf(advice) };
  }
  const onlyFormat = followsSize(request) && Object.keys(request.said).join() === "snippetFormat";
  if (onlyFormat || request.choice === "snippet") {
    return { intent: "size", ...presentCode(sizeJob(request.facts, defaults, knowledge)) };
  }
  const typed = typedAnswer(request);
  const answered = typed?.kind === "facts" ? typed.facts : {};
  const earlier = adviceBefore(request);
  const changed = changedCluster(request, earlier);
  const said = stated(request.said, answered, changed);
  const learned = stated(
    answered,
    changed,
    sameMachines(request, earlier),
    goalIn(message.prose, said, before),
    completedRun(request, said) ?? reportedBack(request, said, earlier),
  );
  const advice = sizeJob(mergeFacts(before, stated(said, learned)), defaults, knowledge);
  const open = openQuestion(advice, defaults);
  // A question that was passed over once is not pressed.
  const isNew = open && !request.history.some(({ question }) => question === open.id);
  const question = isNew ? questionBlock(open) : undefined;
  const unread = unreadIn(message.prose, said, advice);
  const { reply, results } = presentAdvice(advice, { earlier, question, unread, today });
  return { intent: "size", reply, results, learned, entry: "trees/category" };
}
