function matches(name: string, pattern: string): boolean {
  let from = pattern.indexOf("*");
  if (from < 0) return name === pattern;
  if (!name.startsWith(pattern.slice(0, from))) return false;
  const rest = pattern.slice(from + 1).split("*");
  const last = rest.pop() ?? "";
  for (const piece of rest) {
    from = name.indexOf(piece, from);
    if (from < 0) return false;
    from += piece.length;
  }
  return name.length - last.length >= from && name.endsWith(last);
}

/** Whether a name matches any of the patterns, in which * stands for any text. Case does not count. */
export function matchesAny(name: string, patterns?: readonly string[]): boolean {
  if (!patterns?.length) return false;
  const lower = name.toLowerCase();
  return patterns.some((pattern) => matches(lower, pattern.toLowerCase()));
}
