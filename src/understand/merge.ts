import type { Cloud, Facts, PlatformId } from "../contract/facts.ts";
import { stated } from "./stated.ts";
import { readName } from "./words/names.ts";

type Key = keyof Facts;

const MOST_RUNS = 20;

const CLOUD_OF: Partial<Record<PlatformId | NonNullable<Facts["kubernetesService"]>, Cloud>> = {
  emr: "aws",
  "emr-serverless": "aws",
  glue: "aws",
  eks: "aws",
  dataproc: "gcp",
  gke: "gcp",
  synapse: "azure",
  aks: "azure",
};

/** Facts that hold only while another keeps the value that it had. */
const DEPENDANTS: [Key, Key[]][] = [
  ["platform", ["release", "kubernetesService", "photon", "deployMode"]],
  ["dataGb", ["shuffleGb", "rows"]],
  ["workload", ["scenario", "operation"]],
  ["sparkVersion", ["release"]],
  ["region", ["dataElsewhere"]],
];

/** Facts that settle what others did, so the later stands. */
const RIVALS: [Key, Key[]][] = [
  ["release", ["sparkVersion"]],
  ["vmType", ["coresPerNode", "memoryGbPerNode", "category", "arm"]],
  ["coresPerNode", ["vmType"]],
  ["memoryGbPerNode", ["vmType"]],
  ["category", ["vmType"]],
  ["deadlineMinutes", ["waves"]],
  ["nodes", ["waves"]],
  ["eventsPerSecond", ["mbPerSecond"]],
  ["mbPerSecond", ["eventsPerSecond"]],
];

/** The cloud that each of these facts ties a job to, if any. */
function cloudsOf(facts: Facts): [Key, Cloud | undefined][] {
  return [
    ["cloud", facts.cloud],
    ["platform", facts.platform && CLOUD_OF[facts.platform]],
    ["kubernetesService", facts.kubernetesService && CLOUD_OF[facts.kubernetesService]],
    ["vmType", readName(facts.vmType)?.cloud],
    ["region", readName(facts.region)?.cloud],
    ["dataRegion", readName(facts.dataRegion)?.cloud],
  ];
}

function outdatedByPlace(earlier: Facts, later: Facts): Key[] {
  const cloud = cloudsOf(later).find(([key, named]) => named && key !== "dataRegion")?.[1];
  const offCloud = later.location === "on-premises" || later.location === "laptop";
  const stale = cloudsOf(earlier).flatMap(([key, named]) =>
    named && (offCloud || (cloud && named !== cloud)) ? key : [],
  );
  const moves = later.platform !== undefined && later.platform !== earlier.platform;
  if (stale.includes("platform")) stale.push("release", "snippetFormat");
  if (moves && earlier.snippetFormat === earlier.platform) stale.push("snippetFormat");
  // Serverless platforms have worker sizes of their own, and no VMs.
  if (moves && [earlier.platform, later.platform].some((id) => id === "glue" || id === "emr-serverless"))
    stale.push("vmType");
  if ((cloud || moves) && earlier.location === "laptop") stale.push("location", "platform");
  if (cloud && earlier.location === "on-premises") stale.push("location");
  return stale;
}

function outdatedBy(earlier: Facts, later: Facts): Key[] {
  const isNew = (key: Key): boolean => later[key] !== undefined && later[key] !== earlier[key];
  const stale = [
    ...DEPENDANTS.flatMap(([key, keys]) => (isNew(key) && earlier[key] !== undefined ? keys : [])),
    ...RIVALS.flatMap(([key, keys]) => (isNew(key) ? keys : [])),
  ];
  if (later.latency === "none") stale.push("deadlineMinutes");
  if (later.deadlineMinutes !== undefined && earlier.latency === "none") stale.push("latency");
  if (later.joins === false && earlier.operation === "join") stale.push("operation");
  if (later.arm === false && /^(?:[a-z]+\dg|t2a|c4a|Standard_[A-Z]+\d+p)/.test(earlier.vmType ?? ""))
    stale.push("vmType");
  if (later.maxNodes !== undefined && (earlier.nodes ?? 0) > later.maxNodes) stale.push("nodes");
  if (later.nodes !== undefined && later.nodes > (earlier.maxNodes ?? later.nodes)) stale.push("maxNodes");
  // After "how long on 20 nodes?", a goal or a new run asks afresh how many nodes it takes.
  const setsGoal = later.runs || isNew("deadlineMinutes") || isNew("budgetUsd") || later.prefer;
  if (earlier.runs && setsGoal && earlier.nodes !== earlier.runs.at(-1)?.nodes) stale.push("nodes");
  if (later.runs || later.dataGb !== undefined) stale.push("dataFactor");
  return [...stale, ...outdatedByPlace(earlier, later)];
}

/** Lays later facts over earlier ones, and drops those that they outdate. Runs add up. */
export function mergeFacts(earlier: Facts, later: Facts): Facts {
  if (Object.keys(earlier).length === 0) return stated(later);
  const kept = { ...earlier };
  for (const key of outdatedBy(earlier, later)) kept[key] = undefined;
  const merged = stated(kept, later);
  if (earlier.runs && later.runs) {
    const distinct = new Map([...earlier.runs, ...later.runs].map((run) => [JSON.stringify(run), run]));
    merged.runs = [...distinct.values()].slice(-MOST_RUNS);
  }
  const knownGb = earlier.dataGb ?? earlier.runs?.at(-1)?.dataGb;
  if (later.dataFactor === undefined || later.dataGb !== undefined || knownGb === undefined) return merged;
  const { dataFactor: _applied, shuffleGb: _shuffle, rows: _rows, ...rest } = merged;
  return { ...rest, dataGb: knownGb * later.dataFactor };
}
