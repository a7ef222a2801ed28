import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { openDatabase } from "../../adapters/store/database.ts";
import { conversationSchema } from "../../src/chat/conversation.ts";
import { memorySchema } from "../../src/chat/memory/memory.ts";
import { feedbackSchema } from "../../src/chat/storage/records.ts";
import { buildReport } from "../../src/chat/storage/report.ts";
import { workspace } from "../support/people.ts";
import { scratchFolders } from "../support/scratch.ts";

const FIXTURES = "test/fixtures/store";
const WRITTEN = Date.parse("2026-12-24T12:05:00Z");
const folder = scratchFolders();

/** Each fixture is a dump of what a release stored. It is never edited: later releases must open it as it is. */
describe.each(readdirSync(FIXTURES))("a database of format %s", (name) => {
  async function open() {
    const path = join(folder(), "sparkfit.db");
    new Sqlite(path).exec(readFileSync(join(FIXTURES, name), "utf8")).close();
    const now = () => WRITTEN;
    const store = await openDatabase(path, now);
    return { ...workspace({ store, now }), store };
  }

  test("is read whole, with no field dropped", async () => {
    const { store } = await open();
    for (const [kind, schema] of [
      ["conversation", conversationSchema],
      ["channel", memorySchema],
      ["feedback", feedbackSchema],
    ] as const) {
      const values = (await store.list({ kind })).map(({ value }) => JSON.parse(value));
      expect(values.length).toBeGreaterThan(0);
      for (const value of values) expect(schema.parse(value)).toMatchObject(value);
    }
  });

  test("keeps its defaults, clusters, jobs and feedback", async () => {
    const { person, store } = await open();
    const ben = person("ben");
    expect((await ben.say("defaults", {})).text).toMatch(/EMR 7\.10[\s\S]*`ana`/);
    expect((await ben.say("fit prod", {})).cluster).toMatchObject({ nodes: 14, coresPerNode: 48 });
    expect((await ben.say("size orders_daily", {})).facts.runs).toMatchObject([{ minutes: 40, nodes: 4 }]);
    expect((await buildReport(store, 30, WRITTEN)).questions).toMatchObject([{ question: "what is spill?" }]);
  });

  test("lets each of its conversations go on", async () => {
    const ana = (await open()).person("ana");
    const say = (thread: string, text: string) => ana.say(text, { thread });
    expect((await say("wizard", "etl with joins")).facts).toMatchObject({ persona: "data-engineer", joins: true });
    expect((await say("size", "make it 2 TB")).facts).toMatchObject({ dataGb: 2048, deadlineMinutes: 120 });
    expect((await say("diagnosis", "that didn't help")).text).toMatch(/Next fix: data skew/);
    expect((await say("review", "corrected config")).text).toContain("spark.sql.shuffle.partitions=800");
    expect((await say("log", "under 20 minutes")).facts.runs?.[0]?.curve?.length).toBeGreaterThan(1);
    expect(await ana.deliver({ kind: "message", text: "help", eventId: "Ev1" })).toEqual([]);
  });
});
