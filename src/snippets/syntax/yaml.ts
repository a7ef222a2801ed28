import { type Data, indented, isList, type Members, membersOf } from "./data.ts";

/** A name, a path, a size such as 19g or a version such as 3.5.5. All else is quoted. */
const PLAIN = /^(?:[a-z/][\w./-]*(?::[\w./-]+)?|\d+[kmgt]|\d+\.\d+\.\d+)$/i;
/** Kubernetes reads YAML 1.1, in which these are booleans, null or numbers. */
const NOT_TEXT = /^(?:y|n|yes|no|on|off|true|false|null|e-?\d+)$/i;
/** JSON leaves these as they are, and YAML forbids them or takes them for line breaks. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

function yamlString(text: string): string {
  if (PLAIN.test(text) && !NOT_TEXT.test(text)) return text;
  return JSON.stringify(text).replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function yamlValue(value: Data): string {
  if (typeof value === "string") return yamlString(value);
  if (typeof value !== "object") return String(value ?? null);
  if (!isList(value)) return yamlMapping(value);
  return value.map((item) => `- ${indented(yamlValue(item)).trimStart()}`).join("\n") || "[]";
}

/** In block style. Written out because the `yaml` library takes longer to load, and to run, than a whole answer. */
export function yamlMapping(members: Members): string {
  const lines = membersOf(members).map(([key, value]) =>
    typeof value === "object"
      ? `${yamlString(key)}:\n${indented(yamlValue(value))}`
      : `${yamlString(key)}: ${yamlValue(value)}`,
  );
  return lines.join("\n") || "{}";
}
