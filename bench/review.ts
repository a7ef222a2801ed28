// Scores the review on labelled configs.
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import * as z from "zod";
import { ask } from "../test/support/chat.ts";

const keys = z.array(z.string()).default([]);
const casesSchema = z.array(z.object({ text: z.string(), flagged: keys, clean: keys }));

async function score(): Promise<void> {
  const cases = casesSchema.parse(parse(readFileSync("bench/cases/review.yaml", "utf8")));
  let [right, falseAlarms] = [0, 0];
  for (const { text, flagged, clean } of cases) {
    const { intent, findings = [] } = await ask(text);
    const alarms = findings.filter(({ severity }) => severity !== "note");
    const named = alarms.flatMap((finding) => finding.keys ?? []);
    const isFalse = flagged.length === 0 ? alarms.length > 0 : clean.some((key) => named.includes(key));
    const isRight = intent === "review" && !isFalse && flagged.every((key) => named.includes(key));
    right += Number(isRight);
    falseAlarms += Number(intent === "review" && isFalse);
    if (!isRight) console.log(`miss (${intent}: ${named.join(", ")}): ${text.split("\n")[0]}`);
  }
  console.log(`${right} of ${cases.length} right; ${falseAlarms} with a false alarm`);
}

await score();
