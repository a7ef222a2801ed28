import { quoted } from "../../contract/prose.ts";

/** For a multiple or a share that was typed and not used. */
export function leftOutWords(typed: string | undefined): string | undefined {
  return (
    typed &&
    `**This leaves out** ${quoted(typed)}, as I can't tell what it applies to. If it matters, give the figure that it comes to.`
  );
}
