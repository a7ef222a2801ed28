import type { Answer } from "../../contract/answer.ts";
import { applicationNamedIn } from "../../eventlog/application-id.ts";
import { logPlaces } from "../../knowledge/formats/eventlog.ts";
import { presentAnyPlace, presentPlace } from "../../present/eventlog/places.ts";
import type { Request, Skill } from "../skill.ts";

const LONGEST_QUESTION = 300;
const EVENT_LOG = /\b(event[ -]?logs?|spark (history )?logs?|history (server )?(logs?|files?))\b/i;
const SEEKS =
  /\b(where|find|get|download|locat\w+|enable|turn on|export|fetch|grab|stored?|path|send|upload|give|share)\b/i;
const ASKS_TO_ANALYSE = /^(?:(?:can|could|would) you |please )*(?:analy[sz]e|read|check|look at|review)\b/i;
const BARE_COMMAND =
  /^((can|could|would) you |please )*(analy[sz]e|profile|event[ -]?logs?)( (my|our|this|the|a|last|spark|event|job|run|logs?|app|application|for me|please))*[.?!]?$/i;
const ONLY_A_PLATFORM = /^((and|on|for|in|what about|how about|we use|we are on) )*[a-z8]+( serverless)?[.?]?$/i;
const IS_LARGE = /\b(too (big|large)|huge|\d ?gb)\b/i;
const IS_SAFE = /\b(safe|secure|sensitive|secrets?|privacy)\b/i;
const EVENT_LINE = /^\{ ?"Event" ?: ?"SparkListener/m;

function claim({ message, history, said }: Request): number {
  const { text, prose } = message;
  if (EVENT_LINE.test(text.slice(0, 2000))) return 1;
  const application = applicationNamedIn(text);
  if (application) return application.plainly ? 1 : 0.3;
  if (text.length > LONGEST_QUESTION) return 0;
  if (history.at(-1)?.skill === findLog.name && said.platform && ONLY_A_PLATFORM.test(prose)) return 1;
  const wanted = EVENT_LOG.test(prose) && (SEEKS.test(prose) || ASKS_TO_ANALYSE.test(prose));
  return wanted || BARE_COMMAND.test(prose) ? 1 : 0;
}

function openingFor({ message: { text, prose } }: Request): string | undefined {
  if (EVENT_LINE.test(text)) return "Those are lines of an event log. I need the whole log, as a file.";
  const application = applicationNamedIn(text);
  if (application)
    return `I can't fetch \`${application.id}\`: the admin has set no History Server (\`SPARK_HISTORY_URL\`). Send me its event log.`;
  if (IS_LARGE.test(prose)) return "Compress a large log with zstd or gzip, and send it that way: I read it packed.";
  if (IS_SAFE.test(prose)) {
    return "A log holds the run's settings, which can include secrets. I delete my copy once it is read, and mask secrets in the few names that I keep for an hour. An upload also stays in this chat's files.";
  }
  if (!ASKS_TO_ANALYSE.test(prose)) return undefined;
  return "Send me the run's event log, and I will say what slowed it, what it cost and the right size for next time.";
}

function answer(request: Request): Answer {
  const places = request.knowledge.get(logPlaces);
  const platform = request.facts.platform ?? request.defaults.platform;
  const place = places.find(({ id }) => id === platform);
  const opening = openingFor(request);
  if (!place) return { intent: "analyze", reply: presentAnyPlace(places, opening) };
  const assumed = request.facts.platform ? undefined : { platform };
  return {
    intent: "analyze",
    reply: presentPlace(place, opening),
    results: { assumed },
    entry: `eventlog/places/${place.id}`,
  };
}

/** Answers whoever wants a log analysed and has not sent one. */
export const findLog: Skill = { name: "find-log", intent: "analyze", claim, answer };
