import { isSlipFor } from "../../knowledge/spelling.ts";

const SHORTEST_CORRECTED = 5;

/** The known word that `typed` is one slip away from, or `typed` itself. Another ending makes another word: "shuffled". */
export function corrected(typed: string, known: readonly string[]): string {
  if (typed.length < SHORTEST_CORRECTED || known.includes(typed)) return typed;
  return known.find((word) => isSlipFor(typed, word) && !typed.startsWith(word.slice(0, -1))) ?? typed;
}
