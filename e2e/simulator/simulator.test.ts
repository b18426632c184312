import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { loadLibrary } from "./library.mjs";
import { script, timeline } from "./print.mjs";
import { scenarioOf } from "./scenario.mjs";
import { check, explain, shrink, survey } from "./simulate.mjs";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const library = await loadLibrary(at("../../dist"), "index");
const seedsUpTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

const simulate = (...flags) =>
  new Promise((done) => {
    execFile(process.execPath, [at("main.mjs"), "--json", "--keep-going", ...flags], (error, out, errors) =>
      done(out ? JSON.parse(out) : Promise.reject(error ?? errors)),
    );
  });

// To see a failure: node e2e/simulator/main.mjs --seed <seed> --scenarios 1
test("no scenario breaks a guarantee, and the scenarios reach every kind of event", async () => {
  const { scenarios, failures, counts } = await simulate("--scenarios", "1500");
  const events = [
    "successes",
    "shared or cached results",
    "calls with several attempts",
    "writes applied",
    "redirects",
    "circuits opened",
    "XSRF tokens",
    "resumed bodies",
    "parts of another version",
    "key-value entries",
    ...["abort", "timeout", "network", "http", "parse"].map((kind) => `${kind} errors`),
    ...["CircuitOpen", "RateLimit", "TokenRefresh", "SessionChanged"].map((name) => `${name}Error`),
  ];
  expect({ scenarios, failures, missed: events.filter((name) => !counts[name]) }).toEqual({
    scenarios: 1500,
    failures: {},
    missed: [],
  });
});

test.each([
  ["core", "1501"],
  ["mini", "1651"],
])("no scenario breaks a guarantee on callapi/%s", async (entry, seed) => {
  const { scenarios, failures } = await simulate("--entry", entry, "--seed", seed, "--scenarios", "150");
  expect({ scenarios, failures }).toEqual({ scenarios: 150, failures: {} });
});

test("a scenario has the same history each time, also from its printed script", async () => {
  for (const scenario of seedsUpTo(30).map(scenarioOf)) {
    const first = await check(library, scenario);
    const again = await check(library, JSON.parse(script(scenario)));
    expect(timeline(again.history)).toEqual(timeline(first.history));
  }
});

describe("in a library with a fault put in", () => {
  /** The library, with `wrap` between each client and its transport. */
  const spoiled = (wrap) => ({
    ...library,
    createFetchClient: (config) =>
      library.createFetchClient({ ...config, customFetchImpl: wrap(config.customFetchImpl, config) }),
  });

  function keepsAnswers(send) {
    const kept = new Map();
    return async (url, init) => {
      if (init.method !== "GET") return send(url, init);
      if (kept.has(url)) return new Response(...kept.get(url));
      const response = await send(url, init);
      if (response.status !== 200) return response;
      kept.set(url, [await response.arrayBuffer(), { headers: response.headers }]);
      return new Response(...kept.get(url));
    };
  }
  const sendsAgain = (send) => (url, init) => send(url, init).catch(() => send(url, init));
  function keepsCredential(send) {
    let kept = "";
    return (url, init) => {
      kept ||= init.headers.Authorization ?? "";
      return send(url, { ...init, headers: { ...init.headers, Authorization: kept } });
    };
  }
  const keepsTag = (send) => async (url, init) => {
    const response = await send(url, init);
    if (response.status === 206) response.headers.set("etag", init.headers["If-Range"]);
    return response;
  };
  const losesErrors = (send) => (url, init) => send(url, init).catch(() => new Promise(() => {}));
  const dropsSignal = (send) => (url, init) => send(url, { ...init, signal: undefined });
  const leavesTimer = (send) => (url, init) => setTimeout(() => {}, 9000) && send(url, init);
  const readsOrder =
    (send, { plugins }) =>
    (url, init) =>
      send(plugins[0]?.id < plugins.at(-1)?.id ? url.replace("/docs", "/moved/docs") : url, init);

  test.each([
    ["leaked key", keepsCredential],
    ["repeated POST", sendsAgain],
    ["over the rate limit", sendsAgain],
    ["deadlock", losesErrors],
    ["stale read", keepsAnswers],
    ["another user's result", keepsAnswers],
    ["spliced versions", keepsTag],
    ["connection left", dropsSignal],
    ["timer left", leavesTimer],
    ["order matters", readsOrder],
  ])("it finds: %s", async (kind, wrap) => {
    let isFound = false;
    for (const seed of seedsUpTo(300))
      isFound ||= (await check(spoiled(wrap), scenarioOf(seed))).violations.has(kind);
    expect(isFound).toBe(true);
  });

  test("a failure shrinks to one step and no plugins", async () => {
    const faulty = spoiled(sendsAgain);
    const { failures } = await survey(faulty, seedsUpTo(60), { keepsGoing: true });
    const smallest = await shrink(faulty, failures["repeated POST"][0], "repeated POST");

    expect({ steps: smallest.steps.length, plugins: smallest.plugins }).toEqual({ steps: 1, plugins: {} });
    expect((await explain(faulty, smallest)).text).toContain("✗ repeated POST: request 1 repeats");
  });
});
