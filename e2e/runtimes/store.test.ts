// `keyValueCacheStore` in real processes and tabs. The processes run on Node.js 24, which has SQLite.
import { fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { serve } from "../../test/server";
import { root, scratchIn } from "../compile";
import { bundle, openPage } from "./browser";

const here = join(root, "e2e/runtimes");

/** Each path has a version, which a write raises. `?size=` pads the body. */
function serveDocuments() {
  const versions = {};
  return serve(({ method, url, headers }) => {
    if (url === "/") return [200, "<!doctype html>", { "content-type": "text/html" }];

    const { pathname, searchParams } = new URL(url, "http://host");
    versions[pathname] = (versions[pathname] ?? 0) + (method === "GET" ? 0 : 1);
    const version = versions[pathname];
    const caching = { etag: `"${version}"`, "cache-control": searchParams.get("caching") ?? "max-age=600" };
    const padding = "x".repeat(Number(searchParams.get("size")));
    return headers["if-none-match"] === caching.etag
      ? [304, "", caching]
      : [200, { version, padding }, caching];
  });
}

async function setUp(kind) {
  const [server, folder] = [await serveDocuments(), scratchIn("e2e")];

  async function start(settings = {}) {
    const child = fork(
      join(here, "store-process.mjs"),
      [kind, folder, server.url, JSON.stringify(settings)],
      {
        execPath: join(here, "node_modules/node/bin/node"),
        execArgv: [],
        stdio: ["ignore", "ignore", "pipe", "ipc"],
      },
    );
    const errors = child.stderr.toArray();
    const exited = once(child, "exit");
    const reply = () =>
      Promise.race([
        once(child, "message").then(([message]) => message),
        exited.then(async () => ({ error: `The process has ended: ${await errors}` })),
      ]);
    const kill = () => child.kill("SIGKILL") && exited;
    onTestFinished(kill);

    expect(await reply()).toBe("ready");
    return { child, kill, call: (path, options) => child.send({ path, ...options }) && reply() };
  }
  return { server, folder, start };
}

const sizesIn = (folder) =>
  readdirSync(folder).map((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0);

describe.each(["files", "SQLite through unstorage", "SQLite through Keyv"])("on %s", (kind) => {
  test("after a restart, a fresh entry is a hit and a stale one gets a 304", async () => {
    const { server, start } = await setUp(kind);
    const first = await start();
    for (const path of ["/fresh", "/stale?caching=no-cache"]) await first.call(path);
    await first.kill();

    const second = await start();
    expect([await second.call("/fresh"), await second.call("/stale?caching=no-cache")]).toMatchObject([
      { status: "hit", version: 0, storeErrors: [] },
      { status: "revalidated", version: 0, storeErrors: [] },
    ]);
    expect(server.requests.map(({ headers }) => headers["if-none-match"])).toEqual([
      undefined,
      undefined,
      '"0"',
    ]);
  });

  test("a kill in the middle of a write costs that entry and no other", async () => {
    const size = 16_000_000;
    const path = `/large?size=${size}`;
    // SQLite has a journal for as long as a transaction is open.
    const isHalfWritten = (folder) =>
      sizesIn(folder).some((bytes) => bytes > 100_000 && bytes < size) &&
      (kind === "files" || existsSync(join(folder, "cache.sqlite-journal")));

    /** Gives nothing if the write was over before the kill, as it may be on a busy machine. */
    async function killInMidWrite() {
      const { folder, start } = await setUp(kind);
      const writer = await start();
      await writer.call("/small");

      let hasEnded = false;
      writer.call(path).then(() => (hasEnded = true));
      while (!hasEnded && !isHalfWritten(folder)) await nextTurn();
      await writer.kill();
      return isHalfWritten(folder) && start;
    }
    let restart = null;
    for (let tries = 0; tries < 10 && !restart; tries++) restart = await killInMidWrite();
    expect(restart).toBeTypeOf("function");

    const { call } = await restart();
    expect([await call("/small"), await call(path), await call(path)]).toMatchObject([
      { status: "hit", version: 0 },
      {
        status: "miss",
        size,
        storeErrors: kind === "files" ? [expect.stringContaining("half-written")] : [],
      },
      { status: "hit", size, storeErrors: [] },
    ]);
  });

  test("while three processes read and write one URL, no read is older than a write that had ended", async () => {
    const { start } = await setUp(kind);
    const processes = await Promise.all([start(), start(), start()]);
    const seen = { written: 0, hits: 0, wrong: [] };

    async function work({ call }, offset) {
      for (let step = 0; step < 60; step++) {
        const isWrite = (step + offset * 3) % 10 === 0;
        const atStart = seen.written;
        const { version, status, error } = await call("/doc", { method: isWrite ? "PUT" : "GET" });
        if (isWrite) seen.written = Math.max(seen.written, version);
        if (status === "hit") seen.hits++;
        if (error || !(version >= atStart)) seen.wrong.push({ version, atStart, error });
      }
    }
    await Promise.all(processes.map(work));
    expect({ ...seen, hits: seen.hits > 0 }).toEqual({ written: 18, hits: true, wrong: [] });
  });

  if (kind === "files")
    test("after three processes have filled it at once, one more write brings it within maxSize", async () => {
      const { folder, start } = await setUp(kind);
      const processes = await Promise.all([1, 2, 3].map(() => start({ maxSize: 5 })));

      await Promise.all(
        processes.map(async ({ call }, index) => {
          for (let step = 0; step < 30; step++) await call(`/${index}/${step}`);
        }),
      );
      await processes[0].call("/last");
      const entries = readdirSync(folder).filter((name) => name.split("-").length === 3);
      expect(entries).toHaveLength(5);
    });
  else
    test("a full database is a miss, and what fits is still stored", async () => {
      const { call } = await (await setUp(kind)).start({ maxPages: 20 });
      const large = {
        status: "miss",
        size: 500_000,
        storeErrors: [expect.stringMatching(/is full|could not write/)],
      };

      expect([await call("/a?size=500000"), await call("/a?size=500000")]).toMatchObject([large, large]);
      expect([await call("/b"), await call("/b")]).toMatchObject([{ status: "miss" }, { status: "hit" }]);
    });
});

describe("on IndexedDB in Chromium", () => {
  const SCRIPT = `
    import { createFetchClient } from "callapi";
    import { cachePlugin, keyValueCacheStore } from "callapi/plugins";
    import { createStorage } from "unstorage";
    import indexedDB from "unstorage/drivers/indexedb";

    const storage = createStorage({ driver: indexedDB({ base: "app" }) });
    const errors = [];
    const cache = cachePlugin({ store: keyValueCacheStore(storage, { maxSize: 50 }), onStoreError: (error) => errors.push(error.name) });
    const api = createFetchClient({ plugins: [cache] });
    async function call(path, options) {
      let status;
      const { data, error } = await api(path, { ...options, onResponse: (ctx) => (status = ctx.cacheStatus) });
      return { status, version: data?.version, error: error?.message, storeErrors: errors.splice(0) };
    }
    Object.assign(globalThis, { call, cache, storage });`;

  const load = async (page) => page.addScriptTag({ content: await bundle(SCRIPT, "iife") });

  async function openTabs(url) {
    const first = await openPage(url);
    const [second] = await Promise.all([first.waitForEvent("popup"), first.evaluate("void open('/')")]);
    await second.waitForLoadState();
    await Promise.all([first, second].map(load));
    return [first, second];
  }

  test("after a reload, a fresh entry is a hit and a stale one gets a 304, until clear()", async () => {
    const server = await serveDocuments();
    const page = await openPage(server.url);
    async function reloadAndCall() {
      await page.reload();
      await load(page);
      const results = await page.evaluate("Promise.all([call('/fresh'), call('/stale?caching=no-cache')])");
      return results.map(({ status, version, storeErrors }) => `${status} ${version}${storeErrors}`);
    }

    expect(await reloadAndCall()).toEqual(["miss 0", "miss 0"]);
    expect(await reloadAndCall()).toEqual(["hit 0", "revalidated 0"]);
    await page.evaluate("cache.clear()");
    expect(await reloadAndCall()).toEqual(["miss 0", "miss 0"]);
  });

  test("two tabs share entries and invalidations, and take turns under a Web Lock", async () => {
    const [first, second] = await openTabs((await serveDocuments()).url);

    await first.evaluate("call('/doc')");
    expect(await second.evaluate("call('/doc')")).toMatchObject({ status: "hit", version: 0 });
    // Chromium's own cache, which lies behind ours, overlooks a PUT that has no body.
    await second.evaluate("call('/doc', { method: 'PUT', body: 'new' })");
    expect(await first.evaluate("call('/doc')")).toMatchObject({ status: "miss", version: 1 });

    await first.evaluate(`new Promise((held) => navigator.locks.request("callapi:cache:callapi",
      () => new Promise((release) => held(void (globalThis.release = release)))))`);
    const waiting = await second.evaluate(`(async () => {
      globalThis.calling = call("/other");
      for (let tries = 0; tries < 1000; tries++) {
        const { pending } = await navigator.locks.query();
        if (pending.length) return pending[0].name;
      }
    })()`);
    await first.evaluate("release()");
    expect({ waiting, result: await second.evaluate("calling") }).toMatchObject({
      waiting: "callapi:cache:callapi",
      result: { status: "miss", storeErrors: [] },
    });
  });

  test("two tabs that fill it at once keep to maxSize", async () => {
    const tabs = await openTabs((await serveDocuments()).url);
    const fill = (tab, index) =>
      tab.evaluate(`(async () => { for (let n = 0; n < 40; n++) await call("/${index}/" + n); })()`);

    await Promise.all(tabs.map(fill));
    // A marker and an entry for each URL, and the index.
    expect(await tabs[0].evaluate("storage.getKeys()")).toHaveLength(101);
  });

  test("a full quota is a miss", async () => {
    const server = await serveDocuments();
    const page = await openPage(server.url);
    const session = await page.context().newCDPSession(page);
    await session.send("Storage.overrideQuotaForOrigin", { origin: server.url, quotaSize: 1 });
    await load(page);

    for (const _ of [1, 2])
      expect(await page.evaluate("call('/doc?size=100000')")).toEqual({
        status: "miss",
        version: 0,
        storeErrors: ["QuotaExceededError"],
      });
  });
});
