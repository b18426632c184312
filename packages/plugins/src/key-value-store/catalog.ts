// Owns the index, and makes every write. Changes wait for a turn, and those that have gathered share it:
//
//   read the index ──▶ find strays ──▶ run the changes ──▶ trim ──▶ remove ──▶ write the index ──▶ write values
//
// - A row is written before its value and dropped after it, so a kill leaves at worst a row with no value.
// - Without a lock, two processes may overwrite each other's rows. A key that has lost its row is a stray.
// - A storage that lists its keys shows its strays at each turn, and they get their rows back.
// - In any other, a stray may have been missed by a `clear()`. So it does not count, and is removed when found.
import { Batch, type Limits } from "./batch";
import {
  entryRow,
  type Index,
  type Item,
  keyPattern,
  type Marker,
  markerKeyOf,
  markerRow,
  seal,
  unseal,
} from "./format";
import { inTurn } from "./lock";
import type { Texts } from "./storage";

/** How many writes lie between two searches for strays, where a search reads every value. */
const SEARCH_EVERY = 200;
/** Few enough for any limit on open files. */
const AT_ONCE = 16;
const MAX_TOUCHED = 10_000;

/** The errors of a turn, by the key that could not be changed. */
type Failures = Map<string, unknown>;

interface Turn {
  changes: ((batch: Batch) => Promise<void>)[];
  done: Promise<void>;
  failures: Failures;
}

async function forEach<Each>(items: Iterable<Each>, work: (item: Each) => Promise<unknown>): Promise<void> {
  const left = [...items];
  while (left.length) await Promise.all(left.splice(0, AT_ONCE).map(work));
}

export interface Catalog {
  /** Whether a `clear()` would find this marker. */
  counts(marker: string): Promise<boolean>;
  /** Notes that an entry was used. The index hears of it with the next write. */
  touch(key: string): void;
  /** Runs `change` in the next turn. It rejects if that fails to change `key` or, without one, any key. */
  change<Result>(change: (batch: Batch) => Result | Promise<Result>, key?: string): Promise<Result>;
}

export function createCatalog(storage: object, texts: Texts, prefix: string, limits: Limits): Catalog {
  const indexKey = `${prefix}-index`;
  const ours = keyPattern(prefix);
  const touched = new Set<string>();
  /** The last whole index, which need not be parsed again while its text is the same. */
  let known: { text: unknown; index: Index } | undefined;
  let next: Turn | undefined;
  /** Set once a list has shown a key of ours. Some drivers list nothing, as unstorage's `fs` under `node_modules`. */
  let isListable = false;

  async function listKeys(): Promise<string[]> {
    const keys: string[] = await (isListable ? texts.keys() : texts.keys().catch(() => []));
    isListable ||= texts.listsCheaply && keys.some((key) => key === indexKey || ours.test(key));
    return keys;
  }

  async function readIndex(): Promise<Index | undefined> {
    const text = await texts.read(indexKey).catch(() => {});
    if (known && known.text === text) return known.index;

    const index = unseal<Index>(indexKey, text);
    if (index) known = { text, index };
    return index;
  }

  /** Gives a stray its row back, or drops it if it is not whole. */
  async function adopt(batch: Batch, key: string): Promise<void> {
    const text = await texts.read(key).catch(() => "");
    if (text == null) return;

    const value = unseal<Marker | Item>(key, text);
    const url = batch.rows.get(markerKeyOf(key))?.url ?? "";
    if (!value) batch.drop(key);
    else if ("url" in value) batch.rows.set(key, markerRow(value.url));
    else batch.rows.set(key, entryRow(key, `${text}`, url, value.expiresAt));
  }

  async function handleStrays(batch: Batch, keys: string[]): Promise<void> {
    const strays = keys.filter((key) => !batch.rows.has(key) && ours.test(key));
    if (!isListable) {
      for (const key of strays) batch.drop(key);
      return;
    }

    // Markers first, since an entry is charged for its URL.
    const isEntry = (key: string) => ours.test(markerKeyOf(key));
    for (const kind of [strays.filter((key) => !isEntry(key)), strays.filter(isEntry)])
      await forEach(kind, (key) => adopt(batch, key));
  }

  async function writeIndex(index: Index): Promise<void> {
    const text = seal(indexKey, index);
    known = { text, index };
    await texts.write(indexKey, text);
  }

  /** Writes a batch's values. Whatever a failed write has left under its key is half-written or out of date. */
  async function writeValues(batch: Batch, indexing: Promise<void>, failures: Failures): Promise<void> {
    await forEach(batch.toWrite, async ([key, text]) => {
      const { url, expiresAt = 0 } = batch.rows.get(key) ?? {};
      try {
        if (!isListable) await indexing;
        await texts.write(key, text, url === undefined ? Math.max(1, expiresAt - Date.now()) : undefined);
      } catch (error) {
        failures.set(key, error);
        await texts.remove(key).then(
          () => batch.rows.delete(key),
          () => {},
        );
      }
    });
  }

  async function takeTurn({ changes, failures }: Turn): Promise<void> {
    const index = await readIndex();
    const searches = texts.listsCheaply || !index || index.writes >= SEARCH_EVERY;
    const keys = searches ? await listKeys() : [];
    // Old rows spare reading every entry while another process is writing the index, or a full disk keeps it empty.
    const rows = (index ?? (isListable ? known?.index : undefined))?.rows ?? [];
    const batch = new Batch(texts, rows);

    await handleStrays(batch, keys);
    const hasAdopted = batch.rows.size > rows.length;
    for (const key of touched) batch.touch(key);
    for (const change of changes) await change(batch);
    batch.trim(limits);
    if (index && !hasAdopted && !batch.toWrite.size && !batch.toRemove.size) return;

    await forEach(batch.toRemove, ([key, row]) =>
      texts.remove(key).catch((error) => {
        failures.set(key, error);
        // The next turn tries again.
        batch.rows.set(key, { ...row, expiresAt: 0 });
      }),
    );

    const writes = (searches ? 0 : index.writes) + batch.toWrite.size;
    const indexed = batch.rows.size;
    const indexing = writeIndex({ rows: [...batch.rows], writes });
    touched.clear();
    await indexing.catch((error) => {
      // Keyv reads nothing from a storage that is down, so this is the only sign that there may be more rows.
      if (!index && !isListable) failures.set(indexKey, error);
    });

    await writeValues(batch, indexing, failures);
    if (batch.rows.size < indexed) await writeIndex({ rows: [...batch.rows], writes }).catch(() => {});
  }

  function openTurn(): Turn {
    const turn: Turn = {
      changes: [],
      failures: new Map(),
      done: inTurn(storage, `callapi:cache:${prefix}`, () => {
        next = undefined;
        return takeTurn(turn);
      }),
    };
    return turn;
  }

  return {
    async counts(marker) {
      if (texts.listsCheaply && !isListable) await listKeys();
      return isListable || !!(await readIndex())?.rows.some(([key]) => key === marker);
    },

    touch(key) {
      touched.delete(key);
      if (touched.size < MAX_TOUCHED) touched.add(key);
    },

    async change<Result>(change: (batch: Batch) => Result | Promise<Result>, key?: string): Promise<Result> {
      next ??= openTurn();
      const { changes, done, failures } = next;
      let result: Result | undefined;

      changes.push(async (batch) => {
        result = await change(batch);
      });
      await done;
      for (const [failed, error] of failures) if (failed === (key ?? failed)) throw error;
      return result as Result;
    },
  };
}
