import { MIB, parseSparkBytes } from "./units.ts";
import { versionWithin } from "./versions.ts";

/** Settings as Spark takes them. */
export type Conf = Readonly<Record<string, string>>;

/** Constants of Spark's own source, not choices of ours. */
export const MIN_OVERHEAD_MIB = 384;
export const OVERHEAD_FACTOR = 0.1;
export const KUBERNETES_PYTHON_OVERHEAD_FACTOR = 0.4;
export const RESERVED_MIB = 300;
export const MIN_HEAP_MIB = 450;

/** What the cluster manager is asked for, for one executor or driver. */
interface Container {
  heapMib: number;
  overheadMib: number;
  offHeapMib: number;
  pysparkMib: number;
  totalMib: number;
}

export interface Runtime {
  manager: "yarn" | "kubernetes";
  /** A Python application. R counts too for Kubernetes' overhead. */
  python: boolean;
  sparkVersion: string;
  /** A platform's own default for executors, such as EMR's 0.1875. */
  overheadFactor?: number;
}

export function overheadMib(heapMib: number, factor = OVERHEAD_FACTOR, leastMib = MIN_OVERHEAD_MIB): number {
  return Math.max(leastMib, Math.floor(heapMib * factor));
}

/** The largest heap that fits a container together with its overhead. */
export function largestHeapMib(containerMib: number, factor = OVERHEAD_FACTOR): number {
  return Math.floor(Math.min(containerMib / (1 + factor), containerMib - MIN_OVERHEAD_MIB));
}

/** YARN grants a container in whole steps of its allocation unit. */
export function roundedUpMib(mib: number, stepMib: number): number {
  return Math.ceil(mib / stepMib) * stepMib;
}

/** A size in MiB: undefined when it is not set, NaN when Spark would refuse it. */
function mibOf(value: string | undefined, bareUnit: "m" | "b" = "m"): number | undefined {
  return value === undefined ? undefined : Math.floor((parseSparkBytes(value, bareUnit) ?? Number.NaN) / MIB);
}

function container(heapMib: number, overhead: number, offHeapMib = 0, pysparkMib = 0): Container | undefined {
  const totalMib = heapMib + overhead + offHeapMib + pysparkMib;
  return Number.isFinite(totalMib) ? { heapMib, overheadMib: overhead, offHeapMib, pysparkMib, totalMib } : undefined;
}

const inClientMode = (conf: Conf): boolean => conf["spark.submit.deployMode"] === "client";

function factorOf(role: "executor" | "driver", conf: Conf, runtime: Runtime): number {
  const own = conf[`spark.${role}.memoryOverheadFactor`];
  if (own !== undefined && versionWithin(runtime.sparkVersion, { since: "3.3" })) return Number(own);
  if (runtime.manager === "yarn") return (role === "executor" && runtime.overheadFactor) || OVERHEAD_FACTOR;
  // The larger factor is passed on by the step that builds the driver's pod, which client mode never runs.
  const usual = runtime.python && !inClientMode(conf) ? KUBERNETES_PYTHON_OVERHEAD_FACTOR : OVERHEAD_FACTOR;
  return Number(conf["spark.kubernetes.memoryOverheadFactor"] ?? usual);
}

function overheadOf(role: "executor" | "driver", heapMib: number, conf: Conf, runtime: Runtime): number {
  const explicit = mibOf(conf[`spark.${role}.memoryOverhead`] ?? conf[`spark.yarn.${role}.memoryOverhead`]);
  const hasLeast = versionWithin(runtime.sparkVersion, { since: "4.0" });
  const least = hasLeast ? mibOf(conf[`spark.${role}.minMemoryOverhead`]) : undefined;
  return explicit ?? overheadMib(heapMib, factorOf(role, conf, runtime), least);
}

/** An executor's container before YARN's rounding. Undefined where Spark would refuse one of the sizes. */
export function executorContainer(conf: Conf, runtime: Runtime): Container | undefined {
  const heapMib = mibOf(conf["spark.executor.memory"]) ?? 1024;
  const usesOffHeap = conf["spark.memory.offHeap.enabled"]?.trim().toLowerCase() === "true";
  return container(
    heapMib,
    overheadOf("executor", heapMib, conf, runtime),
    usesOffHeap ? mibOf(conf["spark.memory.offHeap.size"], "b") : 0,
    runtime.python ? mibOf(conf["spark.executor.pyspark.memory"]) : 0,
  );
}

/** The driver's container or pod in cluster mode. */
export function driverContainer(conf: Conf, runtime: Runtime): Container | undefined {
  const heapMib = mibOf(conf["spark.driver.memory"]) ?? 1024;
  return container(heapMib, overheadOf("driver", heapMib, conf, runtime));
}

/** YARN's application master: the driver in cluster mode, a small stand-in for it in client mode. */
export function applicationMasterContainer(conf: Conf, runtime: Runtime): Container | undefined {
  if (!inClientMode(conf)) return driverContainer(conf, runtime);
  const heapMib = mibOf(conf["spark.yarn.am.memory"]) ?? 512;
  return container(heapMib, mibOf(conf["spark.yarn.am.memoryOverhead"]) ?? overheadMib(heapMib));
}

interface HeapBreakdown {
  reservedBytes: number;
  /** Shared by execution and storage. */
  unifiedBytes: number;
  /** The part of the unified memory from which execution cannot evict the cache. */
  storageBytes: number;
  userBytes: number;
}

/**
 * How Spark divides a heap; undefined below the 450 MiB that it needs to start. `heapBytes` is what the JVM reports:
 * all of -Xmx under G1, about a ninth less under ParallelGC.
 */
export function heapBreakdown(heapBytes: number, fraction = 0.6, storageFraction = 0.5): HeapBreakdown | undefined {
  if (heapBytes < MIN_HEAP_MIB * MIB) return undefined;
  const reservedBytes = RESERVED_MIB * MIB;
  const unifiedBytes = Math.floor((heapBytes - reservedBytes) * fraction);
  return {
    reservedBytes,
    unifiedBytes,
    storageBytes: Math.floor(unifiedBytes * storageFraction),
    userBytes: heapBytes - reservedBytes - unifiedBytes,
  };
}
