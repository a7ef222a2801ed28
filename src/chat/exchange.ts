import type { Answer, Intent } from "../contract/answer.ts";
import type { Facts } from "../contract/facts.ts";
import { Refusal } from "../contract/refusal.ts";
import { type Choice, choicesIn } from "../contract/reply.ts";
import type { Turn } from "../contract/turn.ts";
import type { Knowledge } from "../knowledge/section.ts";
import { extractFacts } from "../understand/facts.ts";
import { mergeFacts } from "../understand/merge.ts";
import { type Message, readMessage } from "../understand/message.ts";
import { startsAfresh } from "../understand/thread.ts";
import { currentTurn, factsOf, historyAt, pathTo } from "./conversation.ts";
import type { FileContent } from "./files.ts";
import type { Sender } from "./incoming.ts";
import { commandLine, memoryCommand } from "./memory/commands.ts";
import { defaultsFor, undoDefaults } from "./memory/defaults.ts";
import { contradicts, factsOfJob, isBareTiming, noteTiming, withRunsRecorded } from "./memory/jobs.ts";
import { EMPTY_MEMORY, type Memory, type MemoryAnswer, type MemoryRequest, refuseOutsiders } from "./memory/memory.ts";
import { mentionsIn } from "./memory/names.ts";
import { completed } from "./memory/runs.ts";
import { route } from "./route.ts";
import { offTopic } from "./skills/help.ts";
import { skills } from "./skills.ts";

export type Move =
  | { kind: "message"; text: string; file?: FileContent; quoted?: boolean }
  | { kind: "press"; turn: number; choice: Choice };

/** A move, with all that is known around it. */
export interface Position {
  turns: readonly Turn[];
  move: Move;
  from: Sender;
  memory: Memory;
  kept?: string;
  today: string;
}

export interface Exchange {
  answer: MemoryAnswer;
  /** The turn to add. A refusal adds none, so bad input changes nothing. */
  turn?: Turn;
  facts: Facts;
}

/** Does what `exchange` does, perhaps on another thread. */
export type Exchanger = (position: Position) => Exchange | Promise<Exchange>;

const hasLog = (move: Move): boolean => move.kind === "message" && move.file?.kind === "log";

/** As plain data, which can cross between threads. The results left out are for the terminal's JSON. */
export function forChat({ answer, turn, facts }: Exchange): Exchange {
  const error = answer.results?.error;
  return { answer: { ...answer, results: error && { error } }, turn, facts };
}

interface Answerer {
  name: string;
  intent: Intent;
  answer(request: MemoryRequest): MemoryAnswer;
}

const START_OVER = /^(?:new|reset|start (?:over|again|afresh)|new (?:job|question|conversation))$/i;

const startOver: Answerer = {
  name: "new",
  intent: "help",
  answer: () => ({ intent: "help", reply: [{ kind: "text", text: "Starting over. What is the job?" }], rewindTo: 0 }),
};

export function refusalAnswer({ code, message }: Refusal, intent: Intent = "other"): Answer {
  return { intent, reply: [{ kind: "text", text: message }], results: { error: { code, message } } };
}

function messageOf(move: Move): Message {
  if (move.kind === "press") return readMessage(move.choice.say ?? "");
  if (move.file?.kind !== "text") return readMessage(move.text);
  return readMessage(`${move.text}\n\`\`\`\n${move.file.text}\n\`\`\``, move.file.name);
}

function remembering(run: Answerer["answer"]): Answerer {
  return {
    name: "memory",
    intent: "help",
    answer(request) {
      refuseOutsiders(request.from);
      return run(request);
    },
  };
}

/** What answers a message that is about the bot's own state, and states no facts about the job. */
function housekeeper(message: Message): Answerer | undefined {
  if (START_OVER.test(commandLine(message))) return startOver;
  const command = memoryCommand(message);
  return command && remembering(command);
}

function answererFor(move: Move, request: MemoryRequest): Answerer {
  if (move.kind === "message" && move.file?.kind === "log") {
    return { name: "analyze", intent: "analyze", answer: move.file.answer };
  }
  if (request.choice === undefined) {
    return isBareTiming(request) ? remembering(noteTiming) : (route(request, skills) ?? offTopic);
  }
  const offeredBy = request.history.at(-1)?.skill;
  return offeredBy === "memory"
    ? remembering(undoDefaults)
    : (skills.find(({ name }) => name === offeredBy) ?? offTopic);
}

interface Reading {
  request: MemoryRequest;
  /** The turn that the move follows, or -1 when it begins a new subject. */
  base: number;
  /** What a named job brings to a new subject. */
  recalled: Facts;
}

function read(position: Position, typed: Message, knowledge: Knowledge, statesFacts: boolean): Reading {
  const { turns, move, from, kept, today } = position;
  const memory = from.external ? EMPTY_MEMORY : position.memory;
  const pressed = move.kind === "press" && move.choice.say === undefined ? move.choice : undefined;
  const { message, job: named, cluster } = mentionsIn(typed, statesFacts ? memory : EMPTY_MEMORY);
  const follows = move.kind === "press" ? move.turn : currentTurn(turns);
  const earlier = historyAt(turns, follows);
  const typesFacts = statesFacts && !pressed;
  const around = { before: factsOf(earlier), question: earlier.at(-1)?.question };
  // A second log belongs with the first, to be compared.
  const afresh = named !== undefined || (typesFacts && !hasLog(move) && startsAfresh(message, knowledge, around));
  const recalled = named ? factsOfJob(named) : {};
  const history = afresh ? [] : earlier;
  const before = afresh ? recalled : around.before;
  const stated = typesFacts ? extractFacts(message, knowledge, afresh ? { before } : around) : (pressed?.facts ?? {});

  const followed = memory.jobs.find(({ name }) => name === history.at(-1)?.job);
  const job = named ?? (followed && contradicts(stated, followed) ? undefined : followed);
  const given = cluster ? mergeFacts(cluster.facts, stated) : stated;
  const said = job && stated.runs ? { ...given, runs: stated.runs.map((run) => completed(run, job)) } : given;
  const facts = mergeFacts(before, said);
  const defaults = defaultsFor(facts, memory, knowledge);
  const request = {
    from,
    kept,
    knowledge,
    today,
    memory,
    message,
    choice: pressed?.id,
    said,
    before,
    facts,
    defaults,
    history,
    job: job?.name,
  };
  return { request, base: afresh ? -1 : follows, recalled };
}

/** One move in a conversation and its answer. Pure: the same position gives the same answer. */
export function exchange(position: Position, knowledge: Knowledge): Exchange {
  const { turns, move } = position;
  const message = messageOf(move);
  const keeper = move.kind === "message" && (move.file || move.quoted) ? undefined : housekeeper(message);
  const { request, base, recalled } = read(position, message, knowledge, keeper === undefined);
  const answerer = keeper ?? answererFor(move, request);

  let answer: MemoryAnswer;
  try {
    answer = withRunsRecorded(answerer.answer(request), request);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { answer: refusalAnswer(error, answerer.intent), facts: request.facts };
  }

  // "Why is gzip bad?" does not say that the job reads gzip.
  const isGeneral = answer.intent === "explain" || answer.intent === "calc";
  const added: Facts = Object.assign({}, isGeneral ? {} : request.said, answer.learned);
  const job = answer.job ?? request.job;
  const aside = answer.intent === "other" || (answer.intent === "help" && answerer !== startOver && !answer.job);
  const turn: Turn = {
    skill: answerer.name,
    intent: answer.intent,
    facts: aside ? {} : base < 0 ? mergeFacts(recalled, added) : added,
    after: answer.rewindTo === undefined ? base : (pathTo(turns, base)[answer.rewindTo - 1] ?? -1),
    pressed: move.kind === "press" ? `${move.turn}:${move.choice.id}` : undefined,
    choices: choicesIn(answer.reply),
    question: answer.reply.find((block) => block.kind === "question")?.id,
    entry: answer.entry,
    memo: answer.memo,
    job: answer.rewindTo === 0 ? undefined : job,
    aside: aside || undefined,
    inPlace: answer.inPlace,
  };
  const facts = factsOf([...historyAt(turns, turn.after), turn]);
  return { answer, turn, facts: isGeneral ? mergeFacts(facts, request.said) : facts };
}
