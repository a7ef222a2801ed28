import { afterEach, beforeEach, describe, expect, test } from "vitest";
import type { Database } from "../../adapters/store/database.ts";
import type { Store, Write } from "../../src/chat/storage/store.ts";

type Opened = Store & Partial<Pick<Database, "close">>;

/** What every store must do. `open` gives an empty one on the clock that it is handed. */
export function storeContract(name: string, open: (now: () => number) => Promise<Opened>) {
  describe(`${name} store`, () => {
    const start = Date.parse("2026-01-01");
    let time: number;
    let store: Opened;
    const address = { tenant: "slack:T1", kind: "conversation", key: "a" } as const;
    const write = (change: Partial<Write> = {}): Write => ({ ...address, value: '"x"', ...change });

    beforeEach(async () => {
      time = start;
      store = await open(() => time);
    });
    afterEach(() => store.close?.());

    test("gives back what was written, whatever its characters", async () => {
      const value = JSON.stringify("naïve 数据 🔥 '; drop table x; -- \u0000 $1 ?");
      await store.write([write({ value, owner: "U1" })]);
      expect(await store.get(address)).toMatchObject({ ...address, value, owner: "U1", revision: 1, updatedAt: start });
    });

    test("keeps tenants and kinds apart", async () => {
      await store.write([write()]);
      expect(await store.get({ ...address, tenant: "slack:T2" })).toBeUndefined();
      expect(await store.get({ ...address, kind: "kept" })).toBeUndefined();
      expect(await store.list({ tenant: "slack:T2" })).toEqual([]);
      expect(await store.remove({ tenant: "slack:T2" })).toBe(0);
    });

    test("writes only at the expected revision", async () => {
      expect(await store.write([write({ expected: 1 })])).toBe(false);
      expect(await store.write([write({ expected: 0 })])).toBe(true);
      expect(await store.write([write({ expected: 0 })])).toBe(false);
      expect(await store.write([write({ expected: 1, value: '"y"' })])).toBe(true);
      expect(await store.write([write({ expected: 1, value: '"z"' })])).toBe(false);
      expect(await store.get(address)).toMatchObject({ value: '"y"', revision: 2 });
    });

    test("writes all or none", async () => {
      await store.write([write({ key: "b" })]);
      expect(await store.write([write(), write({ key: "b", expected: 0 }), write({ key: "c" })])).toBe(false);
      expect((await store.list({})).map(({ key }) => key)).toEqual(["b"]);
    });

    test("of many writers at one revision, one wins and the rest leave no trace", async () => {
      const racers = Array.from({ length: 20 }, (_, n) => [
        write({ kind: "kept", key: `k${n}` }),
        write({ expected: 0 }),
      ]);
      const saved = await Promise.all(racers.map((writes) => store.write(writes)));
      expect(saved.filter(Boolean)).toHaveLength(1);
      expect(await store.list({ kind: "kept" })).toMatchObject([{ key: `k${saved.indexOf(true)}` }]);
    });

    test("counts every unconditional write, in whichever order they name their records", async () => {
      const pair = [write(), write({ key: "b" })];
      await Promise.all(Array.from({ length: 30 }, (_, n) => store.write(n % 2 ? pair : pair.toReversed())));
      expect((await store.list({})).map(({ revision }) => revision)).toEqual([30, 30]);
    });

    test("an expired record is gone, and its key is free again", async () => {
      await store.write([write({ expiresAt: start + 1000 })]);
      await store.write([write({ expiresAt: start + 1000 })]);
      expect(await store.get(address)).toMatchObject({ expiresAt: start + 1000 });
      time += 1000;
      expect(await store.get(address)).toBeUndefined();
      expect(await store.write([write({ expected: 2 })])).toBe(false);
      expect(await store.write([write({ expected: 0 })])).toBe(true);
      expect(await store.get(address)).toMatchObject({ revision: 1 });
    });

    test("lists latest first, and removes by owner or revision", async () => {
      for (const [key, owner] of [
        ["a", "U1"],
        ["b", "U2"],
        ["c", "U1"],
        ["d", "U1"],
      ]) {
        time += 1;
        await store.write([write({ key, owner })]);
      }
      expect((await store.list({ owner: "U1" }, 2)).map(({ key }) => key)).toEqual(["d", "c"]);
      expect(await store.remove({ key: "b", revision: 2 })).toBe(0);
      expect(await store.remove({ tenant: address.tenant, owner: "U1" })).toBe(3);
      expect(await store.list({})).toMatchObject([{ key: "b" }]);
    });

    test("a sweep deletes all that has expired, and nothing else", async () => {
      await store.write(Array.from({ length: 1100 }, (_, n) => write({ key: `old${n}`, expiresAt: start + 5 })));
      await store.write([write({ key: "young", expiresAt: start + 50 }), write({ key: "lasting" })]);
      time += 10;
      expect(await store.sweep()).toBe(1100);
      time = start;
      expect((await store.list({})).map(({ key }) => key).sort()).toEqual(["lasting", "young"]);
    });
  });
}
