import { derived } from "../knowledge/section.ts";
import type { Target } from "./target.ts";

/** A region or a version is whatever someone typed, so there is no end to them. */
const MOST_KEPT = 200;

/** Works something out once for all the targets that share a key. The key must hold all that `build` reads. */
export function perTarget<T>(keyOf: (target: Target) => string, build: (target: Target) => T): (target: Target) => T {
  const kept = derived(() => new Map<string, T>());
  let last: { target: Target; value: T } | undefined;
  return (target) => {
    // One answer asks many times, and writing the key costs more than most of what it is asked for.
    if (last?.target === target) return last.value;
    const [byKey, key] = [kept(target.knowledge), keyOf(target)];
    const value = byKey.get(key) ?? build(target);
    if (byKey.size >= MOST_KEPT) byKey.clear();
    byKey.set(key, value);
    last = { target, value };
    return value;
  };
}
