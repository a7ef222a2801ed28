import * as z from "zod";
import type { Answer } from "../../contract/answer.ts";
import type { Facts } from "../../contract/facts.ts";
import { withCommas } from "../../contract/prose.ts";
import { Refusal } from "../../contract/refusal.ts";
import { rules } from "../../knowledge/formats/review.ts";
import type { Knowledge } from "../../knowledge/section.ts";
import { presentReview, type ReviewView } from "../../present/review/answer.ts";
import { correct } from "../../review/correct.ts";
import { reviewPaste, type Submission } from "../../review/paste-review.ts";
import { type Paste, readPaste } from "../../review/read/paste.ts";
import { isAlarm } from "../../review/review.ts";
import { asksFor, claimOnPaste, mayHoldSettings } from "../../review/wanted.ts";
import { factsAround } from "../../review/whereabouts.ts";
import { mergeFacts } from "../../understand/merge.ts";
import { type Message, readMessage } from "../../understand/message.ts";
import { findSecrets, maskSecrets } from "../../understand/secrets.ts";
import type { Request, Skill } from "../skill.ts";

const NAME = "review";
const MOST_SETTINGS = 1000;
/** What a follow-up may say to have the last config reviewed again. */
const WHEREABOUTS =
  /^(?:platform|release|sparkVersion|deployMode|language|udfs|kubernetesService|cloud|location|nodes|vmType|\w+PerNode|quota\w+|dataGb|shuffleGb)$/;

/** `length` tells this turn's kept text from that of a later paste. */
const memoSchema = z.object({
  secrets: z.number(),
  length: z.number(),
  isFile: z.boolean(),
  isProperties: z.boolean(),
  extension: z.string().optional(),
});

const pastes = new WeakMap<Message, Paste>();

function pasteIn(message: Message, knowledge: Knowledge): Paste {
  const paste = pastes.get(message) ?? readPaste(maskSecrets(message.text), knowledge, message.fileName);
  pastes.set(message, paste);
  return paste;
}

const holdsConfig = ({ entries, slips }: Paste): boolean => entries.length + slips.length > 0;

function newSubmission(
  request: Pick<Request, "message" | "said" | "before" | "defaults" | "knowledge">,
): Submission & { learned: Facts } {
  const { message, said, before, defaults, knowledge } = request;
  const paste = pasteIn(message, knowledge);
  if (paste.entries.length > MOST_SETTINGS) {
    const counts = `${withCommas(paste.entries.length)} settings, and I review at most ${withCommas(MOST_SETTINGS)}`;
    throw new Refusal("too-large", `That holds ${counts}. Send one job's config at a time.`);
  }
  const around = factsAround(paste, before, knowledge);
  // What was taken for a fact but was a setting's value goes back to what the thread knew.
  const mistaken = Object.keys(said).filter((name) => !Object.hasOwn(around, name));
  const earlier = new Map(Object.entries(before));
  const learned: Facts = { ...Object.fromEntries(mistaken.map((name) => [name, earlier.get(name)])), ...around };
  const secrets = findSecrets(message.text).filter(({ certain }) => certain).length;
  return {
    text: paste.text,
    fileName: message.fileName,
    secrets,
    learned,
    facts: withDefaults(mergeFacts(before, around), defaults),
  };
}

/** A default may name the platform and its version. Default hardware would raise alarms about nodes that nobody named. */
function withDefaults(facts: Facts, { platform, release, sparkVersion }: Facts): Facts {
  return facts.platform === undefined || facts.platform === platform
    ? { platform, ...(!facts.sparkVersion && !facts.release && { release, sparkVersion }), ...facts }
    : facts;
}

function keptSubmission({ history, kept, facts, defaults, message }: Request): Submission {
  const memo = memoSchema.safeParse(history.findLast(({ skill }) => skill === NAME)?.memo).data;
  if (!memo) {
    const where = message.fileName ? "that file" : "that";
    const forms = "a spark-submit line, spark-defaults.conf, builder code, or cluster JSON or YAML";
    throw new Refusal("no-config", `I found no Spark settings in ${where}. Paste ${forms}.`);
  }
  if (kept?.length !== memo.length) {
    throw new Refusal("expired", "I no longer have that config: I keep only the latest, for an hour. Paste it again.");
  }
  const fileName = memo.isProperties
    ? "spark-defaults.conf"
    : memo.isFile
      ? `upload${memo.extension ?? ""}`
      : undefined;
  return { text: kept, fileName, secrets: memo.secrets, facts: withDefaults(facts, defaults) };
}

function viewOf({ choice, message }: Request): ReviewView {
  const [show = asksFor(message.prose), page = "0"] = choice?.split("-") ?? [];
  return { show: show === "corrected" || show === "upgrade" ? show : "review", page: Number(page) };
}

function answer(request: Request): Answer {
  const { message, knowledge } = request;
  const paste = pasteIn(message, knowledge);
  const isNew = holdsConfig(paste);
  const fresh = isNew ? newSubmission(request) : undefined;
  const submission = fresh ?? keptSubmission(message.fileName ? { ...request, history: [] } : request);
  const review = reviewPaste(submission, knowledge, isNew ? paste : undefined);
  const correction = review.findings.some(isAlarm) ? correct(submission, review, knowledge) : undefined;
  const view = viewOf(request);
  const { text, secrets, fileName } = submission;
  const extension = /\.(?:json|ya?ml)$/i.exec(fileName ?? "")?.[0];
  // With a new paste the findings come first, whatever else was asked for.
  const showsFindings = isNew && (view.show === "corrected" || correction !== undefined);
  return {
    ...presentReview(review, correction, showsFindings ? { show: "review", page: 0 } : view),
    learned: fresh?.learned,
    keep: fresh?.text,
    memo: {
      secrets,
      length: text.length,
      isFile: fileName !== undefined,
      isProperties: review.paste.isProperties,
      extension,
    },
  };
}

function claimOnFollowUp({ history, message, said }: Request): number {
  if (!history.some(({ skill }) => skill === NAME) || message.text.length > 300) return 0;
  const isNext = history.at(-1)?.skill === NAME;
  const asked = asksFor(message.prose);
  if (asked === "corrected" || (asked === "upgrade" && isNext)) return 1;
  const facts = Object.keys(said);
  const asksAnew =
    /^(?:size|fit|wizard)\b|\b(?:how (?:many|long|much|big)|what (?:size|cluster|should|is)|cost|why)\b/i.test(
      message.prose,
    );
  return isNext && facts.length > 0 && facts.every((name) => WHEREABOUTS.test(name)) && !asksAnew ? 1 : 0;
}

function recognise(text: string, knowledge: Knowledge): string[] {
  const submission = newSubmission({ message: readMessage(text), said: {}, before: {}, defaults: {}, knowledge });
  return reviewPaste(submission, knowledge).findings.map(({ id }) => id);
}

export const review: Skill = {
  name: NAME,
  intent: "review",
  claim(request) {
    const { message, knowledge, said } = request;
    const paste = mayHoldSettings(message) ? pasteIn(message, knowledge) : undefined;
    if (paste && holdsConfig(paste)) return claimOnPaste(message, paste, said);
    return /\.(?:conf|properties)$/i.test(message.fileName ?? "") ? 1 : claimOnFollowUp(request);
  },
  answer,
  recognisers: [{ section: rules, recognise }],
};
