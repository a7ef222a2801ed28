function matches(name: string, pattern: string): boolean {
  if (!pattern.includes("*")) return name === pattern;
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop() ?? "";
  if (!name.startsWith(first)) return false;
  let from = first.length;
  for (const piece of rest) {
    from = name.indexOf(piece, from);
    if (from < 0) return false;
    from += piece.length;
  }
  return name.length - last.length >= from && name.endsWith(last);
}

/** Whether a name matches any of the patterns, in which * stands for any text. Case does not count. */
export function matchesAny(name: string, patterns: readonly string[] = []): boolean {
  const lower = name.toLowerCase();
  return patterns.some((pattern) => matches(lower, pattern.toLowerCase()));
}
