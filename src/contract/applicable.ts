/** Drops the parts of a list that did not apply. */
export function applicable<T>(parts: readonly (T | false | 0 | "" | undefined)[]): T[] {
  return parts.filter((part): part is T => Boolean(part));
}
