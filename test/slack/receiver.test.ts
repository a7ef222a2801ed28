import { createHmac } from "node:crypto";
import { isValidSlackRequest } from "@slack/bolt";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SLACK, signed } from "../support/fake-slack.ts";
import { botSaying, onSlack } from "../support/surfaces.ts";

async function endpoint() {
  const { bot, heard } = botSaying();
  const { slack } = await onSlack({ bot });
  const post = async (request: RequestInit) => {
    const response = await fetch(`${slack.state.target}/slack/events`, { method: "POST", ...request });
    return { status: response.status, text: await response.text() };
  };
  return { post, heard };
}

test("Slack's checks of the address and the certificate are answered, and the first only when signed", async () => {
  const { post, heard } = await endpoint();
  const check = { type: "url_verification", challenge: "abc" };
  expect(await post(signed("events_api", check))).toEqual({ status: 200, text: '{"challenge":"abc"}' });
  expect(await post(signed("events_api", check, { secret: "another" }))).toEqual({ status: 401, text: "" });
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  expect(await post({ headers, body: "command=/spark&text=help&ssl_check=1" })).toEqual({ status: 200, text: "" });
  expect(heard).toEqual([]);
});

test("what is too large, dated in the future or meant for no listener is refused", async () => {
  const { post, heard } = await endpoint();
  const command = { command: "/spark", text: "help", team_id: "T1", user_id: "U1", channel_id: "C1" };
  expect((await post(signed("slash_commands", { ...command, text: "x".repeat(5 << 20) }))).status).toBe(413);
  expect((await post(signed("slash_commands", command, { ageSeconds: -360 }))).status).toBe(401);
  expect((await post(signed("events_api", { type: "something_new" }))).status).toBe(404);
  expect(heard).toEqual([]);
});

test("any request gets a status, and its signature is judged as Bolt judges it", async () => {
  const { post } = await endpoint();
  const body = fc.oneof(
    fc.json(),
    fc.string({ unit: "grapheme" }),
    fc.json().map((json) => `payload=${encodeURIComponent(json)}`),
    fc.constantFrom('{"event":null}', '{"actions":[]}', '{"type":"view_submission"}', "command=/spark"),
  );
  const type = fc.constantFrom("application/json", "application/x-www-form-urlencoded");
  const spoil = fc.constantFrom<(signature: string) => string>(
    (signature) => signature,
    (signature) => signature.slice(0, -1),
    (signature) => signature.replace("v0", "v1"),
    (signature) => signature.replace(/.$/, "é"),
    () => "",
  );
  await fc.assert(
    fc.asyncProperty(body, type, spoil, async (body, type, spoil) => {
      const timestamp = Math.floor(Date.now() / 1000);
      const hash = createHmac("sha256", SLACK.signingSecret).update(`v0:${timestamp}:${body}`).digest("hex");
      const headers = { "x-slack-request-timestamp": timestamp, "x-slack-signature": spoil(`v0=${hash}`) };
      const sent = { ...headers, "x-slack-request-timestamp": String(timestamp), "content-type": type };
      const { status } = await post({ body, headers: sent });
      const isValid = isValidSlackRequest({ signingSecret: SLACK.signingSecret, body, headers });
      expect(isValid ? [200, 400, 404] : [401]).toContain(status);
    }),
    { seed: 7, numRuns: 300 },
  );
});
