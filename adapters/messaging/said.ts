import type { Attachment, Bot } from "../../src/chat/incoming.ts";
import type { Reply } from "../../src/contract/reply.ts";
import { answerOnce, type Origin, ownReply, ownWords, type Sending } from "./asking.ts";

/** What a person's message holds, without the platform's markup. */
export interface Said {
  text: string;
  attachments: Attachment[];
  /** About a part of the message that could not be passed on. */
  note?: string;
  /** It is a message that the person pointed at, perhaps someone else's. */
  quoted?: boolean;
}

export const isEmpty = ({ text, attachments }: Said): boolean => text === "" && attachments.length === 0;

/** Adds small print to the first reply, about a part of the message that the surface could not pass on. */
function withNote(responder: Sending, text: string | undefined): Sending {
  if (text === undefined) return responder;
  const notes: Reply = [{ kind: "note", text }];
  return { ...responder, send: (sent) => responder.send({ ...sent, reply: [...sent.reply, ...notes.splice(0)] }) };
}

/** Passes a message to the bot. One with nothing to read is answered with its note, or else with `whenEmpty`. */
export function answerSaid(bot: Bot, origin: Origin, said: Said, whenEmpty: Reply, responder: Sending): Promise<void> {
  const { text, attachments, note, quoted } = said;
  if (isEmpty(said)) {
    return answerOnce(bot, origin, responder, () => responder.send(note ? ownWords(note) : ownReply(whenEmpty)));
  }
  return bot.handle({ kind: "message", text, attachments, quoted, ...origin }, withNote(responder, note));
}
