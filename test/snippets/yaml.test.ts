import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { yamlMapping } from "../../src/snippets/syntax/yaml.ts";

const LOOK_ALIKES = "on No y null ~ 3.5 1e3 e5 0x1f 0b1 010 1:30 2024-01-01 .inf << = a: - 19g 3.5.5".split(" ");
const text = fc.oneof(
  fc.constantFrom(...LOOK_ALIKES),
  fc.string({ unit: fc.constantFrom(..."aeny01.:/-_ #'\"\\\n\u0085\u2028"), maxLength: 6 }),
  fc.string({ unit: "grapheme" }),
);

test.each(["1.1", "1.2"] as const)("any text comes back as text in YAML %s", (version) => {
  fc.assert(
    fc.property(text, text, (key, value) => {
      fc.pre(key !== "<<");
      const members = { conf: { [key]: value }, list: [{ value, count: 2 }, value], none: {}, empty: [], on: true };
      expect(parse(yamlMapping(members), { version })).toEqual(members);
    }),
    { seed: 8, numRuns: 1000 },
  );
});

test("names, paths and sizes stand unquoted", () => {
  const spec = { memory: "19g", file: "local:///opt/job.py", version: "3.5", skipped: undefined };
  expect(yamlMapping({ spec })).toBe('spec:\n  memory: 19g\n  file: local:///opt/job.py\n  version: "3.5"');
});
