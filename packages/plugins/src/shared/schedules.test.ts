// Interleaves reads, writes, aborts and expiries with each step of a store's commands, for two caches on one store.
// The simulator covers the other plugins, but its store seldom lands a command in so narrow a gap.
import { setImmediate as tick } from "node:timers/promises";
import { createFetchClient } from "callapi";
import { cachePlugin, memoryCacheStore } from "callapi/plugins";
import fc from "fast-check";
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

const broken = { stale: [], replaced: [], outcome: [] };
let hits = 0;

async function explore(scheduler, { headers, threads }) {
  const turn = () => scheduler.schedule(Promise.resolve());
  const report = (rule, detail) => broken[rule].push({ headers, detail });
  /** `value` is the server's, and `written` the most that a write which has ended has made it. */
  const model = { value: 0, written: 0, requests: 0, reloaded: {} };

  async function customFetchImpl(_url, { method, headers: sent, signal }) {
    const request = ++model.requests;
    const { call } = sent.baggage ? calls[sent.baggage] : {};
    call.requests.push(request);

    await turn();
    if (method === "PUT" && !signal?.aborted) call.wrote = ++model.value;
    const body = { value: model.value, request };
    for (let left = call.turns; left > 0; left--) await turn();
    if (call.does === "lost write" || call.does === "fail") throw new TypeError("fetch failed");

    return Response.json(body, { headers });
  }

  const memory = memoryCacheStore();
  let sets = 0;
  const slowly =
    (name) =>
    async (...given) => {
      // Every other `set` is slow on its way, so that a `delete` can overtake it.
      for (let left = name === "set" && sets++ % 2 ? 12 : 1; left > 0; left--) await turn();
      const result = await memory[name](...given);
      await turn();
      return result;
    };
  const store = { ...memory, get: slowly("get"), set: slowly("set"), delete: slowly("delete") };
  const clients = [0, 1].map(() =>
    createFetchClient({
      baseURL: "http://h",
      customFetchImpl,
      plugins: [cachePlugin({ store })],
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

    if (error && !["network", "abort", "timeout"].includes(error.kind)) report("outcome", error.message);
    if (/abort|timeout/.test(error?.kind) && !controller.signal.aborted)
      report("outcome", "ended by another's signal");
    if (call.wrote) model.written = Math.max(model.written, call.wrote);
    if (!data || does.endsWith("write")) return;

    if (!call.requests.includes(data.request)) hits++;
    if (data.value < before.written) report("stale", { got: data.value, written: before.written });
    if (data.request < before.reloaded) report("replaced", data.request);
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

test("the schedules have cache hits", () => {
  expect(hits).toBeGreaterThan(50);
});

test.each([
  ["no read that starts after a write has ended gets anything from before it", "stale"],
  ["an older response never replaces a newer one", "replaced"],
  ["every call settles, with an outcome of its own", "outcome"],
])("%s", (_, rule) => {
  expect(broken[rule].slice(0, 3)).toEqual([]);
});
