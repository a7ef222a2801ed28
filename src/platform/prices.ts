import { applicable } from "../contract/applicable.ts";
import { team } from "../knowledge/formats/team.ts";
import { type Catalogue, catalogues, type Vm } from "../knowledge/formats/vms.ts";
import type { Target } from "./target.ts";

export interface Price {
  /** On demand, after the team's discount. */
  usdPerHour: number;
  date: string;
  whose: "list" | "discounted" | "team";
  /** Differs from the target's where the type has no price there. */
  region?: string;
  spot?: { usdPerHour: number; date: string; estimated: boolean };
}

/** Where a region has no spot price, the type's smallest saving in any other stands in. */
function spotPrice(vm: Vm, { regions }: Catalogue, at: number): Price["spot"] {
  const savingIn = (index: number): { index: number; share: number; date: string } | undefined => {
    const spot = vm.spot?.[index];
    const onDemand = vm.usd[index];
    const date = regions[index]?.spotDate;
    return spot && onDemand && date ? { index, share: spot / onDemand, date } : undefined;
  };
  const best =
    savingIn(at) ?? applicable(regions.map((_, index) => savingIn(index))).sort((a, b) => b.share - a.share)[0];
  const onDemand = vm.usd[at];
  if (!best || !onDemand) return undefined;
  return { usdPerHour: onDemand * best.share, date: best.date, estimated: best.index !== at };
}

export function priceOf(vm: Vm, { cloud, region, priceRegion, knowledge }: Target): Price | undefined {
  if (!cloud) return undefined;
  const catalogue = knowledge.get(catalogues[cloud]);
  const here = catalogue.regions.findIndex(({ id }) => id === priceRegion);
  const at = vm.usd[here] ? here : vm.usd.findIndex(Boolean);
  const spot = spotPrice(vm, catalogue, at);

  const { prices = [], discounts } = knowledge.get(team);
  const theirs = prices.filter(({ vmType }) => vmType.toLowerCase() === vm.type.toLowerCase());
  const own = theirs.find((price) => price.region === region) ?? theirs.find((price) => !price.region);
  if (own) return { usdPerHour: own.usdPerHour, date: own.date, whose: "team", region, spot };

  const [listed, where] = [vm.usd[at], catalogue.regions[at]];
  if (!listed || !where) return undefined;
  return {
    usdPerHour: listed * (1 - (discounts?.vms ?? 0)),
    date: vm.dates?.[where.id] ?? where.date,
    whose: discounts?.vms ? "discounted" : "list",
    region: where.id,
    spot,
  };
}
