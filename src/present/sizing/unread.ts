import { applicable } from "../../contract/applicable.ts";
import type { Facts } from "../../contract/facts.ts";
import { familyNamedIn } from "../../platform/family.ts";
import type { Advice } from "../../sizing/size.ts";
import { formatUsd } from "../../spark/units.ts";
import { unplacedMultiple } from "../../understand/unplaced.ts";
import { leftOutWords } from "../cluster/unplaced.ts";
import { OTHER_MONEY } from "../currency.ts";

export const DUE_BY_CLOCK =
  /\b(?:by|before|due(?: at| by)?) (?:\d{1,2}(?::\d\d)? ?[ap]m|\d{1,2}:\d\d|tomorrow|tonight|(?:the )?morning|noon|midnight|eod)\b/i;

const NO_CLOCK =
  "**This leaves out your deadline**, as I don't know your clock. Say how long it has, as in `due in 4h`.";

function otherMoney(prose: string, { budgetUsd }: Facts): string | undefined {
  if (budgetUsd === undefined || !OTHER_MONEY.test(prose)) return undefined;
  return `**I took your budget as ${formatUsd(budgetUsd)}:** my prices are in US dollars, and I have no exchange rate. Give it in dollars to correct that.`;
}

function bareFamily(prose: string, { vmType }: Facts, { job, machine }: Advice): string | undefined {
  const members = vmType ? [] : familyNamedIn(prose, job.target.knowledge);
  const distance = ({ cores }: { cores: number }): number => Math.abs(cores - machine.cores);
  const [nearest] = members.toSorted((a, b) => distance(a) - distance(b));
  if (!nearest || nearest.family === machine.family) return undefined;
  return `**This leaves out ${nearest.family}**, which is a family of machines. To size on one, name it in full: \`on ${nearest.type}\`.`;
}

/** What a message said that the advice could not use as it was meant, so that nothing is dropped in silence. */
export function unreadIn(prose: string, said: Facts, advice: Advice): string[] {
  return applicable([
    said.deadlineMinutes === undefined && DUE_BY_CLOCK.test(prose) && NO_CLOCK,
    otherMoney(prose, said),
    bareFamily(prose, said, advice),
    leftOutWords(unplacedMultiple(prose, said, advice.job.target.knowledge)),
  ]);
}
