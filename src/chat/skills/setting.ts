import { Refusal } from "../../contract/refusal.ts";
import { presentSetting } from "../../present/explain/setting.ts";
import { mentionsIn } from "../../settings/mention.ts";
import type { Skill } from "../skill.ts";

const LONGEST_QUESTION = 300;
const MOST_SETTINGS = 3;
/** The words of a question that asks only what a setting is. */
const ASKING =
  /\b(?:what|whats|is|are|does|do|the|a|an|of|for|in|on|and|or|vs|versus|default|defaults|value|means?|meaning|explain|about|tell|me|setting|settings|config|property|flag|option|exactly|actually|really|control|controls|used|it|its|spark|please|pls|difference|between|still|deprecated|valid|real|exists?|since|when|was|added|which|version|unit|units|can|i|be|set|changed?|at|runtime|s|\d[\d.]*(?![a-z\d]))\b/gi;

/** Answers `what is spark.sql.files.maxPartitionBytes?` from the registry. */
export const setting: Skill = {
  name: "setting",
  intent: "explain",
  claim({ message: { text }, knowledge }) {
    if (text.length > LONGEST_QUESTION || !/spark\.|--\w|[a-z][A-Z]/.test(text)) return 0;
    const { keys, rest } = mentionsIn(text, knowledge);
    if (keys.length === 0 || keys.length > MOST_SETTINGS || /^\W*\d|[=:]\s*\S|\s{2}(?:\d|true|false)/.test(rest))
      return 0;
    const otherWords = rest.replace(ASKING, " ").match(/\w+/g)?.length ?? 0;
    // A topic may have been written for just this pair of settings.
    return otherWords > 0 ? 0.5 / otherWords : keys.length > 1 ? 0.8 : 1;
  },
  answer({ message, facts, knowledge }) {
    const keys = mentionsIn(message.text.slice(0, LONGEST_QUESTION), knowledge).keys.slice(0, MOST_SETTINGS);
    if (keys.length === 0) throw new Refusal("no-setting", "Name a setting, as in `what is spark.executor.memory?`");
    const url = "https://spark.apache.org/docs/latest/configuration.html";
    return {
      intent: "explain",
      reply: [
        ...keys.flatMap((key) => presentSetting(key, facts.sparkVersion, knowledge)),
        { kind: "links", links: [{ label: "Spark's configuration reference", url }] },
      ],
    };
  },
};
