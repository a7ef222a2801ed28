import * as z from "zod";
import type { Answer, Finding, Results } from "../../contract/answer.ts";
import type { Facts } from "../../contract/facts.ts";
import type { Reply } from "../../contract/reply.ts";
import { errorsIn } from "../../diagnose/errors.ts";
import { ASSUMED_JOB, causeById } from "../../diagnose/fixes.ts";
import { asksConcept, asksForecast, type Step, stepTyped } from "../../diagnose/follow-up.ts";
import {
  afterAnswer,
  afterNoHelp,
  afterUnsure,
  firstSuspect,
  type Inquiry,
  inquirySchema,
  NEW_INQUIRY,
  type Suspect,
} from "../../diagnose/inquiry.ts";
import { jobFrom } from "../../diagnose/job.ts";
import { type Opening, openInquiry } from "../../diagnose/opening.ts";
import { checkById, SLOW_CHECK } from "../../diagnose/questions.ts";
import { slowdownIn } from "../../diagnose/slowdown.ts";
import { readSymptoms } from "../../diagnose/symptoms.ts";
import { oddsOfTrouble } from "../../diagnose/trouble.ts";
import { causes, complaints, diagnosisThresholds, errors } from "../../knowledge/formats/diagnosis.ts";
import {
  ANSWER,
  confirmBlocks,
  diagnosisReply,
  fixesReply,
  MORE_FIXES,
  moreNodesBlocks,
  NO_HELP,
  type Showing,
  type Shown,
  UNSURE,
} from "../../present/diagnose/diagnosis.ts";
import { type Evidence, evidenceIn } from "../../present/diagnose/evidence.ts";
import {
  noTroubleReply,
  outOfIdeasReply,
  questionReply,
  SEEN,
  STILL_SLOW,
  soundPlanReply,
  unknownErrorReply,
} from "../../present/diagnose/no-cause.ts";
import { commandOf } from "../../understand/commands.ts";
import { subjectsOf } from "../../understand/intent.ts";
import { isJobToSize } from "../../understand/thread.ts";
import { readWords } from "../../understand/words.ts";
import type { Request, Skill } from "../skill.ts";
import { contactOf } from "./help.ts";

const memoSchema = z.object({ inquiry: inquirySchema, nextFix: z.number() });
type Memo = z.infer<typeof memoSchema>;

/** Words alone never make a claim certain: "how big a cluster for a skewed join?" is about size. */
const MOST_FOR_WORDS = 0.9;
const MOST_FOR_A_FORECAST = 0.5;

/** A paste is read once, though both `claim` and `answer` need it. */
const openings = new WeakMap<Request["message"], Opening>();

function openingOf({ message, knowledge }: Request): Opening {
  const opening = openings.get(message) ?? openInquiry(message, knowledge);
  openings.set(message, opening);
  return opening;
}

function memoOf({ history }: Request): Memo | undefined {
  const last = history.at(-1);
  return last?.skill === diagnose.name ? memoSchema.safeParse(last.memo).data : undefined;
}

/** A paste, a cause's own wording, the command word or an inquiry under way leaves no doubt that something is wrong. */
function oddsOfTroubleIn(request: Request): number {
  const { message, history, knowledge } = request;
  const isInquiring = history.some(({ skill, memo }) => skill === "analyze" || (skill === diagnose.name && memo));
  const { basis, symptoms } = openingOf(request);
  const hasPaste = basis !== "symptoms" || message.text !== message.prose;
  const isClose = symptoms.confidence >= knowledge.get(diagnosisThresholds).closeConfidence.value;
  return isInquiring || hasPaste || isClose || commandOf(message) === "diagnose"
    ? 1
    : oddsOfTrouble(message.prose, knowledge);
}

function stepOf(request: Request, { inquiry }: Memo): Step | undefined {
  const { choice, message, said, knowledge } = request;
  if (choice === undefined) return stepTyped(message, said, inquiry, openingOf(request), knowledge);
  if (choice === NO_HELP) return { kind: "noHelp" };
  if (choice === MORE_FIXES) return { kind: "fixes" };
  if (choice === UNSURE) return { kind: "unsure" };
  if (choice === STILL_SLOW) return { kind: "answer", option: { id: choice, label: "", words: [], next: SLOW_CHECK } };
  const option = checkById(inquiry.check ?? "", inquiry.suspects, knowledge)?.options.find(
    ({ id }) => ANSWER + id === choice,
  );
  return option && { kind: "answer", option };
}

function jobOf({ facts, defaults, knowledge }: Request, { signs }: Inquiry): Facts {
  return jobFrom(facts, signs, defaults, knowledge);
}

function plain(reply: Reply, memo: Memo): Answer {
  return { intent: "diagnose", reply, results: { findings: [] }, memo };
}

function resultsOf(
  { inquiry, suspect, job, knowledge }: Showing,
  shown: Suspect["fixes"],
  { facts }: Request,
): Results {
  const findings = inquiry.suspects.map((id): Finding => {
    const failed = id === suspect.id && suspect.error && suspect.error.depth !== "warning";
    return { id, severity: failed ? "error" : (causeById(id, knowledge)?.severity ?? "warning") };
  });
  const conf = shown.map((fix) => fix.conf).find((each) => Object.keys(each).length > 0);
  const { platform, language = ASSUMED_JOB.language, sparkVersion = ASSUMED_JOB.sparkVersion } = job;
  const assumed: Facts = {
    ...(platform && !facts.platform && { platform }),
    ...(!facts.language && { language }),
    ...(!facts.sparkVersion && { sparkVersion }),
  };
  return { findings, conf, assumed };
}

/** The answer for wherever an inquiry stands. `from` is the first fix to show, for a cause explained already. */
function answerAt(
  inquiry: Inquiry,
  request: Request,
  view: { evidence?: Evidence; from?: number; onlyOne?: boolean } = {},
): Answer {
  const { knowledge } = request;
  const job = jobOf(request, inquiry);
  const suspect = firstSuspect(inquiry, job, knowledge);
  const check = inquiry.check === undefined ? undefined : checkById(inquiry.check, inquiry.suspects, knowledge);
  if (!suspect) {
    const most = knowledge.get(diagnosisThresholds).mostQuestions.value;
    const reply = check
      ? questionReply(check, inquiry.asked, most)
      : outOfIdeasReply(inquiry.cleared.length > 0, contactOf(knowledge));
    return plain(reply, { inquiry, nextFix: 0 });
  }
  const { evidence, from = 0, onlyOne = false } = view;
  const showing: Showing = { inquiry, suspect, job, check, evidence, knowledge };
  const { reply, nextFix }: Shown = from > 0 ? fixesReply(showing, from, onlyOne) : diagnosisReply(showing);
  return {
    intent: "diagnose",
    reply,
    results: resultsOf(showing, suspect.fixes.slice(from, nextFix), request),
    entry: suspect.error ? `errors/${suspect.error.id}` : `causes/${suspect.id}`,
    memo: { inquiry, nextFix } satisfies Memo,
  };
}

function answerOpening(request: Request): Answer {
  const { message, knowledge } = request;
  const opening = openingOf(request);
  const { inquiry, basis, symptoms } = opening;
  const nearest = causeById(inquiry.suspects[0] ?? "", knowledge);
  // What makes a job fail does not make it slower.
  const namesCause = basis !== "symptoms" || (symptoms.sure && nearest?.severity !== "error");
  const slowdown = !namesCause && slowdownIn(message.prose, request.said, knowledge);
  if (slowdown) return answerAt(slowdown, request);
  if (oddsOfTroubleIn(request) < knowledge.get(diagnosisThresholds).complaintOdds.value) {
    return { intent: "diagnose", reply: noTroubleReply(nearest), results: { findings: [] } };
  }
  if (inquiry.suspects.length === 0) {
    if (opening.basis === "plan") return plain(soundPlanReply(opening.plan), { inquiry, nextFix: 0 });
    if (opening.basis === "unknown-error")
      return plain(unknownErrorReply(opening.exception, contactOf(knowledge)), { inquiry, nextFix: 0 });
  }
  return answerAt(inquiry, request, { evidence: evidenceIn(opening, message.prose, knowledge) });
}

function answerNoHelp(inquiry: Inquiry, request: Request): Answer {
  // The same error, pasted again after a fix, brings the numbers that the next fix should start from.
  const numbers = request.choice === undefined ? openingOf(request).inquiry.numbers : {};
  const updated = { ...inquiry, numbers: { ...inquiry.numbers, ...numbers } };
  const next = afterNoHelp(updated, jobOf(request, inquiry), request.knowledge);
  const evidence = { preface: "I have no more fixes for that, so consider another cause.", blocks: [] };
  return answerAt(next, request, { evidence, from: next.tried, onlyOne: true });
}

function answerStep(step: Step, memo: Memo, request: Request): Answer {
  const { knowledge } = request;
  const { inquiry, nextFix } = memo;
  const suspect = firstSuspect(inquiry, jobOf(request, inquiry), knowledge);
  const aside = (reply: Reply): Answer =>
    reply.length > 0 ? { intent: "diagnose", reply, memo } : answerAt(inquiry, request);
  switch (step.kind) {
    case "answer":
      return answerAt(afterAnswer(inquiry, step.option, knowledge), request);
    case "unsure":
      return answerAt(afterUnsure(inquiry, knowledge), request);
    case "noHelp":
      return answerNoHelp(inquiry, request);
    case "fixes": {
      const from = nextFix < (suspect?.fixes.length ?? 0) ? nextFix : 0;
      return answerAt({ ...inquiry, check: undefined, tried: from }, request, { from });
    }
    case "confirm":
      return aside(suspect ? confirmBlocks(suspect) : []);
    case "nodes":
      return aside(suspect ? moreNodesBlocks(suspect) : []);
    case "solved":
      return aside([
        { kind: "text", text: "Good. Upload the event log of the new run if you want to see what is left to gain." },
      ]);
    case "newFacts":
      return answerAt({ ...inquiry, tried: 0 }, request);
  }
}

/** A question about an error's name, or the same words from another tool: "docker says no space left on device". */
function onlyMentionsError({ message, knowledge }: Request): boolean {
  if (message.prose !== message.text) return false;
  const subjects = subjectsOf(readWords(message.prose, knowledge).words, knowledge);
  return asksConcept(message) || (subjects.includes("elsewhere") && !subjects.includes("spark"));
}

export const diagnose: Skill = {
  name: "diagnose",
  intent: "diagnose",

  claim(request) {
    const { basis, symptoms } = openingOf(request);
    const memo = memoOf(request);
    if (memo && stepOf(request, memo)) return 1;
    if (basis === "symptoms") {
      if (slowdownIn(request.message.prose, request.said, request.knowledge)) return 1;
      const { descriptionOdds } = request.knowledge.get(diagnosisThresholds);
      if (isJobToSize(request.said) && oddsOfTroubleIn(request) < descriptionOdds.value) return 0;
      const isForecast = !symptoms.sure && !symptoms.complaint && asksForecast(request.message);
      return Math.min(isForecast ? MOST_FOR_A_FORECAST : MOST_FOR_WORDS, symptoms.confidence);
    }
    return basis === "error" && onlyMentionsError(request) ? MOST_FOR_WORDS : 1;
  },

  answer(request) {
    const { choice } = request;
    if (choice?.startsWith(SEEN))
      return answerAt({ ...NEW_INQUIRY, suspects: [choice.slice(SEEN.length)], sure: true }, request);
    const memo = memoOf(request);
    const step = memo && stepOf(request, memo);
    return memo && step ? answerStep(step, memo, request) : answerOpening(request);
  },

  recognisers: [
    { section: causes, recognise: (text, knowledge) => readSymptoms(text, knowledge).suspects.slice(0, 1) },
    { section: complaints, recognise: (text, knowledge) => [readSymptoms(text, knowledge).complaint ?? []].flat() },
    { section: errors, recognise: errorsIn },
  ],
};
