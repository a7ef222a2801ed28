import * as z from "zod";
import { document, entries, type Section } from "../section.ts";
import { idSchema } from "./shapes.ts";

const phrases = z.array(z.string().min(1));

/** Words that mean the same to a search. Any form of a word will do: "crawl" covers "crawling". */
export const synonyms = entries(
  "synonyms",
  z.strictObject({
    id: idSchema,
    words: phrases.min(1).describe("Words or phrases that stand for one another."),
    numbers: z
      .strictObject({ from: z.number(), to: z.number().optional() })
      .optional()
      .describe("Bare numbers in this range mean the same too."),
  }),
);

/** The little English that a search needs. */
export const grammar = document(
  "grammar",
  z.strictObject({
    stopWords: phrases.describe("Words that say nothing of the subject."),
    generalWords: phrases.describe('Words that could be asked of any subject, and so pick no topic alone: "better".'),
    clauseBreaks: phrases.describe("Words that end a denial, as punctuation does."),
    denyNext: phrases.describe('Phrases that deny the words after them: "no spill".'),
    denyPrevious: phrases.describe('Phrases that deny the words before them: "spill is zero".'),
  }),
);

export const searchSections: Section<unknown>[] = [synonyms, grammar];
