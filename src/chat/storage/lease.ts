import { randomUUID } from "node:crypto";
import * as z from "zod";
import { parseRow, type Records } from "./records.ts";
import type { Store, Write } from "./store.ts";

const HEARTBEAT_MS = 5000;
/** Work whose record has not been touched for this long has lost its process. */
const SILENCE_MS = 20_000;
const NOTICE = "I was cut off while reading your file, so there is no answer yet. Send it again.";

export interface Lease {
  /** Saving it marks the work as begun. */
  start: Write;
  hold(): void;
  /** Says where the notice should go now. */
  readdress(returnAddress: string | undefined): Promise<void>;
  /** Stops renewing it. Work that was not `answered` is reported later, as work whose process died is. */
  end(answered: boolean): Promise<void>;
}

/** A record of long work that stays fresh while its process lives, so that any replica can tell when it died. */
export function lease(store: Store, records: Records, firstAddress: string): Lease {
  const key = randomUUID();
  const start = records.saveWork(key, firstAddress);
  let address = firstAddress;
  let timer: NodeJS.Timeout | undefined;
  let renewal: Promise<unknown> = Promise.resolve();
  function renew(): Promise<unknown> {
    // A missed renewal is made up for by the next.
    renewal = renewal.then(() => store.write([records.saveWork(key, address)])).catch(() => {});
    return renewal;
  }
  return {
    start,
    hold() {
      timer = setInterval(renew, HEARTBEAT_MS).unref();
    },
    async readdress(returnAddress = address) {
      if (returnAddress === address) return;
      address = returnAddress;
      await renew();
    },
    async end(answered) {
      clearInterval(timer);
      await renewal;
      if (answered) await store.remove({ tenant: start.tenant, kind: "work", key });
    },
  };
}

export async function claimInterrupted(
  store: Store,
  tenantPrefix: string,
  now: number,
): Promise<{ returnAddress: string; notice: string }[]> {
  const claimed = [];
  for (const row of await store.list({ kind: "work" })) {
    const { tenant, kind, key, revision, updatedAt } = row;
    if (!tenant.startsWith(tenantPrefix) || now - updatedAt < SILENCE_MS) continue;
    const isOurs = (await store.remove({ tenant, kind, key, revision })) > 0;
    if (isOurs) claimed.push({ returnAddress: parseRow(row, z.string()), notice: NOTICE });
  }
  return claimed;
}
