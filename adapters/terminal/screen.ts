import { styleText } from "node:util";
import { type Block, type Choice, choicesIn, type Reply } from "../../src/contract/reply.ts";
import { replyAsText } from "../../src/present/text.ts";

interface Screen {
  text: string;
  /** The choice that each key picks. */
  keys: Map<string, string>;
}

/** Control characters in a paste could otherwise redraw the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "");

/** Numbers, unless a typed number could be the answer itself. */
function keyMaker(reply: Reply): (index: number) => string {
  const options = reply.find((block) => block.kind === "question")?.options ?? [];
  const lettered = options.some(({ label }) => /\d/.test(label)) && choicesIn(reply).length <= 26;
  return (index) => (lettered ? String.fromCharCode(97 + index) : String(index + 1));
}

/** A reply for the interactive terminal, with a key beside each choice. */
export function drawScreen(reply: Reply, colour: boolean): Screen {
  const keyAt = keyMaker(reply);
  const keys = new Map<string, string>();
  const styled = (style: "bold" | "dim" | "cyan", text: string): string => (colour ? styleText(style, text) : text);
  function keyed({ id, label }: Choice): string {
    const key = keyAt(keys.size);
    keys.set(key, id);
    return `${styled("cyan", `[${key}]`)} ${printable(label)}`;
  }
  function draw(block: Block): string {
    const text = printable(replyAsText([block]));
    if (block.kind === "question") return [text, ...block.options.map((option) => `  ${keyed(option)}`)].join("\n");
    if (block.kind === "buttons") return block.choices.map(keyed).join("  ");
    if (block.kind === "menu") return `${block.label}: ${block.choices.map(keyed).join("  ")}`;
    if (block.kind === "heading") return styled("bold", text);
    return block.kind === "note" || block.kind === "invite" ? styled("dim", text) : text;
  }
  return { text: reply.map(draw).filter(Boolean).join("\n\n"), keys };
}
