import fc from "fast-check";
import { expect, test } from "vitest";
import { keysOf, rowIn, tableOf } from "../../src/knowledge/table.ts";

test("a table finds what a Map of the same rows does", () => {
  const key = fc.stringMatching(/^[ab.!+~]{0,4}$/);
  const rows = fc.uniqueArray(fc.tuple(key, fc.array(fc.string())), { selector: ([name]) => name });
  fc.assert(
    fc.property(rows, key, (written, asked) => {
      const [table, map] = [tableOf(written), new Map(written)];
      for (const each of [asked, ...map.keys()]) expect(rowIn(table, each)).toEqual(map.get(each));
      expect(new Set(keysOf(table))).toEqual(new Set(map.keys()));
    }),
    { seed: 1 },
  );
});
