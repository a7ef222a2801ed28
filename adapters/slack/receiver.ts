import { createHmac, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { parse } from "node:querystring";
import type { App, Receiver } from "@slack/bolt";
import type { Logger } from "pino";
import { bodyOf, jsonIn } from "../messaging/http.ts";

const MOST_BYTES = 4 * 1024 * 1024;
/** Slack's advice against replays. */
const MOST_SECONDS_ADRIFT = 5 * 60;

/** https://docs.slack.dev/authentication/verifying-requests-from-slack */
function isSigned({ headers }: IncomingMessage, body: string, secret: string): boolean {
  const timestamp = headers["x-slack-request-timestamp"];
  if (!(Math.abs(Date.now() / 1000 - Number(timestamp)) <= MOST_SECONDS_ADRIFT)) return false;
  const expected = Buffer.from(`v0=${createHmac("sha256", secret).update(`v0:${timestamp}:${body}`).digest("hex")}`);
  const given = Buffer.from(String(headers["x-slack-signature"]));
  return given.length === expected.length && timingSafeEqual(given, expected);
}

const isForm = ({ headers }: IncomingMessage): boolean =>
  headers["content-type"]?.startsWith("application/x-www-form-urlencoded") === true;

/** Events come as JSON, commands as a form, and presses as JSON inside a form. */
function payloadOf(request: IncomingMessage, body: string): unknown {
  if (!isForm(request)) return jsonIn(body);
  const form = parse(body);
  return typeof form.payload === "string" ? jsonIn(form.payload) : form;
}

const isPayload = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function answer(response: ServerResponse, status: number, content?: unknown): void {
  if (response.headersSent) return;
  if (content === undefined) response.writeHead(status).end();
  else response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(content));
}

/**
 * Slack's signed requests, handed to Bolt. Bolt's own HTTP receiver parses each body twice and signs it three times,
 * which is about a fifteenth of the cost of an answer.
 */
export class SignedRequests implements Receiver {
  readonly #secret: string;
  readonly #log: Logger;
  #app: App | undefined;

  constructor(signingSecret: string, log: Logger) {
    this.#secret = signingSecret;
    this.#log = log;
  }

  init(app: App): void {
    this.#app = app;
  }

  // The server is shared with the other routes, and is not this receiver's to start or stop.
  async start(): Promise<void> {}
  async stop(): Promise<void> {}

  /** Never rejects. */
  async receive(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refuse = (status: number, reason: string): void => {
      this.#log.warn({ platform: "slack", reason }, "refused a request");
      answer(response, status);
    };
    try {
      const text = await bodyOf(request, MOST_BYTES);
      if (text === undefined) return refuse(413, "too large");
      // Slack checks the certificate with a request that it does not sign.
      if (isForm(request) && /(?:^|&)ssl_check=1(?:&|$)/.test(text)) return answer(response, 200);
      if (!isSigned(request, text, this.#secret)) return refuse(401, "unsigned or stale");
      const body = payloadOf(request, text);
      if (!isPayload(body)) return refuse(400, "malformed");
      if (body.type === "url_verification") return answer(response, 200, { challenge: body.challenge });
      await this.#app?.processEvent({ body, ack: async (content) => answer(response, 200, content) });
      // No listener took it.
      answer(response, 404);
    } catch {
      refuse(400, "unreadable");
    }
  }
}
