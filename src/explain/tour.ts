import * as z from "zod";
import { ORDINALS } from "../contract/prose.ts";
import type { Lesson, Quiz } from "../knowledge/formats/topics.ts";

/** Where someone is in the tour, and the option that they first chose in each quiz. It is stored with each turn. */
export const progressSchema = z.object({ at: z.int().min(0), answers: z.record(z.string(), z.string()) });
export type Progress = z.infer<typeof progressSchema>;

export const START: Progress = { at: 0, answers: {} };

export type Step = { go: "next" | "back" | "restart" | "stop" | "stay" } | { answer: string };

const TYPED_STEPS: [RegExp, Step][] = [
  [
    /^(?:(?:ok|okay|yes),? )?(?:next(?: one| step| question)?|n|continue|go on|skip(?: it| this)?|ok|okay)$/,
    { go: "next" },
  ],
  [/^(?:go )?(?:back|previous|prev)$/, { go: "back" }],
  [/^(?:restart|again)$/, { go: "restart" }],
  [/^(?:stop|quit|exit|cancel|done|end)(?: the)?(?: tour)?$/, { go: "stop" }],
];
const LONGEST_ANSWER = 60;
/** "what is a gpu?" leaves the tour, though it holds an option's word. */
const OTHER_REQUEST = /^(?:what|whats|why|how|when|which|explain|size|fit)\b/;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];

function optionTyped(text: string, { options }: Quiz): string | undefined {
  const typed = wordsOf(text);
  const [only, more] = typed.filter((word) => !/^(?:the|option|one|answer|number)$/.test(word));
  const isAt = (place: number): boolean => [String(place + 1), "abcd"[place], ORDINALS[place]].includes(only);
  const numbered = more === undefined ? options.find((_, place) => isAt(place)) : undefined;
  const scored = options
    .map(({ id, label, words = [] }) => {
      const own = new Set([...wordsOf(label).filter((word) => word !== "a"), ...words]);
      return { id, score: typed.filter((word) => own.has(word)).length };
    })
    .sort((a, b) => b.score - a.score);
  const [best, next] = scored;
  return best && best.score > (next?.score ?? 0) ? best.id : numbered?.id;
}

/** The step that typed words ask for; none when they are about something else. */
export function stepTyped(text: string, quiz?: Quiz): Step | undefined {
  if (text.length > LONGEST_ANSWER) return undefined;
  const plain = text.toLowerCase().replace(/[ .!?]+$| please$/, "");
  const step = TYPED_STEPS.find(([words]) => words.test(plain))?.[1];
  if (step || !quiz || OTHER_REQUEST.test(plain)) return step;
  const answer = optionTyped(plain, quiz);
  return answer === undefined ? undefined : { answer };
}

/** One past the last lesson is the tour's end. */
export function advance({ at, answers }: Progress, step: Step, lessons: readonly Lesson[]): Progress {
  if ("answer" in step) return { at, answers: { [lessons[at]?.id ?? ""]: step.answer, ...answers } };
  if (step.go === "restart") return START;
  const places = { next: at + 1, back: at - 1, stop: lessons.length, stay: at };
  return { at: Math.max(0, Math.min(lessons.length, places[step.go])), answers };
}

export function scoreOf({ answers }: Progress, lessons: readonly Lesson[]): { right: number; tried: number } {
  const chosen = lessons.flatMap(({ id, quiz }) => quiz?.options.find((option) => option.id === answers[id]) ?? []);
  return { right: chosen.filter(({ whyNot }) => !whyNot).length, tried: chosen.length };
}
