import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { PROGRAM, sparkfit } from "../support/program.ts";
import { scratchFolders } from "../support/scratch.ts";

const folder = scratchFolders();
const FIT = "fit 6 nodes 16 cores 64gb on yarn";

describe("ask", () => {
  test("answers words, quoted or not, or standard input in any encoding", () => {
    const runs = [
      sparkfit(["ask", FIT, "--json"]),
      sparkfit(["ask", "--json", ...FIT.split(" ")]),
      sparkfit(["ask", "--json"], { input: `${FIT}\r\n` }),
      sparkfit(["ask", "--json"], { input: Buffer.from(`\ufeff${FIT}`, "utf16le") }),
    ];
    for (const { status, stdout, stderr } of runs) {
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      expect(JSON.parse(stdout)).toMatchObject({
        intent: "fit",
        facts: { nodes: 6 },
        conf: { "spark.executor.instances": "17" },
      });
    }
  });

  test("exits 1 when a review finds an error, and 0 when it does not", () => {
    const file = join(folder(), "spark-defaults.conf");
    const statusFor = (memory: string) => {
      writeFileSync(file, `spark.executor.memory ${memory}\nspark.executor.cores 4\n`);
      return sparkfit(["ask", "--file", file]).status;
    };
    expect([statusFor("33.6g"), statusFor("16g")]).toEqual([1, 0]);
  });

  test.each([
    [["ask", "fit 0 nodes"], /node/],
    [["ask", "size", "-5", "GB"], /-5 GB/],
    [["ask", "--file", "no-such-file"], /no-such-file/],
    [["frobnicate"], /unknown command/],
    [["report", "--days", "soon"], /whole number/],
  ])("%j exits 2 and names the cause", (args, cause) => {
    const { status, stdout, stderr } = sparkfit(args);
    expect(status).toBe(2);
    expect(stdout + stderr).toMatch(cause);
  });

  test("is not stopped by another program's PORT or DATABASE_URL", () => {
    expect(sparkfit(["ask", FIT], { env: { PORT: "http", DATABASE_URL: "mysql://db/app" } }).status).toBe(0);
  });
});

test("chat --json answers each line in order, keeps threads apart, and outlives bad lines", () => {
  const lines = [
    JSON.stringify({ thread: "a", text: "wizard" }),
    JSON.stringify({ thread: "b", text: FIT }),
    "{not json",
    "",
    JSON.stringify({ thread: "b", choose: "data-engineer" }),
    JSON.stringify({ thread: "a" }),
    JSON.stringify({ thread: "a", choose: "data-engineer" }),
  ];
  const { stdout, status } = sparkfit(["chat", "--json"], { input: lines.join("\r\n") });
  expect(status).toBe(0);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { intent: "wizard", question: { id: "who" } },
    { intent: "fit" },
    { error: { code: "bad-request" } },
    { error: { code: "unknown-choice" } },
    { error: { code: "bad-request" } },
    { intent: "wizard", facts: { persona: "data-engineer" } },
  ]);
});

test("with no command and no tokens it chats, and a conversation survives a restart", () => {
  const env = { DATABASE_URL: join(folder(), "chat.db") };
  expect(sparkfit([], { env, input: `${FIT}\n` }).stdout).toContain("17 executors");
  const { stdout } = sparkfit([], { env, input: "make it 10 nodes\nquit\nwhat is spill?\n" });
  expect(stdout).toMatch(/Where you left off[\s\S]*29 executors/);
  expect(stdout).not.toContain("spill");
  expect(sparkfit(["report"], { env }).stdout).toMatch(/fit +2 +0 +0/);
});

test("serve names every fault in its settings at once, and no secret", () => {
  const env = {
    PORT: "http",
    DATABASE_URL: "mysql://me:hunter2@db/app",
    SLACK_BOT_TOKEN: "hunter2",
    SPARKFIT_UPLOADS: "maybe",
    MicrosoftAppId: "x",
  };
  const { status, stderr } = sparkfit(["serve"], { env });
  expect(status).toBe(2);
  for (const name of ["PORT", "DATABASE_URL", "SLACK_BOT_TOKEN", "SPARKFIT_UPLOADS", "MicrosoftAppPassword"])
    expect(stderr).toContain(name);
  expect(stderr).not.toContain("hunter2");
});

test("it answers the same when the saved bytecode is for another Node, or is damaged", () => {
  const copy = join(folder(), "dist");
  cpSync(dirname(PROGRAM), copy, { recursive: true });
  const bytecode = join(copy, readdirSync(copy).find((name) => name.endsWith(".bytecode")) ?? "none");
  const words = ["ask", FIT];
  const answer = () => execFileSync(process.execPath, [join(copy, "main.js"), ...words], { encoding: "utf8", env: {} });
  truncateSync(bytecode, 5000);
  expect(answer()).toBe(sparkfit(words).stdout);
  rmSync(bytecode);
  expect(answer()).toContain("17 executors");
});
