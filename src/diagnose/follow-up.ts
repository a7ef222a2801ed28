import type { Facts } from "../contract/facts.ts";
import type { Knowledge } from "../knowledge/section.ts";
import { commandOf } from "../understand/commands.ts";
import type { Message } from "../understand/message.ts";
import { statesOnlyFacts } from "../understand/only-facts.ts";
import { readWords } from "../understand/words.ts";
import type { Inquiry } from "./inquiry.ts";
import type { Opening } from "./opening.ts";
import { checkById, type Option, optionTyped, says } from "./questions.ts";

/** What a press or a typed reply does to the inquiry before it. */
export type Step =
  | { kind: "answer"; option: Option }
  | { kind: "unsure" | "noHelp" | "solved" | "fixes" | "confirm" | "nodes" | "newFacts" };

/** A longer message is a new question, unless it is about the same cause. */
const LONGEST_REPLY = 160;
const ASKS_CONCEPT = /^(?:what(?:'?s| is| are| does)|how does|difference|explain|define)\b/i;
const JOB_FACTS: ReadonlySet<string> = new Set<keyof Facts>([
  "platform",
  "language",
  "sparkVersion",
  "release",
  "cloud",
  "location",
  "kubernetesService",
  "shuffleGb",
  "withdrawn",
]);

/** "What is spill?" asks about a concept, whatever trouble its words name. */
export function asksConcept({ text, prose }: Message): boolean {
  return prose === text && ASKS_CONCEPT.test(text);
}

/** "Will the files be huge?" is about trouble that nobody has yet. "Will more memory help?" is not. */
export function asksForecast({ prose }: Message): boolean {
  return /(?:^|[.,] )will [^.?]{1,80}\?$/i.test(prose) && !/\b(?:help|fix|solve|stop)\b/i.test(prose);
}

/** The step that a typed message means. None if it starts afresh, as a paste or a different symptom does. */
export function stepTyped(
  message: Message,
  said: Facts,
  inquiry: Inquiry,
  opening: Opening,
  knowledge: Knowledge,
): Step | undefined {
  const { text, prose } = message;
  const [suspect] = inquiry.suspects;
  const [now] = opening.inquiry.suspects;
  if (
    suspect !== undefined &&
    now === suspect &&
    says(`${text.slice(0, LONGEST_REPLY)}\n${prose}`, "noHelp", knowledge)
  )
    return { kind: "noHelp" };
  if (text.length > LONGEST_REPLY) return undefined;

  const check = inquiry.check === undefined ? undefined : checkById(inquiry.check, inquiry.suspects, knowledge);
  if (check && says(prose, "unsure", knowledge) && !opening.symptoms.sure) return { kind: "unsure" };
  if ((asksConcept(message) || commandOf(message) !== undefined) && !says(prose, "noHelp", knowledge)) return undefined;
  const option = check && optionTyped(text, check, knowledge);
  // An answer that names a cause outright is taken at its word, even where the tree would ask on.
  const namesCause = opening.basis !== "symptoms" || opening.symptoms.sure;
  if (option && (!namesCause || option.pointsTo?.includes(now ?? ""))) return { kind: "answer", option };
  if (opening.basis !== "symptoms") return undefined;

  const facts = Object.keys(said);
  const onlyJobFacts = facts.every((fact) => JOB_FACTS.has(fact));
  if (suspect !== undefined) {
    const kind = (["noHelp", "solved", "fixes", "confirm", "nodes"] as const).find((each) =>
      says(prose, each, knowledge),
    );
    if (kind === "nodes" && !onlyJobFacts) return undefined;
    if (kind && !(kind === "noHelp" && namesCause)) return { kind };
  }
  const saysNoMore = now === undefined || statesOnlyFacts(readWords(prose, knowledge), knowledge);
  return facts.length > 0 && onlyJobFacts && saysNoMore ? { kind: "newFacts" } : undefined;
}
