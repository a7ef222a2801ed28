#!/usr/bin/env node
// The executable. It runs the bundled program from the bytecode that the build saved, as compiling it would take
// a third of the time of an answer. Bytecode suits one kind of Node alone; any other compiles the source.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "program.js");
const bytecode = join(__dirname, `program.${process.version}-${process.platform}-${process.arch}.bytecode`);

const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
const source = `(function (require, __filename) {${readFileSync(filename, "utf8")}\n})`;
const program = new Script(source, { filename, cachedData });

/** For the build, once the program has answered a few messages: only what has run has been compiled. */
export function saveBytecode(): void {
  writeFileSync(bytecode, program.createCachedData());
}

program.runInThisContext()(createRequire(filename), filename);
