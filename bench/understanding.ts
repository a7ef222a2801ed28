// Scores the bot's reading of messages that its vocabulary was never tuned on. Pass another file to score that one.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { parse } from "yaml";
import * as z from "zod";
import { ask } from "../test/support/chat.ts";

const caseSchema = z.object({
  text: z.string(),
  intent: z.array(z.string()),
  facts: z.record(z.string(), z.unknown()).optional(),
});

const { values, positionals } = parseArgs({ options: { misses: { type: "boolean" } }, allowPositionals: true });
const file = positionals[0] ?? "bench/cases/understanding.yaml";
const cases = z.array(caseSchema).parse(parse(readFileSync(file, "utf8")));

/** Numbers may differ by 2%, as a size in MB does from its label in GB. */
function agrees(read: unknown, label: unknown): boolean {
  return typeof label === "number" ? Math.abs(Number(read) - label) <= 0.02 * Math.abs(label) : read === label;
}

const marks = new Map<string, boolean[]>();

function mark(figure: string, right: boolean, miss: string): void {
  marks.set(figure, [...(marks.get(figure) ?? []), right]);
  if (!right && values.misses) console.log(`${figure}: ${miss}`);
}

for (const { text, intent, facts } of cases) {
  const answer = await ask(text);
  const read = new Map(Object.entries(answer.facts));
  mark("intent", intent.includes(answer.intent), `${answer.intent}, not ${intent}: ${text}`);
  if (intent.includes("other")) mark("off topic, and told so", answer.intent === "other", text);
  else mark("on topic, and answered", answer.intent !== "other", text);
  if (!facts) continue;
  const right = Object.entries(facts).every(([key, label]) => agrees(read.get(key), label));
  mark("facts, all of a message's right", right, `${JSON.stringify(answer.facts)}: ${text}`);
}

for (const [figure, results] of marks) {
  const right = results.filter(Boolean).length;
  console.log(`${(right / results.length).toFixed(2)}  ${figure} (${right} of ${results.length})`);
}
