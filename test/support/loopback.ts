import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

export async function listenOnLoopback(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    server,
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.closeAllConnections();
      await new Promise((closed) => server.close(closed));
    },
  };
}

export async function freePort() {
  const { origin, close } = await listenOnLoopback(() => {});
  await close();
  return Number(new URL(origin).port);
}

/** An HTTP status, no answer or half of one, a redirect, or the platform's own word for an error. */
type Trouble = number | "silence" | "cut off" | { redirect: string } | { error: string };

export interface Call {
  name: string;
  authorization?: string;
  body: Buffer;
}

/** A far side that records its calls by name, and can be told to fail them. */
export async function farSide(
  nameOf: (request: IncomingMessage) => string,
  answer: (call: Call, request: IncomingMessage, response: ServerResponse) => unknown,
) {
  const calls: Call[] = [];
  const troubles: { name: string | RegExp; trouble: Trouble; times: number }[] = [];
  const site = await listenOnLoopback(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const call = { name: nameOf(request), authorization: request.headers.authorization, body };
    calls.push(call);
    const { trouble } =
      troubles.find(
        (each) =>
          (typeof each.name === "string" ? each.name === call.name : each.name.test(call.name)) && each.times-- > 0,
      ) ?? {};
    if (trouble === "silence") return;
    if (trouble === "cut off") return response.write("the first half", () => response.destroy());
    if (typeof trouble === "number")
      return response.writeHead(trouble, trouble === 429 ? { "retry-after": "1" } : {}).end();
    if (trouble && "redirect" in trouble) return response.writeHead(307, { location: trouble.redirect }).end();
    const result = trouble ? { ok: false, ...trouble } : answer(call, request, response);
    if (response.headersSent) return;
    response.setHeader("content-type", "application/json").end(JSON.stringify(result));
  });
  return {
    ...site,
    calls,
    called: (name: string) => calls.filter((call) => call.name === name),
    fail: (name: string | RegExp, trouble: Trouble, times = Number.POSITIVE_INFINITY) =>
      void troubles.push({ name, trouble, times }),
    mend: () => void troubles.splice(0),
  };
}

/** Every object in a JSON value, outermost first. */
export function* objectsIn(value: unknown): Generator<Json> {
  if (typeof value !== "object" || value === null) return;
  if (!Array.isArray(value)) yield value;
  for (const inner of Object.values(value)) yield* objectsIn(inner);
}

// biome-ignore lint/suspicious/noExplicitAny: a platform's payloads, which the tests pick apart freely
export type Json = any;

/** A server that is neither platform, and that nothing should ever reach. */
export async function elsewhere() {
  const site = await farSide(
    () => "elsewhere",
    () => ({}),
  );
  site.server.unref();
  return site;
}
