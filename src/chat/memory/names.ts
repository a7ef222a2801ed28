import type { Facts } from "../../contract/facts.ts";
import { listed, quoted } from "../../contract/prose.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Reply } from "../../contract/reply.ts";
import type { Knowledge } from "../../knowledge/section.ts";
import { extractFacts } from "../../understand/facts.ts";
import { type Message, readMessage } from "../../understand/message.ts";
import type { Sender } from "../incoming.ts";
import { isEmpty, type Job, type Memory, type MemoryAnswer, MOST_NAMES, whose } from "./memory.ts";

const RESERVED = /^(?:size|fit|wizard|help|learn|jobs?|clusters?|defaults?|me|new|it|this|that|the|my|a|spark)$/;
const CUE = /^(?:size|fit|job|cluster|for|on|about|resize|rerun)$/;

type Named = { name: string };

/** A name is matched in later messages, so it must be one word that means nothing else. */
export function checkedName(typed: string, knowledge: Knowledge): string {
  const name = typed.replace(/^["'`]|["'`]$/g, "").toLowerCase();
  if (!/^\p{L}(?:[\p{L}\d_.-]{0,58}[\p{L}\d])?$/u.test(name)) {
    const rule = "Use one word of up to 60 letters, digits, `_`, `-` or `.` that starts with a letter";
    throw new Refusal("bad-name", `That won't do as a name. ${rule}, such as \`orders_daily\`.`);
  }
  if (RESERVED.test(name) || (/^\p{L}+$/u.test(name) && !isEmpty(extractFacts(readMessage(name), knowledge)))) {
    throw new Refusal("bad-name", `${quoted(name)} already means something to me. Try ${quoted(`our_${name}`)}.`);
  }
  return name;
}

export function withNamed<T extends Named>(items: readonly T[], item: T, kind: string): T[] {
  const others = items.filter(({ name }) => name !== item.name);
  if (others.length >= MOST_NAMES) {
    throw new Refusal(
      "too-many",
      `I keep ${MOST_NAMES} ${kind}s here at most. Free a place with \`forget ${kind} <name>\`.`,
    );
  }
  return [...others, item];
}

/** The answer to `jobs` or `clusters`. */
export function listing(kind: string, items: string[], from: Sender, example: string): MemoryAnswer {
  const heading = `${kind.charAt(0).toUpperCase()}${kind.slice(1)}s saved for ${whose(from)}:`;
  const reply: Reply =
    items.length === 0
      ? [{ kind: "text", text: `No ${kind}s are saved for ${whose(from)}. Try ${example}.` }]
      : [
          { kind: "text", text: heading },
          { kind: "list", items },
        ];
  return { intent: "help", reply };
}

export function findNamed<T extends Named>(items: readonly T[], typed: string | undefined, kind: string): T {
  const item = items.find(({ name }) => name === typed?.replace(/["'`]/g, "").toLowerCase());
  if (item) return item;
  const lead = typed === undefined ? `Name the ${kind}.` : `I know no ${kind} called ${quoted(typed, 60)}.`;
  const names = items.slice(-10).map(({ name }) => quoted(name));
  throw new Refusal("unknown-name", `${lead} ${names.length > 0 ? `I have ${listed(names)}.` : "None is saved here."}`);
}

interface Mentions {
  /** The message with "job" and "cluster" for the names, whose letters would otherwise be read as facts. */
  message: Message;
  job?: Job;
  cluster?: { name: string; facts: Facts };
}

/** Finds saved names in a message. A plain word such as "orders" counts only first, or after a cue such as "size". */
export function mentionsIn(message: Message, memory: Memory): Mentions {
  if (memory.jobs.length + memory.clusters.length === 0) return { message };
  const words = (message.prose.slice(0, 2000).match(/\p{L}(?:[\p{L}\d_.-]*[\p{L}\d])?/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
  const meant = words.filter((word, at) => at === 0 || /[\d_.-]/.test(word) || CUE.test(words[at - 1] ?? ""));
  const job = memory.jobs.find(({ name }) => meant.includes(name));
  const cluster = memory.clusters.find(({ name }) => meant.includes(name) && name !== job?.name);
  const plain = (text: string): string =>
    text.replace(/\p{L}[\p{L}\d_.-]{0,60}(?<![_.-])/gu, (word) => {
      if (word.toLowerCase() === job?.name) return "job";
      return word.toLowerCase() === cluster?.name ? "cluster" : word;
    });
  if (!job && !cluster) return { message };
  // A paste is left as it is: a review hands it back.
  const text = message.text.length === message.prose.length ? plain(message.text) : message.text;
  return { message: { ...message, text, prose: plain(message.prose) }, job, cluster };
}
