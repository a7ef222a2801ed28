/** What a button carries. It names a choice that was offered, and can do nothing else. */
export interface Press {
  conversation: string;
  turn: number;
  choice: string;
  /** Opens the turn's sealed text. Only the buttons that need it carry it. */
  key?: string;
}

export function tokenOf({ conversation, turn, key = "", choice }: Press): string {
  return `${conversation}|${turn}|${key}|${choice}`;
}

export function readToken(token: string): Press | undefined {
  const [, conversation, turn, key, choice] =
    /^([\w-]{1,40})\|(\d{1,4})\|([\w-]{22}|)\|(\P{Cc}{1,130})$/u.exec(token) ?? [];
  return conversation && choice ? { conversation, turn: Number(turn), choice, key: key || undefined } : undefined;
}
