// One interface over unstorage and Keyv, which name their methods and report their failures differently.
import { createTimeout, type Timeout } from "./timeout";

/** What the store needs of an unstorage instance. */
interface Unstorage {
  getItem(key: string): unknown;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
  getKeys(): Promise<string[]> | string[];
}

/** What the store needs of a Keyv instance. */
interface Keyv {
  get(key: string): unknown;
  set(key: string, value: string, ttlMs?: number): unknown;
  delete(key: string): unknown;
}

/** An instance of unstorage or of Keyv, or an object with the same methods. */
export type KeyValueStorage = Unstorage | Keyv;

/** Texts by key. A write or a removal that has failed rejects, as does any operation that hangs. */
export interface Texts {
  read(key: string): Promise<unknown>;
  /** The storage may drop the text after `ttlMs`. */
  write(key: string, text: string, ttlMs?: number): Promise<void>;
  /** An urgent removal is tried even right after a hang. */
  remove(key: string, isUrgent?: boolean): Promise<void>;
  /** Whether `keys` is cheap enough to ask before each change. */
  listsCheaply: boolean;
  keys(): Promise<string[]>;
}

function fromUnstorage(storage: Unstorage, { run, insist }: Timeout): Texts {
  return {
    read: (key) => run(() => storage.getItem(key)),
    write: async (key, text) => void (await run(() => storage.setItem(key, text))),
    remove: async (key, isUrgent) => void (await (isUrgent ? insist : run)(() => storage.removeItem(key))),
    listsCheaply: true,
    // The IndexedDB driver lists keys with its `base` in front.
    keys: async () => (await run(() => storage.getKeys())).map((key) => key.slice(key.lastIndexOf(":") + 1)),
  };
}

function fromKeyv(storage: Keyv, { run, insist }: Timeout): Texts {
  /** A life of 0 is an endless one, whatever the instance's own `ttl`. */
  async function write(key: string, text: string, ttlMs = 0, attempt = run): Promise<void> {
    if ((await attempt(() => storage.set(key, text, ttlMs))) === false)
      throw new Error(`Keyv could not write "${key}". Its "error" event has the cause`);
  }

  return {
    read: (key) => run(() => storage.get(key)),
    write,

    async remove(key, isUrgent) {
      const attempt = isUrgent ? insist : run;
      if ((await attempt(() => storage.delete(key))) !== false) return;
      // Keyv says `false` both for a missing key and for a failure. Only a write tells them apart.
      await write(key, "", 0, attempt);
      await attempt(() => storage.delete(key));
    },

    // Only some adapters can iterate, and they read every value to do so.
    listsCheaply: false,
    async keys() {
      const keys: string[] = [];
      const pairs = (storage as { iterator?(): AsyncIterable<[string]> })
        .iterator?.()
        [Symbol.asyncIterator]();
      // Each step has its own timeout, since a large storage takes long without hanging.
      while (pairs) {
        const step = await run(() => pairs.next());
        if (step.done) break;
        keys.push(step.value[0]);
      }
      return keys;
    },
  };
}

/**
 * A file is empty or cut short while it is written. So a read waits for this process's write of its key, and is made
 * again if one has begun meanwhile.
 */
function withWholeReads(texts: Texts): Texts {
  const writing = new Map<string, Promise<unknown>>();
  const reading = new Set<{ key: string; isTorn: boolean }>();

  async function read(key: string): Promise<unknown> {
    while (writing.has(key)) await writing.get(key);

    const attempt = { key, isTorn: false };
    reading.add(attempt);
    const text = await texts.read(key).finally(() => reading.delete(attempt));
    return attempt.isTorn ? read(key) : text;
  }

  function write(key: string, text: string, ttlMs?: number): Promise<void> {
    for (const attempt of reading) attempt.isTorn ||= attempt.key === key;

    const written = texts.write(key, text, ttlMs);
    const forget = () => writing.delete(key);
    writing.set(key, written.then(forget, forget));
    return written;
  }

  return { ...texts, read, write };
}

export function textsOf(storage: KeyValueStorage, timeoutMs: number): Texts {
  const timeout = createTimeout(timeoutMs);
  const has = (...methods: string[]) => methods.every((name) => typeof Object(storage)[name] === "function");

  if (has("getItem", "setItem", "removeItem", "getKeys"))
    return withWholeReads(fromUnstorage(storage as Unstorage, timeout));
  if (has("get", "set", "delete")) return fromKeyv(storage as Keyv, timeout);
  throw new TypeError(
    "keyValueCacheStore needs an unstorage instance (getItem, setItem, removeItem, getKeys) or a Keyv instance (get, set, delete)",
  );
}
