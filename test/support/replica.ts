import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "./loopback.ts";
import { PROGRAM } from "./program.ts";

/** A real `sparkfit serve` on loopback, which can be killed and started again on the same port. */
export async function startReplica(env: object, args = [PROGRAM, "serve"]) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  let child: ChildProcess;
  const status = (path: string) =>
    fetch(origin + path).then(
      (response) => response.text().then(() => response.status),
      () => 0,
    );

  const replica = {
    origin,
    status,
    /** The end of what it has logged. */
    log: "",
    /** How often it has exited. */
    deaths: 0,
    up: false,
    pid: () => child.pid ?? 0,
    async start() {
      child = spawn(process.execPath, args, {
        env: { ...env, PORT: String(port), HOST: "127.0.0.1" },
        stdio: ["ignore", "ignore", "pipe"],
      });
      child.stderr?.on("data", (chunk) => {
        replica.log += chunk;
        if (replica.log.length > 200_000) replica.log = replica.log.slice(-100_000);
      });
      child.once("exit", () => {
        replica.up = false;
        replica.deaths++;
      });
      while ((await status("/readyz")) !== 200) {
        if (child.exitCode !== null) throw new Error(`serve exited with ${child.exitCode}: ${replica.log}`);
        await sleep(50);
      }
      replica.up = true;
    },
    /** Resolves to the exit status. */
    async stop(signal: NodeJS.Signals = "SIGKILL") {
      if (child.exitCode !== null || child.signalCode !== null) return child.exitCode;
      child.kill(signal);
      return (await once(child, "close"))[0];
    },
  };
  await replica.start();
  return replica;
}

export type Replica = Awaited<ReturnType<typeof startReplica>>;
