import { describe, expect, test } from "vitest";
import { memoryStore } from "../../adapters/store/memory.ts";
import type { FileReader } from "../../src/chat/files.ts";
import { now, testBot } from "../support/chat.ts";
import { until } from "../support/driver.ts";
import { workspace } from "../support/people.ts";
import { onSlack, PLATFORMS } from "../support/surfaces.ts";

/** A reader that goes on until the test lets it finish. */
function slowReader() {
  const held = { report: (_line: string) => {}, finish: () => {} };
  const files: FileReader = {
    fromHistory: () => undefined,
    read: (_attachments, progress) =>
      new Promise((resolve) => {
        held.report = progress;
        held.finish = () =>
          resolve({ kind: "log", answer: () => ({ intent: "analyze", reply: [{ kind: "text", text: "Healthy." }] }) });
        progress("Reading: 10%");
      }),
  };
  return { files, held };
}

const showing = (person: { last(): { id: string; text: string } }, text: string) =>
  until(text, () => {
    try {
      return person.last().text.includes(text) && person.last();
    } catch {
      return false;
    }
  });

describe.each(PLATFORMS)("$name", ({ open }) => {
  test("one message shows the progress and then the answer", async () => {
    const { files, held } = slowReader();
    const ana = (await open({ bot: testBot({ files }) })).seat();
    const answer = ana.upload("LICENSE");
    const { id } = await showing(ana, "10%");
    held.report("Reading: 60%");
    expect((await showing(ana, "60%")).id).toBe(id);
    held.finish();
    expect(await answer).toMatchObject({ id, text: "Healthy." });
  });

  test("work whose process died is reported in the place of its progress", async () => {
    const { files, held } = slowReader();
    const store = memoryStore(now);
    const later = testBot({ store, now: () => now() + 60_000 });
    let claiming = false;
    const claimInterrupted = async (prefix: string) => {
      const claims = claiming ? await later.claimInterrupted(prefix) : [];
      claiming &&= claims.length === 0;
      return claims;
    };
    const bot = { ...testBot({ store, files }), claimInterrupted };
    const { seat } = await open({ bot, patience: { interruptedMs: 20 } });

    const ana = seat();
    const notice = ana.upload("LICENSE");
    const { id } = await showing(ana, "10%");
    held.report("Reading: 60%");
    await showing(ana, "60%");
    claiming = true;
    expect(await notice).toMatchObject({ id, text: expect.stringContaining("Send it again") });
    held.finish();
  });
});

test("someone whom an outage left with no answer is told once it is over", async () => {
  const { bot, wait, store } = workspace();
  const { slack, seat, failures } = await onSlack({ bot, patience: { interruptedMs: 20 } });
  const ana = seat();
  slack.fail(/^chat\./, 503);
  await slack.deliver("events_api", ana.payloads.message("help"));
  await until("the answer to fail", () => failures.length === 1);
  wait(21_000);
  await until("the first notice to fail", () => failures.length === 2);
  slack.mend();
  wait(21_000);
  await showing(ana, "Ask me again");
  await expect.poll(() => store.list({ kind: "work" })).toEqual([]);
  expect(slack.posts).toHaveLength(1);
});

test("a notice that Slack refuses for good is not tried again", async () => {
  const { bot, wait, store } = workspace();
  const { slack, seat, failures } = await onSlack({ bot, patience: { interruptedMs: 20 } });
  slack.fail(/^chat\./, { error: "channel_not_found" });
  await slack.deliver("events_api", seat().payloads.message("help"));
  await until("the answer to fail", () => failures.length === 1);
  wait(21_000);
  await until("the notice to fail", () => failures.length === 2);
  expect(await store.list({ kind: "work" })).toEqual([]);
});
