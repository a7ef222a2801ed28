import { Worker, type WorkerOptions } from "node:worker_threads";

/** Starts the module `name` that lies beside the module `beside`. The build must list it as an entry point. */
export function startThread(name: string, beside: string, options: WorkerOptions): Worker {
  if (!beside.endsWith(".ts")) return new Worker(new URL(`${name}.js`, beside), { ...options, execArgv: [] });
  // Run from source, as in tests, a thread needs a TypeScript loader of its own.
  const source = JSON.stringify(new URL(`${name}.ts`, beside).href);
  const load = `import("tsx/esm/api").then(({ register }) => { register(); return import(${source}); })`;
  return new Worker(load, { ...options, execArgv: [], eval: true });
}
