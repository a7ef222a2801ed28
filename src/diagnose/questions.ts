import { ORDINALS } from "../contract/prose.ts";
import { type Check, checks, type FollowUp, followUps } from "../knowledge/formats/diagnosis.ts";
import { buildSearch } from "../knowledge/search.ts";
import type { Knowledge } from "../knowledge/section.ts";
import { tokensOf } from "../knowledge/terms.ts";
import { causeById } from "./fixes.ts";

export type Option = Check["options"][number];

/** Where the tree starts for a job that is slow. */
export const SLOW_CHECK = "slow";
/** The check that is made up on the spot from the suspects' own signs. */
const SIGNS = "signs";
const LEAST_COVERAGE = 0.4;
const LEAST_MARGIN = 0.2;

function signsCheck(suspects: readonly string[], knowledge: Knowledge): Check {
  const causes = suspects.flatMap((id) => causeById(id, knowledge) ?? []);
  return {
    id: SIGNS,
    question: "Which of these do you see?",
    look: causes.map(({ sign, look }) => `${sign}: see ${look.replace(/^(?=[A-Z])/, "the ")}.`).join("\n"),
    options: [
      ...causes.map(({ id, sign, title, names }) => ({ id, label: sign, words: [title, ...names], pointsTo: [id] })),
      {
        id: "none",
        label: "None of these",
        words: ["none", "neither", "nothing"],
        next: causes[0]?.severity === "error" ? "failing" : SLOW_CHECK,
      },
    ],
  };
}

export function checkById(id: string, suspects: readonly string[], knowledge: Knowledge): Check | undefined {
  return id === SIGNS ? signsCheck(suspects, knowledge) : knowledge.get(checks).find((check) => check.id === id);
}

/** How many of the suspects, counted from the likeliest, each have an answer of their own. */
function toldApartBy({ options }: Check, suspects: readonly string[]): number {
  const answers = suspects.map((id) => options.findIndex(({ pointsTo }) => pointsTo?.includes(id)));
  const firstUntold = answers.findIndex((answer, at) => answer < 0 || answers.indexOf(answer) < at);
  return firstUntold < 0 ? suspects.length : firstUntold;
}

/** The one question that best tells the suspects apart: one look in the UI if that will do, else a sign of each. */
export function bestCheck(suspects: readonly string[], knowledge: Knowledge): string {
  return knowledge.get(checks).find((check) => toldApartBy(check, suspects) === suspects.length)?.id ?? SIGNS;
}

/** The option that a typed answer means: its number, its place, or its words. */
export function optionTyped(text: string, { options }: Check, knowledge: Knowledge): Option | undefined {
  const [, number, ordinal = ""] =
    /^(?:option |#)?([1-9])\W?$|^(?:the )?([a-z]+)(?: one| option)?\W?$/i.exec(text) ?? [];
  const place = number ? Number(number) - 1 : ORDINALS.indexOf(ordinal.toLowerCase());
  const named = options.find(({ label }) => label.toLowerCase() === text.toLowerCase());
  if (named || options[place]) return named ?? options[place];
  const entries = options.map(({ id, label, words }) => ({ id, phrasings: [label, ...words] }));
  const none = options.find(({ id }) => id === "none");
  // These are denials with nothing after them, so a search has nothing to go on.
  if (none && /^(?:no|nope|none|neither)(?: of (?:these|those|them))?\W*$/i.test(text)) return none;
  const { hits, margin } = buildSearch(entries, knowledge)(text);
  const [best] = hits;
  return best && best.coverage >= LEAST_COVERAGE && margin >= LEAST_MARGIN
    ? options.find(({ id }) => id === best.id)
    : undefined;
}

/** Whether a person's words hold one of the phrases of a follow-up. */
export function says(prose: string, kind: FollowUp, knowledge: Knowledge): boolean {
  const spaced = (text: string): string => ` ${tokensOf(text).join(" ")} `;
  const said = spaced(prose);
  return knowledge.get(followUps)[kind].some((phrase) => said.includes(spaced(phrase)));
}
