import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

let collect: ((options: { type: "minor" }) => void) | undefined;

/** For a process that runs for long, and must stay small and prompt. */
export function tuneGarbageCollection(): void {
  // On a large machine V8 lets the heap grow to four times what is live before it collects.
  setFlagsFromString("--heap-growing-percent=25");
  // An answer outlives a collection while it waits for the disk, and V8 would then take all of its kind to be long-lived.
  setFlagsFromString("--no-allocation-site-pretenuring");
  setFlagsFromString("--expose-gc");
  collect = runInNewContext("globalThis.gc");
}

/**
 * Spent buffers count towards a full collection, and hardly towards a young one. Left alone, those of a download keep
 * the main thread marking its whole heap, and acknowledgements wait. Does nothing in a process that was not tuned.
 */
export function freeSpentBuffers(): void {
  collect?.({ type: "minor" });
}
