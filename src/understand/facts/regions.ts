import type { Facts } from "../../contract/facts.ts";
import type { Word } from "../words.ts";

/** "Run in us-east-1, the data is in eu-west-1." */
export function regionsIn(words: readonly Word[], before: Facts): Facts {
  if (!words.some(({ name }) => name?.kind === "region")) return {};
  const regions = words.flatMap(({ name, clause }, at) => {
    if (name?.kind !== "region") return [];
    const lead = words.slice(Math.max(0, at - 4), at).filter((word) => word.clause === clause);
    const holdsData = lead.some(({ text }) => /^(?:data|bucket|buckets|stored|lives|sits|storage|s3|gcs)$/.test(text));
    return [{ name: name.spelt, holdsData }];
  });
  const dataRegion = regions.find(({ holdsData }) => holdsData)?.name;
  const region = regions.find(({ holdsData }) => !holdsData)?.name ?? (dataRegion && (before.region ?? dataRegion));
  return {
    region,
    dataRegion,
    dataElsewhere: region && dataRegion ? region !== dataRegion : undefined,
    governmentCloud: region?.includes("gov") || undefined,
  };
}
