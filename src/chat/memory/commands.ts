import type { Message } from "../../understand/message.ts";
import { clusterCommands } from "./clusters.ts";
import { defaultsCommands } from "./defaults.ts";
import { jobCommands } from "./jobs.ts";
import type { MemoryAnswer, MemoryRequest } from "./memory.ts";

const LONGEST_COMMAND = 500;
const COMMANDS = [...defaultsCommands, ...clusterCommands, ...jobCommands];

/** A message as a command is matched: on one line, without closing punctuation. */
export function commandLine({ text }: Pick<Message, "text">): string {
  return text.length > LONGEST_COMMAND
    ? ""
    : text
        .trim()
        .replace(/\s+/g, " ")
        .replace(/[ .!]+$|(?<=^\w+)\?$/, "");
}

export function memoryCommand(message: Message): ((request: MemoryRequest) => MemoryAnswer) | undefined {
  if (!/default|cluster|job|forget/i.test(message.text)) return undefined;
  const line = commandLine(message);
  for (const { pattern, run } of COMMANDS) {
    const match = pattern.exec(line);
    if (match) return (request) => run(request, match.slice(1));
  }
  return undefined;
}
