import type { Bot } from "../../src/chat/incoming.ts";
import type { Store } from "../../src/chat/storage/store.ts";
import { assembleBot, loadKnowledge } from "../assemble.ts";
import type { Settings } from "../settings.ts";

/** The bot for one person at a terminal, who needs no rate limit and should see what went wrong. */
export async function localBot(settings: Settings, store: Store): Promise<Bot> {
  const limits = { ...settings.limits, messagesPerMinute: 0 };
  return assembleBot(settings, {
    knowledge: await loadKnowledge(settings),
    store,
    limits,
    onError: (error) => console.error(error),
  });
}

export function showProgress(line: string): void {
  if (process.stderr.isTTY) console.error(line);
}
