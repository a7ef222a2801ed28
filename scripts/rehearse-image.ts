/**
 * Follows the Dockerfile without Docker: each stage is a clean folder, run by the Node on the PATH. It then starts
 * the result as the image would, waits for its health check, and stops it. The base images are not tried.
 *
 *   tsx scripts/rehearse-image.ts
 */
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

interface Stage {
  root: string;
  workdir: string;
  env: Record<string, string>;
  /** ENTRYPOINT, CMD and HEALTHCHECK. */
  commands: Record<string, string[]>;
}

const scratch = mkdtempSync(join(tmpdir(), "sparkfit-image-"));
const stages = new Map<string, Stage>();

const inside = (stage: Stage, path: string): string => join(stage.root, resolve(stage.workdir, path));

function begin([image = "", , name = "final"]: string[]): Stage {
  const major = process.versions.node.split(".")[0];
  if (!image.startsWith(`node:${major}-`)) throw new Error(`the image is ${image}, but this is Node ${major}`);
  const stage = { root: join(scratch, name), workdir: "/", env: {}, commands: {} };
  stages.set(name, stage);
  return stage;
}

function copy(stage: Stage, words: string[]): void {
  const from = stages.get(words.find((word) => word.startsWith("--from="))?.slice("--from=".length) ?? "");
  const sources = words.filter((word) => !word.startsWith("--"));
  const target = sources.pop() ?? "";
  for (const source of sources) {
    const to = inside(stage, target.endsWith("/") ? target + basename(source) : target);
    cpSync(from ? inside(from, source) : source, to, { recursive: true, verbatimSymlinks: true });
  }
}

function follow(stage: Stage, instruction: string, words: string[]): void {
  const rest = words.join(" ");
  if (instruction === "WORKDIR") {
    stage.workdir = rest;
    mkdirSync(inside(stage, "."), { recursive: true });
  } else if (instruction === "COPY") copy(stage, words);
  else if (instruction === "RUN") execSync(rest, { cwd: inside(stage, "."), stdio: "inherit" });
  else if (instruction === "ENV")
    Object.assign(stage.env, Object.fromEntries(words.map((pair) => pair.split(/=(.*)/))));
  else if (rest.includes("[")) stage.commands[instruction] = JSON.parse(rest.slice(rest.indexOf("[")));
  else if (!["USER", "VOLUME", "EXPOSE"].includes(instruction)) throw new Error(`cannot rehearse ${instruction}`);
}

async function start(stage: Stage): Promise<void> {
  const {
    ENTRYPOINT: [program = "", ...entry] = [],
    CMD = [],
    HEALTHCHECK: [checker = "", ...check] = [],
  } = stage.commands;
  const DATABASE_URL = inside(stage, stage.env.DATABASE_URL ?? "");
  const options = {
    cwd: inside(stage, "."),
    env: { PATH: process.env.PATH, ...stage.env, DATABASE_URL, PORT: "39417" },
  };
  // With no tokens to hand, the one surface that can start is Teams without authentication.
  const server = spawn(program, [...entry, ...CMD, "--insecure-local"], { ...options, stdio: "inherit" });
  const exited = once(server, "exit");
  let healthy = false;
  for (let tries = 0; tries < 60 && !healthy && server.exitCode === null; tries++) {
    await sleep(500);
    healthy = spawnSync(checker, check, options).status === 0;
  }
  server.kill("SIGTERM");
  const [status] = await exited;
  if (!healthy || status !== 0)
    throw new Error(`the server was ${healthy ? "" : "never "}healthy, and exited with ${status}`);
  const { stdout } = spawnSync(program, [...entry, "ask", "fit 6 nodes 16 cores 64gb on yarn"], options);
  if (!String(stdout).includes("17 executors")) throw new Error(`ask answered: ${stdout}`);
}

try {
  let stage: Stage | undefined;
  for (const line of readFileSync("Dockerfile", "utf8")
    .split("\n")
    .filter((each) => /^[A-Z]/.test(each))) {
    console.log(`> ${line}`);
    const [instruction = "", ...words] = line.split(" ");
    if (instruction === "FROM") stage = begin(words);
    else if (stage) follow(stage, instruction, words);
  }
  if (!stage) throw new Error("the Dockerfile has no stage");
  await start(stage);
  console.log("The Dockerfile's steps give a program that starts, is healthy, answers and stops.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
