import type { Address, Filter, Row, Store } from "../../src/chat/storage/store.ts";

function matches(row: Row, filter: Filter): boolean {
  const fields = ["tenant", "kind", "key", "owner", "revision"] as const;
  return fields.every((field) => filter[field] === undefined || filter[field] === row[field]);
}

/** For `ask` and `chat --json`, which keep nothing past their own run and so need load no database. */
export function memoryStore(now: () => number = Date.now): Store {
  const rows = new Map<string, Row>();
  const slot = ({ tenant, kind, key }: Address): string => JSON.stringify([tenant, kind, key]);
  const alive = (row: Row): boolean => row.expiresAt === undefined || row.expiresAt > now();
  const find = (address: Address): Row | undefined => {
    const row = rows.get(slot(address));
    return row && alive(row) ? row : undefined;
  };
  const matching = (filter: Filter): Row[] => [...rows.values()].filter((row) => alive(row) && matches(row, filter));

  return {
    get: async (address) => find(address),
    async write(writes) {
      const revisionAt = (address: Address): number => find(address)?.revision ?? 0;
      if (writes.some((write) => write.expected !== undefined && write.expected !== revisionAt(write))) return false;
      for (const { expected: _, ...write } of writes) {
        const row = { ...write, revision: revisionAt(write) + 1, updatedAt: now() };
        // A map keeps the order of insertion, which `list` relies on.
        rows.delete(slot(write));
        rows.set(slot(write), row);
      }
      return true;
    },
    list: async (filter, limit) => matching(filter).reverse().slice(0, limit),
    async sweep() {
      return [...rows.values()].filter((row) => !alive(row) && rows.delete(slot(row))).length;
    },
    remove: async (filter) => matching(filter).filter((row) => rows.delete(slot(row))).length,
  };
}
