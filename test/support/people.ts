import { memoryStore } from "../../adapters/store/memory.ts";
import { asJson } from "../../adapters/terminal/json.ts";
import type { BotParts } from "../../src/chat/bot.ts";
import type { Incoming, Outgoing, Sender } from "../../src/chat/incoming.ts";
import { choicesIn } from "../../src/contract/reply.ts";
import { now as realNow, testBot } from "./chat.ts";

type Context = Pick<Incoming, "thread" | "private" | "eventId">;

function seen(outgoing: Outgoing) {
  const choices = choicesIn(outgoing.reply);
  function token(label: string) {
    const choice = choices.find((each) => each.label === label || each.id === label);
    if (!choice) throw new Error(`no "${label}" among ${choices.map((each) => each.label).join(", ")}`);
    return outgoing.tokenFor(choice.id);
  }
  return { ...asJson(outgoing), placement: outgoing.placement, labels: choices.map(({ label }) => label), token };
}

/** Several people talking to one bot, on a clock that the test can move. */
export function workspace(parts: Partial<BotParts> = {}) {
  let skipped = 0;
  const start = realNow();
  const now = () => start + skipped;
  const store = parts.store ?? memoryStore(now);
  const bot = testBot({ now, store, ...parts });

  function person(name: string, where: Partial<Sender> = {}) {
    const from = { tenant: "slack:T1", user: `U-${name}`, name, channel: "C1", direct: false, ...where };
    async function deliver(event: Omit<Incoming, "from"> & ({ text: string } | { token: string })) {
      const sent: Outgoing[] = [];
      const incoming: Incoming =
        "token" in event ? { ...event, kind: "press", from } : { ...event, kind: "message", from };
      await bot.handle(incoming, { send: async (outgoing) => void sent.push(outgoing), progress: async () => {} });
      return sent.map(seen);
    }
    async function one(replies: ReturnType<typeof deliver>) {
      const [reply, ...more] = await replies;
      if (!reply || more.length > 0) throw new Error("expected exactly one reply");
      return reply;
    }
    return {
      from,
      deliver,
      say: (text: string, context: Context = { thread: "t1" }) => one(deliver({ kind: "message", text, ...context })),
      press: (token: string, context: Context = { thread: "t1" }) => one(deliver({ kind: "press", token, ...context })),
    };
  }
  const wait = (ms: number) => {
    skipped += ms;
  };
  const everythingStored = async () => JSON.stringify(await store.list({}));
  return { bot, store, now, person, wait, everythingStored };
}
