import type { Answer, Intent } from "../contract/answer.ts";
import type { Facts } from "../contract/facts.ts";
import type { Turn } from "../contract/turn.ts";
import type { Knowledge, Section } from "../knowledge/section.ts";
import type { Message } from "../understand/message.ts";

/** A message or a press, with all that is known around it. */
export interface Request {
  /** Empty for a press. */
  message: Message;
  /** The id of the pressed choice. */
  choice?: string;
  /** What this turn adds. */
  said: Facts;
  /** What the thread knew before this turn. */
  before: Facts;
  /** `said` over `before`. */
  facts: Facts;
  /** The channel's and the team's defaults. They yield to `facts`, and an answer names those that it used. */
  defaults: Facts;
  /** The turns that lead here, oldest first. */
  history: readonly Turn[];
  /** The latest `keep` of this conversation, until it expires. */
  kept?: string;
  knowledge: Knowledge;
  /** As YYYY-MM-DD. A skill reads no clock. */
  today: string;
}

/** Tells the examples harness which entries of a section a text leads to. */
interface Recogniser {
  section: Section<readonly { id: string; examples?: { matches: string[]; ignores: string[] } }[]>;
  recognise(text: string, knowledge: Knowledge): string[];
}

/** One thing that the bot can do. It joins an advisor to its presenter, and is pure. */
export interface Skill {
  /** Stored in turns, so it never changes. */
  name: string;
  intent: Intent;
  /**
   * How strongly the skill's own knowledge recognises the message, from 0 to 1. Return 1 only for what can be
   * nothing else: its command word, a follow-up to its last answer, or a paste of its kind.
   */
  claim?(request: Request): number;
  /** Throws a Refusal for bad input. */
  answer(request: Request): Answer;
  recognisers?: Recogniser[];
}
