import type { Vm } from "../../knowledge/formats/vms.ts";
import { findVm } from "../../platform/catalogue.ts";
import { presentVm } from "../../present/explain/vm.ts";
import type { Request, Skill } from "../skill.ts";
import { explain } from "./explain.ts";

const ASKS_WHAT =
  /^(?:what(?:'?s| is| are| does)|explain) (?:an? |the )?(?:\d{1,4} ?[x×] ?)?[\w.-]{4,60}(?: mean)?\W{0,3}$/i;

function vmAskedAbout({ message, said, knowledge }: Request): Vm | undefined {
  return said.vmType && ASKS_WHAT.test(message.prose) ? findVm(said.vmType, knowledge) : undefined;
}

/** "What is m6gd.xlarge?" */
export const vm: Skill = {
  name: "vm",
  intent: "explain",
  claim: (request) => (vmAskedAbout(request) ? 1 : 0),
  answer(request) {
    const asked = vmAskedAbout(request);
    return asked ? { intent: "explain", reply: presentVm(asked) } : explain.answer(request);
  },
};
