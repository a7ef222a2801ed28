import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { trusting } from "../../adapters/messaging/http.ts";
import { piecesOf } from "../../adapters/messaging/pages.ts";
import { withoutMentions } from "../../adapters/slack/messages.ts";
import { slackMessage, slackPages } from "../../adapters/slack/pages.ts";
import { cardOf, teamsPages } from "../../adapters/teams/cards.ts";
import { quoted } from "../../src/contract/prose.ts";
import type { Block, Reply } from "../../src/contract/reply.ts";
import { blockFaults, textOfBlocks } from "../support/block-kit.ts";
import { argumentsOf } from "../support/fake-slack.ts";
import { cardFaults } from "../support/fake-teams.ts";
import { objectsIn } from "../support/loopback.ts";
import { seenOnSlack } from "../support/slack-driver.ts";
import { botSaying, onSlack, onTeams, PLATFORMS } from "../support/surfaces.ts";
import { seenOnTeams } from "../support/teams-driver.ts";

const tokenFor = (id: string) => `token-${id}`;

const unit = fc.constantFrom("§", "§ ", "§\n", "<&§", "§😀", "`§` ", "**§** ", '"§\\', "{{§");
const prose = fc.tuple(unit, fc.oneof(fc.nat(30), fc.nat(4000))).map(([text, times]) => text.repeat(times));
const choices = fc
  .nat(40)
  .map((count) => Array.from({ length: count }, (_, at) => ({ id: `c${at}`, label: "x".repeat(39) })));
const block: fc.Arbitrary<Block> = fc.oneof(
  fc.record({ kind: fc.constantFrom("heading", "text", "note", "invite"), text: prose }),
  fc.record({ kind: fc.constant("code"), language: fc.constant("yaml"), code: prose }),
  fc.record({ kind: fc.constant("list"), items: fc.array(prose, { maxLength: 4 }) }),
  fc.record({
    kind: fc.constant("fields"),
    fields: fc.array(fc.record({ label: fc.constant("L"), value: prose }), { maxLength: 4 }),
  }),
  fc.record({ kind: fc.constantFrom("buttons", "menu"), label: fc.constant("More"), choices }),
);
const marks = (text: string) => text.split("§").length - 1;

describe("any reply, however long", () => {
  const check = (draw: (reply: Reply) => { faults: string[]; text: string }[]) =>
    fc.assert(
      fc.property(fc.array(block, { maxLength: 5 }), (reply) => {
        const drawn = draw(reply);
        expect(drawn.flatMap(({ faults }) => faults)).toEqual([]);
        expect(marks(drawn.map(({ text }) => text).join())).toBe(marks(JSON.stringify(reply)));
      }),
      { seed: 7, numRuns: 60, endOnFailure: true },
    );

  test("keeps within Slack's limits and loses nothing", () =>
    check((reply) =>
      slackPages(reply, tokenFor).map((page) => {
        const { blocks } = slackMessage(page.reply, { audience: "channel", tokenFor }).content;
        return { faults: blockFaults(blocks), text: textOfBlocks(blocks) };
      }),
    ));

  test("keeps within Teams' limits and loses nothing", () =>
    check((reply) =>
      teamsPages(reply, { personal: false, tokenFor }).map((page) => {
        const card = cardOf(page, { personal: false, tokenFor });
        return { faults: cardFaults(card), text: seenOnTeams({ id: "", card }).text };
      }),
    ));
});

test("pieces join up to their text, each within its length and of whole characters", () => {
  const text = fc.string({ unit: fc.constantFrom("a", " ", "\n", "😀"), maxLength: 60 });
  fc.assert(
    fc.property(text, fc.integer({ min: 2, max: 9 }), (whole, longest) => {
      const pieces = piecesOf(whole, longest);
      return pieces.join("") === whole && pieces.every((piece) => piece.length <= longest && !/\p{Cs}/u.test(piece));
    }),
    { seed: 7 },
  );
});

test("a long config arrives whole in numbered parts, even past a response URL's five uses", async () => {
  const lines = Array.from({ length: 2500 }, (_, at) => `spark.setting.number${at} ${at}`);
  const setup = botSaying([{ kind: "code", language: "properties", code: lines.join("\n") }]);
  const [inSlack, inTeams] = [await onSlack(setup), await onTeams(setup)];
  await inSlack.seat({ channel: "data" }).command("x");
  await inTeams.seat().say("x");
  await Promise.all([inSlack.idle(), inTeams.idle()]);
  expect(inSlack.slack.posts.length).toBeGreaterThan(5);
  expect(inSlack.slack.posts.every(({ only }) => only)).toBe(true);
  for (const parts of [inSlack.slack.posts.map(seenOnSlack), inTeams.teams.posts.map(seenOnTeams)]) {
    expect(parts.map(({ text }) => text.split("\n")[0])).toEqual(
      parts.map((_, at) => `Part ${at + 1} of ${parts.length}`),
    );
    expect(parts.flatMap(({ text }) => text.split("\n").slice(1))).toEqual(lines);
  }
});

describe("a user's markup", () => {
  const typed = "<!channel> <@U1> <at>Ben</at> [a](https://example.com) <https://example.com|b> *c* {{DATE(x)}}";
  const text = quoted(typed);
  const reply: Reply = [
    ...(["heading", "text", "note", "invite"] as const).map((kind) => ({ kind, text })),
    { kind: "list", items: [text] },
    { kind: "fields", fields: [{ label: "Name", value: text }] },
    { kind: "code", language: "bash", code: `\`\`\`${typed}` },
  ];

  test.each(PLATFORMS)("is shown as it was typed in $name", async ({ open }) => {
    const shown = await (await open(botSaying(reply))).seat({ channel: "data" }).say("x");
    expect(shown.text.replaceAll("{``{", "{{").split(typed)).toHaveLength(reply.length + 1);
  });

  test("is escaped wherever Slack reads markup, and nothing unfurls", async () => {
    const { slack, seat } = await onSlack(botSaying(reply));
    await seat().say("x");
    const [sent] = slack.called("chat.postMessage").map(({ body }) => argumentsOf(body));
    const mrkdwn = [...objectsIn(sent.blocks)].filter(({ type }) => type === "mrkdwn");
    expect([sent, ...mrkdwn].map((each) => each.text).join()).not.toMatch(/[<>]/);
    expect(sent).toMatchObject({ unfurl_links: "false", unfurl_media: "false", parse: "none" });
  });
});

test.each(["<@", "<@a", "<!a|", " ", "<#a|b>"])("Slack's mentions are read in 200 KB of %j", (each) => {
  expect(withoutMentions(`${each.repeat(200_000 / each.length)} word`)).toMatch(/word$/);
});

test("a host is trusted by its whole name, over https", () => {
  const trust = trusting(["example.com", "*.example.com"]);
  const addresses = {
    "https://files.example.com/a": true,
    "https://example.com/a": true,
    "http://files.example.com/a": false,
    "https://notexample.com/": false,
    "https://example.com.example.org/": false,
    "https://example.com@example.org/": false,
    "https://files.example.com:8443/": false,
  };
  expect(Object.keys(addresses).map((address) => trust(new URL(address)))).toEqual(Object.values(addresses));
});
