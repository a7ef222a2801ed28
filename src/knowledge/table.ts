import * as z from "zod";

/**
 * Thousands of rows of which a message needs a few. Each is a line of text, in order of its key, and is parsed when it
 * is looked up: that loads ten times sooner than the same rows do as an object.
 */
export const tableSchema = z.array(z.string());
type Table = z.infer<typeof tableSchema>;

export function tableOf(rows: Iterable<readonly [key: string, row: unknown]>): Table {
  return [...rows].map(([key, row]) => `${key}\t${JSON.stringify(row)}`).sort();
}

export function rowIn<Row>(table: Table, key: string): Row | undefined {
  const opening = `${key}\t`;
  let [low, high] = [0, table.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((table[middle] ?? "") < opening) low = middle + 1;
    else high = middle;
  }
  const line = table[low];
  return line?.startsWith(opening) ? JSON.parse(line.slice(opening.length)) : undefined;
}

export function keysOf(table: Table): string[] {
  return table.map((line) => line.slice(0, line.indexOf("\t")));
}
