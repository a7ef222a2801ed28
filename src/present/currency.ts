import type { Reply } from "../contract/reply.ts";

export const OTHER_MONEY =
  /[€£₹¥]|(?<![a-z])(?:eur|euros?|gbp|pounds?|quid|inr|rs|rupees?|lakhs?|jpy|yen|chf|cad|aud)\b/i;

/** For a reply that shows in dollars what was given in another currency. */
export function currencyNote(prose: string): Reply {
  const text = "I took your figure as US dollars, which my prices are in. I have no exchange rate.";
  return OTHER_MONEY.test(prose) ? [{ kind: "note", text }] : [];
}
