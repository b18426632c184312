// Interleaves reads, writes, aborts, deadlines, expiries and the replies of the server and the store, over
// combinations of plugins, and checks what happened against a simple model.
import { setImmediate as tick } from "node:timers/promises";
import { createFetchClient } from "callapi";
import * as plugins from "callapi/plugins";
import fc from "fast-check";
import { CookieJar } from "tough-cookie";
import { beforeAll, expect, test, vi } from "vitest";

const step = fc.record({
  does: fc.constantFrom(
    "read",
    "read",
    "read",
    "read",
    "reload",
    "write",
    "write",
    "lost write",
    "expire",
    "fail",
  ),
  leaves: fc.constantFrom("never", "never", "never", "AbortError", "TimeoutError"),
  // How many turns its answer takes to come back.
  turns: fc.constantFrom(1, 1, 30),
  client: fc.nat(1),
  language: fc.constantFrom("en", "en", "fr"),
});
const world = fc.record({
  names: fc.oneof(
    fc.shuffledSubarray(["cache", "defer", "limit", "breaker"], { minLength: 1 }),
    fc.constantFrom(["cache"], ["limit", "breaker"]),
  ),
  // These change which requests are made, and none of the rules.
  extras: fc.oneof(fc.constant([]), fc.shuffledSubarray(["cookie", "hedge", "failover", "quota"])),
  headers: fc.constantFrom(
    {},
    { "cache-control": "max-age=60" },
    { "cache-control": "max-age=60", vary: "Accept-Language" },
  ),
  // Each thread takes its steps in turn.
  threads: fc.array(fc.array(step, { minLength: 2, maxLength: 5 }), {
    minLength: 2,
    maxLength: 5,
    size: "max",
  }),
});

const broken = { stale: [], replaced: [], hung: [], concurrency: [], "sent when open": [], outcome: [] };
const totals = { hits: 0, shared: 0, opened: 0, copies: 0, moves: 0 };

async function explore(scheduler, { names, extras, headers, threads }) {
  const turn = () => scheduler.schedule(Promise.resolve());
  const report = (rule, detail) => broken[rule].push({ names, extras, headers, detail });
  /** `value` is the server's, and `written` the most that a write which has ended has made it. */
  const model = {
    value: 0,
    written: 0,
    requests: 0,
    running: 0,
    open: new Set(),
    reloaded: {},
    outlived: new Set(),
  };

  async function customFetchImpl(url, { method, headers: sent, signal }) {
    const request = ++model.requests;
    const { call } = sent.baggage ? calls[sent.baggage] : {};
    if (model.open.has(new URL(url).origin)) report("sent when open", request);
    if (url.includes("spare")) totals.moves++;
    else if (call.request) totals.copies++;
    if (++model.running > 2 && names.includes("limit")) report("concurrency", model.running);
    call.request = request;
    call.requests.push(request);

    let isRunning = true;
    const end = () => {
      model.running -= Number(isRunning);
      isRunning = false;
    };
    signal?.addEventListener("abort", end);

    await turn();
    if (method === "PUT" && isRunning) call.wrote = ++model.value;
    const body = { value: model.value, request };
    for (let left = call.turns; left > 0; left--) await turn();
    end();
    if (call.does === "lost write" || call.does === "fail") throw new TypeError("fetch failed");

    return Response.json(body, { headers: { ...headers, ratelimit: '"all";r=1000;t=600' } });
  }

  const memory = plugins.memoryCacheStore();
  const slowly =
    (name) =>
    async (...given) => {
      await turn();
      const result = await memory[name](...given);
      await turn();
      return result;
    };
  const store = { ...memory, get: slowly("get"), set: slowly("set"), delete: slowly("delete") };
  const shared = {
    defer: plugins.dedupePlugin({ dedupeStrategy: "defer" }),
    limit: plugins.rateLimitPlugin({
      key: "every origin",
      maxConcurrent: 2,
      ...(extras.includes("quota") && { followServer: true, windows: [{ maxRequests: 1000 }] }),
    }),
    cookie: plugins.cookiePlugin({ jar: new CookieJar() }),
    hedge: plugins.hedgePlugin({ delay: 5, methods: ["GET"] }),
    failover: plugins.failoverPlugin({ baseURLs: ["http://spare"], cooldown: 0 }),
    breaker: plugins.circuitBreakerPlugin({
      failureThreshold: 2,
      resetTimeout: 1e9,
      onStateChange: ({ key }) => {
        model.open.add(key);
        totals.opened++;
      },
    }),
  };
  // Two caches on one store.
  const clients = [0, 1].map(() =>
    createFetchClient({
      baseURL: "http://h",
      customFetchImpl,
      plugins: [...names, ...extras]
        .filter((name) => name !== "quota")
        .map((name) => shared[name] ?? plugins.cachePlugin({ store })),
    }),
  );
  const calls = [];

  async function take({ does, leaves, turns, client, language }) {
    if (does === "expire") return vi.setSystemTime(Date.now() + 61_000);

    const call = { does, turns, requests: [] };
    const controller = new AbortController();
    const before = {
      written: model.written,
      reloaded: model.reloaded[language] ?? 0,
      outlived: new Set(model.outlived),
    };
    if (leaves !== "never")
      turn()
        .then(turn)
        .then(() => controller.abort(new DOMException("left", leaves)));

    const { data, error } = await clients[client]("/doc", {
      method: does.endsWith("write") ? "PUT" : "GET",
      // A trace header, which tells no request from another.
      headers: { baggage: calls.push({ call }) - 1, "Accept-Language": language },
      body: does.endsWith("write") ? `${calls.length}` : undefined,
      cache: does === "reload" ? "reload" : undefined,
      signal: controller.signal,
    });

    if (error && !["network", "abort", "timeout"].includes(error.kind) && error.name !== "CircuitOpenError")
      report("outcome", error.message);
    if (/abort|timeout/.test(error?.kind) && !controller.signal.aborted)
      report("outcome", "ended by another's signal");
    if (error?.kind === "timeout" && call.request && !names.includes("cache"))
      model.outlived.add(call.request);
    if (call.wrote) model.written = Math.max(model.written, call.wrote);
    if (!data || does.endsWith("write")) return;

    if (!call.requests.includes(data.request)) totals[names.includes("cache") ? "hits" : "shared"]++;
    if (data.value < before.written) report("stale", { got: data.value, written: before.written });
    if (before.outlived.has(data.request)) report("hung", data.request);
    if (names.join() === "cache" && data.request < before.reloaded) report("replaced", data.request);
    if (does === "reload") model.reloaded[language] = Math.max(before.reloaded, data.request);
  }

  async function run(steps) {
    for (const each of steps) {
      await turn();
      vi.setSystemTime(Date.now() + 1);
      await take(each);
    }
  }

  let isDone = false;
  const all = Promise.all(threads.map(run)).finally(() => {
    isDone = true;
  });
  for (let idle = 0; !isDone; idle = scheduler.count() ? 0 : idle + 1) {
    if (idle > 5000) return report("outcome", "a call never settled");
    await (scheduler.count() ? scheduler.waitNext(1) : undefined);
    await tick();
    vi.advanceTimersByTime(1);
  }
  await all;
}

beforeAll(async () => {
  vi.useFakeTimers({ toFake: ["Date", "performance", "setTimeout", "clearTimeout"] });
  await fc.assert(fc.asyncProperty(fc.scheduler(), world, explore), { seed: 14, numRuns: 600 });
  vi.useRealTimers();
}, 120_000);

test("the schedules have hits, shared requests, open circuits, copies and moves", () => {
  expect(Object.entries(totals).filter(([, count]) => count <= 50)).toEqual([]);
});

test.each([
  ["no read that starts after a write has ended gets anything from before it", "stale"],
  ["an older response never replaces a newer one", "replaced"],
  ["a request that has outlived a deadline takes no new callers", "hung"],
  ["no more requests run than maxConcurrent", "concurrency"],
  ["nothing is sent once the circuit is open", "sent when open"],
  ["every call settles, with an outcome of its own", "outcome"],
])("%s", (_, rule) => {
  expect(broken[rule].slice(0, 3)).toEqual([]);
});
