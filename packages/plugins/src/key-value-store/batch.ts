// The changes of one turn, gathered in memory so that the index is written once for all of them.
import { type Item, type Marker, markerKeyOf, type Row, unseal } from "./format";
import type { Texts } from "./storage";

export interface Limits {
  maxSize: number;
  maxBytes: number;
}

/** However small the store, this many requests may be under way and still be stored. */
const MIN_BARE_MARKERS = 100;

const isEntry = (row: Row) => row.url === undefined;

export class Batch {
  /** The least recently used comes first. */
  readonly rows: Map<string, Row>;
  readonly toWrite: Map<string, string> = new Map();
  /** Each key with the row that it had. */
  readonly toRemove: Map<string, Row> = new Map();
  private readonly texts: Texts;

  constructor(texts: Texts, rows: Iterable<[string, Row]>) {
    this.texts = texts;
    this.rows = new Map(rows);
  }

  /** The value as it will be after this batch. One that has no row, or cannot be read, is missing. */
  async read<Value extends Marker | Item>(key: string): Promise<Value | undefined> {
    if (this.rows.has(key))
      return unseal<Value>(key, this.toWrite.get(key) ?? (await this.texts.read(key).catch(() => {})));
  }

  put(key: string, text: string, row: Row): void {
    this.toRemove.delete(key);
    this.toWrite.set(key, text);
    this.rows.delete(key);
    this.rows.set(key, row);
  }

  touch(key: string): void {
    const row = this.rows.get(key);
    if (row && this.rows.delete(key)) this.rows.set(key, row);
  }

  drop(key: string): void {
    this.toRemove.set(key, this.rows.get(key) ?? { expiresAt: 0 });
    this.toWrite.delete(key);
    this.rows.delete(key);
  }

  /** Drops a marker and its entries. */
  dropURL(marker: string): void {
    for (const key of this.rows.keys()) if (key.startsWith(marker)) this.drop(key);
  }

  /** Drops what has expired, and then the least recently used until the rest is within the limits. */
  trim({ maxSize, maxBytes }: Limits): void {
    const now = Date.now();
    const newestFirst = [...this.rows].reverse();
    const [used, emptied] = [new Set<string>(), new Set<string>()];
    let [count, total, bare] = [0, 0, 0];

    for (const [key, { expiresAt, bytes = 0 }] of newestFirst.filter(([, row]) => isEntry(row))) {
      const marker = markerKeyOf(key);
      const isLive = expiresAt > now && this.rows.has(marker);
      if (isLive) {
        count++;
        total += bytes;
      }

      if (isLive && count <= maxSize && total <= maxBytes) {
        used.add(marker);
      } else {
        emptied.add(marker);
        this.drop(key);
      }
    }

    for (const [key, row] of newestFirst) {
      if (isEntry(row) || used.has(key)) continue;
      if (emptied.has(key) || row.expiresAt <= now || ++bare > Math.max(maxSize, MIN_BARE_MARKERS))
        this.drop(key);
    }
  }
}
