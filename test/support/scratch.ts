import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

type Content = string | Uint8Array;

function writeIn(folder: string, name: string, content: Content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Each call of the result gives a new folder, with the files given by path. All go when the file's tests end. */
export function scratchFolders() {
  const root = mkdtempSync(join(tmpdir(), "sparkfit-test-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (files: Record<string, Content> = {}) => {
    const folder = mkdtempSync(join(root, "t"));
    for (const [name, content] of Object.entries(files)) writeIn(folder, name, content);
    return folder;
  };
}

/** Each call of the result writes a file in one such folder, and gives its path. */
export function scratchFiles() {
  const folder = scratchFolders()();
  return (name: string, content: Content) => writeIn(folder, name, content);
}
