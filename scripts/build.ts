import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import * as z from "zod";
import { computedSections } from "../src/chat/computed.ts";
import { compiledFile } from "../src/knowledge/compiled.ts";
import { KnowledgeError } from "../src/knowledge/fault.ts";
import { allSections } from "../src/knowledge/sections.ts";
import { sourceKnowledge } from "../src/knowledge/source.ts";

/**
 * What every `ask` loads. Bundled, it starts several times sooner than it does from node_modules.
 * zod is imported as `* as z`, the one form that lets the bundler leave out what is not used.
 */
const BUNDLED = ["zod", "commander", "minisearch", "stemmer", "fastest-levenshtein", "shlex", "yaml", "jsonc-parser"];

function compileKnowledge(): void {
  const knowledge = sourceKnowledge("knowledge");
  mkdirSync("dist/knowledge", { recursive: true });
  for (const section of [...allSections, ...computedSections]) {
    writeFileSync(compiledFile("dist/knowledge", section), JSON.stringify(knowledge.get(section)));
  }
}

/** For editors. A team's document is laid over ours, so it need not have every key. */
function writeSchemas(): void {
  mkdirSync("dist/schemas", { recursive: true });
  for (const { path, layout, item } of allSections) {
    const whole = layout === "entries" ? z.union([item, z.array(item)]) : item;
    const schema = z.toJSONSchema(whole, {
      target: "draft-7",
      io: "input",
      reused: "ref",
      override: ({ jsonSchema }) => {
        if (layout === "document" && path !== "team") delete jsonSchema.required;
      },
    });
    writeFileSync(`dist/schemas/${path.replaceAll("/", ".")}.json`, JSON.stringify(schema, null, 2));
  }
}

async function bundle(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  await build({
    entryPoints: ["adapters/main.ts", "adapters/files/worker.ts", "adapters/store/sqlite/writer.ts"],
    entryNames: "[name]",
    outdir: "dist",
    bundle: true,
    splitting: true,
    // Less to parse at start-up. Names are kept, for the stack frames in the log.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    // Bundled CommonJS requires Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    logLevel: "warning",
  });
  chmodSync("dist/main.js", 0o755);
}

try {
  rmSync("dist", { recursive: true, force: true });
  compileKnowledge();
  writeSchemas();
  await bundle();
} catch (error) {
  if (!(error instanceof KnowledgeError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
