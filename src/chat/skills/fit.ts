import { fitHardware } from "../../fit/fit.ts";
import { type FitView, presentFit } from "../../present/fit/answer.ts";
import { unplacedMultiple } from "../../understand/unplaced.ts";
import type { Request, Skill } from "../skill.ts";
import { followUpIn } from "./follow-up.ts";

const NAME = "fit";

const followsFit = ({ history }: Request): boolean => history.at(-1)?.skill === NAME;

function followUpOf(request: Request): "why" | "use" | undefined {
  const asked = followsFit(request) ? followUpIn(request.message) : undefined;
  return asked === "why" || asked === "use" ? asked : undefined;
}

function viewOf(request: Request): FitView["show"] {
  const asked = request.choice === "why" ? "why" : followUpOf(request);
  if (asked) return asked;
  const onlyFormat = Object.keys(request.said).join() === "snippetFormat";
  return onlyFormat && followsFit(request) ? "snippet" : "layout";
}

export const fit: Skill = {
  name: NAME,
  intent: "fit",
  claim: (request) => (followUpOf(request) ? 1 : 0),
  answer(request) {
    const { message, said, facts, defaults, knowledge, history, today } = request;
    return presentFit(fitHardware(facts, defaults, knowledge), {
      show: viewOf(request),
      format: facts.snippetFormat ?? defaults.snippetFormat,
      earlier: history.findLast(({ skill }) => skill === NAME)?.memo,
      unplaced: unplacedMultiple(message.prose, said, knowledge),
      today,
    });
  },
};
