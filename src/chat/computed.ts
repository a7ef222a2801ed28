import { symptomIndexes } from "../diagnose/symptoms.ts";
import { complaintModel } from "../diagnose/trouble.ts";
import { likenessIndex } from "../explain/likeness.ts";
import { topicIndex } from "../explain/lookup.ts";
import type { Section } from "../knowledge/section.ts";
import { stemmedPhrases } from "../knowledge/terms.ts";
import { settingTable } from "../settings/registry.ts";
import { intentModel } from "../understand/intent.ts";

/** What is too slow to work out at start-up, so the build does it. */
export const computedSections: Section<unknown>[] = [
  intentModel,
  complaintModel,
  ...symptomIndexes,
  topicIndex,
  likenessIndex,
  stemmedPhrases,
  settingTable,
];
