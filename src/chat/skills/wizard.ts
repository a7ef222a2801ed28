import * as z from "zod";
import type { Answer } from "../../contract/answer.ts";
import type { Facts } from "../../contract/facts.ts";
import type { Turn } from "../../contract/turn.ts";
import { questions, sizingRules } from "../../knowledge/formats/sizing.ts";
import { currencyNote } from "../../present/currency.ts";
import { presentAdvice } from "../../present/sizing/answer.ts";
import { BACK, NOT_SURE, presentStep } from "../../present/wizard/question.ts";
import { checkFacts } from "../../sizing/check.ts";
import { sizeJob } from "../../sizing/size.ts";
import { mergeFacts } from "../../understand/merge.ts";
import { knownFor, nextStep, withOptionsFor } from "../../wizard/steps.ts";
import { readTyped, type TypedAnswer } from "../../wizard/typed.ts";
import { factsOf } from "../conversation.ts";
import type { Request, Skill } from "../skill.ts";
import { answerSize } from "./size-answer.ts";

const NAME = "wizard";
const COMMAND = /^(?:(?:start|run|open) (?:the )?)?wizard\b/i;
/** A question, another command or a paste is for another skill, even in mid-wizard. */
const SOMETHING_ELSE =
  /^(?:what(?:'?s| is| are| does)|why|how (?:do|does|is)|explain|help|fit|size|review|diagnose)\b|```|Exception|Error:|spark\.\w+\.|--\w/i;
/** A stray word or two is more likely a miss at the question than a new subject. */
const MOST_WORDS_OF_A_MISS = 3;

/** The questions before the one that a step asks. */
const memoSchema = z.object({ asked: z.array(z.string()) });

const askedBefore = (turn: Turn): string[] => memoSchema.safeParse(turn.memo).data?.asked ?? [];
const isStep = ({ intent, skill }: Turn): boolean => skill === NAME && intent === "wizard";

/** The step that awaits an answer. An explanation asked for on the way does not close it. */
function openStep({ history }: Request): Turn | undefined {
  const last = history.findLast(({ intent }) => !["explain", "calc", "help", "other"].includes(intent));
  return last && isStep(last) ? last : undefined;
}

function answerTo(
  step: Turn,
  { choice, message, said, before, defaults, knowledge }: Request,
): TypedAnswer | undefined {
  if (choice === BACK.id) return { kind: "back" };
  if (choice === NOT_SURE.id) return { kind: "not-sure" };
  if (choice !== undefined) return { kind: "facts", facts: said };
  const question = knowledge.get(questions).find(({ id }) => id === step.question);
  const known = knownFor(withDefaults(before, defaults), knowledge);
  return question && readTyped(message.prose, withOptionsFor(question, known), said);
}

/** A default answers its question, unless the thread has named another place. */
const withDefaults = (facts: Facts, defaults: Facts): Facts => mergeFacts(defaults, facts);

/** Asks the next question, or gives the answer that `size` would. */
function advance(request: Request, facts: Facts, asked: string[], notice?: string): Answer {
  const { defaults, knowledge, today } = request;
  checkFacts(facts, knowledge.get(sizingRules));
  const step = nextStep(withDefaults(facts, defaults), asked, knowledge);
  if (step) return { intent: "wizard", reply: presentStep(step, notice), memo: { asked }, inPlace: true };
  const advice = sizeJob({ ...facts, goal: "size" }, defaults, knowledge);
  return { intent: "size", ...presentAdvice(advice, { today }), learned: { goal: "size" }, inPlace: true };
}

function goBack(request: Request, step: Turn): Answer {
  const asked = askedBefore(step);
  const index = request.history.findLastIndex((turn) => isStep(turn) && askedBefore(turn).length < asked.length);
  const previous = request.history[index];
  if (!previous) return advance(request, request.before, asked, "This is the first question.");
  const facts = factsOf(request.history.slice(0, index + 1));
  return { ...advance(request, facts, askedBefore(previous)), rewindTo: index + 1 };
}

function takeAnswer(request: Request, step: Turn): Answer {
  const { before, said, knowledge } = request;
  const typed = answerTo(step, request);
  if (typed?.kind === "back") return goBack(request, step);
  const learned = typed?.kind === "facts" ? typed.facts : {};
  const facts = mergeFacts(before, { ...said, ...learned });
  const stillOpen = nextStep(withDefaults(facts, request.defaults), askedBefore(step), knowledge)?.question.id;
  const isSettled = typed !== undefined || stillOpen !== step.question;
  const asked = [...askedBefore(step), ...(isSettled && step.question ? [step.question] : [])];
  const isMiss = !isSettled && Object.keys(said).length === 0;
  const answer = advance(
    request,
    facts,
    asked,
    isMiss ? "I didn't follow that. Pick one, or say `not sure`." : undefined,
  );
  return { ...answer, learned: { ...learned, ...answer.learned } };
}

export const wizard: Skill = {
  name: NAME,
  intent: "wizard",
  claim(request) {
    const { text, prose } = request.message;
    if (COMMAND.test(prose)) return 1;
    const step = openStep(request);
    if (!step) return 0;
    if (answerTo(step, request)) return 1;
    if (SOMETHING_ELSE.test(text)) return 0;
    const isMiss =
      step === request.history.at(-1) && prose.split(" ", MOST_WORDS_OF_A_MISS + 1).length <= MOST_WORDS_OF_A_MISS;
    return Object.keys(request.said).length > 0 || isMiss ? 1 : 0;
  },
  answer(request) {
    const step = COMMAND.test(request.message.prose) ? undefined : openStep(request);
    if (step) {
      const answer = takeAnswer(request, step);
      return { ...answer, reply: [...currencyNote(request.message.prose), ...answer.reply] };
    }
    // The wizard's answer has the buttons of any size.
    if (request.choice !== undefined) return answerSize(request);
    return { ...advance(request, request.said, []), rewindTo: 0, inPlace: false };
  },
};
