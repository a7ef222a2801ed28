import { formatMinutes } from "../spark/units.ts";

export const formatMs = (ms: number): string => (ms < 1000 ? `${Math.round(ms)} ms` : formatMinutes(ms / 60_000));

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** As many digits as are worth storing. */
export const precise = (value: number): number => Number(value.toPrecision(4));
