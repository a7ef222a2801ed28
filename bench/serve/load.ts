import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { Agent, createServer, request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { SLACK } from "../../test/support/fake-slack.ts";
import { freePort } from "../../test/support/loopback.ts";
import { seeded } from "../../test/support/seeded.ts";

const CONNECTIONS = 32;
const WORK = ["etl", "etl with joins", "csv to parquet, no joins", "ml training", "ad hoc sql for 12 analysts"];
const PLACES = ["on emr", "on aws", "on azure databricks", "on dataproc", "on glue", "on eks", "on gcp with spot"];

/** Just enough of Slack to send signed commands and take their answers, so that it leaves the cores to the bot. */
export async function slackLoad() {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const agent = new Agent({ keepAlive: true });
  const waiting = new Map<string, (answer: string) => void>();
  const state = { serial: 0, logPath: "", logAnswered: false };
  const random = seeded(1);
  const pick = (items: string[]) => items[Math.floor(random() * items.length)];

  const server = createServer({ keepAliveTimeout: 60_000 }, (incoming, response) => {
    const { url = "" } = incoming;
    if (url === "/log") return void createReadStream(state.logPath).pipe(response);
    let body = "";
    incoming.on("data", (chunk) => {
      body += chunk;
    });
    incoming.on("end", () => {
      waiting.get(url)?.(body);
      waiting.delete(url);
      if (url.includes("chat.") && body.includes("Helpful")) state.logAnswered = true;
      response.end('{"ok":true,"user_id":"U0","channel":"D1","ts":"1.1"}');
    });
  }).listen(port, "127.0.0.1");
  await once(server, "listening");

  function post(target: string, type: string, body: string): Promise<void> {
    const timestamp = Math.floor(Date.now() / 1000);
    const signature = createHmac("sha256", SLACK.signingSecret).update(`v0:${timestamp}:${body}`).digest("hex");
    const headers = {
      "content-type": type,
      "x-slack-request-timestamp": timestamp,
      "x-slack-signature": `v0=${signature}`,
    };
    return new Promise((resolve, reject) => {
      request(`${target}/slack/events`, { method: "POST", agent, headers }, (response) => {
        response
          .resume()
          .on("end", () =>
            response.statusCode === 200 ? resolve() : reject(new Error(`status ${response.statusCode}`)),
          );
      })
        .on("error", reject)
        .end(body);
    });
  }

  /** Resolves to the time to the acknowledgement, once the whole answer has come too if it is `answered`. */
  async function command(target: string, answered: boolean, due = performance.now()): Promise<number> {
    const id = ++state.serial;
    const text = `size ${50 + Math.floor(random() * 5000)} GB ${pick(WORK)} ${pick(PLACES)}, due in ${1 + Math.floor(random() * 9)}h`;
    const fields = {
      command: "/spark",
      text,
      team_id: "T1",
      user_id: `U${id % 5000}`,
      user_name: "u",
      channel_id: "C1",
      trigger_id: `${id}`,
    };
    const answer = answered && new Promise<string>((resolve) => waiting.set(`/respond/${id}`, resolve));
    await post(
      target,
      "application/x-www-form-urlencoded",
      String(new URLSearchParams({ ...fields, response_url: `${origin}/respond/${id}` })),
    );
    const acknowledged = performance.now() - due;
    if (answer && !(await answer).includes("Why?")) throw new Error(`no full answer to "${text}": ${await answer}`);
    return acknowledged;
  }

  return {
    env: {
      SLACK_BOT_TOKEN: SLACK.botToken,
      SLACK_SIGNING_SECRET: SLACK.signingSecret,
      SLACK_API_URL: `${origin}/api/`,
    },
    /** Commands a second, with each connection sending its next when the last is done. */
    async rate(target: string, count: number, answered: boolean): Promise<number> {
      const start = performance.now();
      let left = count;
      const connection = async () => {
        while (left-- > 0) await command(target, answered);
      };
      await Promise.all(Array.from({ length: CONNECTIONS }, connection));
      return count / ((performance.now() - start) / 1000);
    },
    /** At a fixed rate, timed from when each was due, so that a stall counts against every command behind it. */
    async p99(
      target: string,
      perSecond: number,
      going: (seconds: number) => boolean,
    ): Promise<{ ms: number; count: number }> {
      const start = performance.now();
      const sent: Promise<number>[] = [];
      for (; going((performance.now() - start) / 1000); await sleep(1)) {
        for (let due = start + (sent.length * 1000) / perSecond; due <= performance.now(); due += 1000 / perSecond) {
          sent.push(command(target, true, due));
        }
      }
      const times = (await Promise.all(sent)).sort((a, b) => a - b);
      return { ms: times[Math.floor(times.length * 0.99)], count: times.length };
    },
    /** Uploads a log. The result says whether it has been answered yet. */
    async upload(target: string, path: string, size: number): Promise<() => boolean> {
      Object.assign(state, { logPath: path, logAnswered: false });
      const files = [{ id: "F1", name: "eventlog", size, url_private_download: `${origin}/log` }];
      const event = {
        type: "message",
        subtype: "file_share",
        channel_type: "im",
        channel: "D1",
        user: "U1",
        ts: "1.0",
        text: "",
        files,
      };
      await post(
        target,
        "application/json",
        JSON.stringify({ type: "event_callback", team_id: "T1", event_id: `Ev${++state.serial}`, event }),
      );
      return () => state.logAnswered;
    },
    close() {
      agent.destroy();
      server.close().closeAllConnections();
    },
  };
}
