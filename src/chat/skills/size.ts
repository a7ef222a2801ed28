import { familyNamedIn } from "../../platform/family.ts";
import { DUE_BY_CLOCK } from "../../present/sizing/unread.ts";
import { subjectsOf } from "../../understand/intent.ts";
import { statesOnlyFacts } from "../../understand/only-facts.ts";
import { hasWork } from "../../understand/thread.ts";
import { readWords } from "../../understand/words.ts";
import type { Request, Skill } from "../skill.ts";
import { answerSize, followsSize, followUpOf, typedAnswer } from "./size-answer.ts";

const COMMAND = /^size\b(?! of\b)/i;
const WHAT_IF = /^(?:and )?(?:what about|how about|what if|make it|can (?:i|we) use)\b.{0,60}$|^.{0,60} instead\W?$/i;
const OBJECTION = /^(?:\w+\W+)?(?:that|this|it)(?:'?s| is| seems| looks) .{0,40}$/i;
const QUESTION = /^(?:how|what|which|why)\b|\?/i;
const QUESTION_OF_FACT = /^(?:what(?:'?s| is| are)|why|is|are)\b/i;
const LONGEST_CHANGE = 60;
/** Short of certain, so that a sum or a paste still wins. */
const LIKELY = 0.95;

/** "Kafka, 50k events a second, stateful" names no trouble, though its words are those of one. */
function onlyDescribesJob({ said, message, knowledge }: Request): boolean {
  if (!hasWork(said) || message.text !== message.prose || QUESTION.test(message.prose)) return false;
  const reading = readWords(message.prose, knowledge);
  return statesOnlyFacts(reading, knowledge) && !subjectsOf(reading.words, knowledge).includes("elsewhere");
}

function claimSize(request: Request): number {
  const { prose } = request.message;
  if (COMMAND.test(prose)) return 1;
  const answersQuestion = (typedAnswer(request)?.kind ?? "back") !== "back";
  const keys = Object.keys(request.said);
  const objects = keys.join() === "prefer" && OBJECTION.test(prose);
  const changesIt = followsSize(request) && keys.length > 0 && (WHAT_IF.test(prose) || objects);
  const isBrief = followsSize(request) && prose.length <= LONGEST_CHANGE;
  const givesNoFact =
    isBrief &&
    (DUE_BY_CLOCK.test(prose) || (!QUESTION_OF_FACT.test(prose) && familyNamedIn(prose, request.knowledge).length > 0));
  if (givesNoFact || followUpOf(request) || answersQuestion || changesIt) return 1;
  return onlyDescribesJob(request) ? LIKELY : 0;
}

export const size: Skill = { name: "size", intent: "size", claim: claimSize, answer: answerSize };
