// Which base a request goes to.
import { createFetchClient, delay } from "callapi";
import { failoverPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

/** Bases `a`, `b` and `c`. Those in `down` answer 503, and `reply` may answer in their place. */
function setUp(down, settings, options, reply = () => {}) {
  useFakeClock();
  const fetch = stubFetch(
    (index, url, init) => reply(index, init) ?? status(down.includes(new URL(url).host) ? 503 : 204),
  );
  const plugins = [failoverPlugin({ baseURLs: ["http://b", "http://c"], ...settings })];
  const api = createFetchClient({ baseURL: "http://a", customFetchImpl: fetch, plugins, ...options });

  /** The hosts that one call has tried, in order. */
  async function hostsOf(path = "/", more = {}) {
    const before = fetch.calls.length;
    await Promise.all([api(path, more), vi.runAllTimersAsync()]);
    return fetch.calls
      .slice(before)
      .map(({ url }) => new URL(url).host)
      .join("");
  }
  return { api, fetch, hostsOf };
}

test("a base is avoided for 10 s, and a trial that succeeds brings it back", async () => {
  const down = ["a"];
  const { hostsOf } = setUp(down);
  await hostsOf();
  down.pop();
  await vi.advanceTimersByTimeAsync(9999);
  const during = await hostsOf();
  await vi.advanceTimersByTimeAsync(1);
  expect({ during, trial: await hostsOf(), next: await hostsOf() }).toEqual({
    during: "b",
    trial: "a",
    next: "a",
  });
});

test("with every base down, the one that failed longest ago is tried first", async () => {
  const { hostsOf } = setUp(["a", "b", "c"]);
  const firsts = [];
  for (let count = 0; count < 5; count++) {
    firsts.push(await hostsOf("/", { method: "POST" }));
    await vi.advanceTimersByTimeAsync(10);
  }
  expect(firsts).toEqual(["a", "b", "c", "a", "b"]);
});

test("a success that began before a failure does not bring its base back", async () => {
  const { api, hostsOf } = setUp(["a"], {}, {}, (index) =>
    index ? undefined : delay(100).then(() => status(204)),
  );
  await Promise.all([api("/"), delay(10).then(() => api("/")), vi.runAllTimersAsync()]);
  expect(await hostsOf()).toBe("b");
});

test.each([
  ["http://a/v1", "http://b/v2"],
  ["http://a/v1?x=1", "http://b/v2?x=1"],
  ["http://a/v1/x", "http://b/v2/x"],
  ["http://a/v10/x", undefined],
])("under the base /v1, %s moves to %s", async (url, moved) => {
  const { api, fetch } = setUp(["a"], { baseURLs: [" http://b/v2// "] }, { baseURL: "http://a/v1/" });
  await api(url);
  expect(fetch.calls[1]?.url).toBe(moved);
});

test.each([
  [{ failover: false }, "a"],
  [{ failover: { baseURLs: [] } }, "a"],
  [{ failover: { baseURLs: null } }, "a"],
  [{ failover: { cooldown: 5 } }, "abc"],
  [{ failover: { baseURLs: ["http://c", "http://a"] } }, "ac"],
  [{ baseURL: "http://b" }, "bc"],
  [{ baseURL: "http://d" }, "d"],
  [{ baseURL: "http://d", failover: { baseURLs: ["http://c"] } }, "dc"],
  [{ method: "PUT", body: new ReadableStream(), duplex: "half" }, "a"],
  [{ method: "PUT", body: () => new ReadableStream(), duplex: "half" }, "abc"],
])("with every base down, a call with %j tries %s", async (options, hosts) => {
  expect(await setUp(["a", "b", "c", "d"]).hostsOf("/", options)).toBe(hosts);
});

test("a plugin's setup may give the stand-ins", async () => {
  const plugins = [
    { id: "s", name: "S", setup: () => ({ options: { failover: { baseURLs: ["http://c"] } } }) },
  ];
  expect(await setUp(["a"]).hostsOf("/", { plugins })).toBe("ac");
});

test("stand-ins without a baseURL are refused", async () => {
  const { error } = await setUp([], {}, { baseURL: undefined }).api("http://a/");
  expect(error.message).toBe("failover.baseURLs are stand-ins for baseURL, which is not set");
});

test("the origins that were trusted with credentials still are", async () => {
  const { api, fetch } = setUp([], {}, { auth: "t", credentialOrigins: ["http://d"] });
  await api("http://d/");
  expect(fetch.calls[0].init.headers).toEqual({ Authorization: "Bearer t" });
});

test("a move is recorded as one, and the body that it leaves is cancelled", async () => {
  const cancel = vi.fn();
  const refusal = new Response(new ReadableStream({ cancel }), { status: 503 });
  const onResponse = vi.fn();
  await setUp([], {}, {}, (index) => (index ? undefined : refusal)).hostsOf("/x", { onResponse });
  const { requests, servedBy } = onResponse.mock.lastCall[0];

  expect({ servedBy, cancels: cancel.mock.calls.length }).toEqual({ servedBy: "http://b", cancels: 1 });
  expect(requests).toMatchObject([
    { cause: "call", url: "http://a/x", knownAs: "http://a/x" },
    { cause: "move", url: "http://b/x", knownAs: "http://a/x" },
  ]);
});

describe("a POST whose request fails", () => {
  const failing = (cause) => (index) =>
    index ? undefined : Promise.reject(new TypeError("fetch failed", { cause }));

  test.each([
    [{ code: "ENOTFOUND" }, "ab"],
    [{ code: "EAI_AGAIN" }, "ab"],
    [{ code: "UND_ERR_CONNECT_TIMEOUT" }, "ab"],
    [{ code: "EHOSTUNREACH", syscall: "connect" }, "ab"],
    [{ code: "CERT_HAS_EXPIRED" }, "ab"],
    [{ code: "DEPTH_ZERO_SELF_SIGNED_CERT" }, "ab"],
    [{ code: "ECONNRESET", syscall: "read" }, "a"],
    [{ code: "ENOTFOUND_LATER" }, "a"],
    [{ code: "LATER_ENOTFOUND" }, "a"],
  ])("with %j tries %s", async (cause, hosts) => {
    expect(await setUp([], {}, {}, failing(cause)).hostsOf("/", { method: "POST" })).toBe(hosts);
  });
});

test.each([
  [undefined, "b"],
  [100, "b"],
  [99, "a"],
])(
  "under a client's timeout of 100, a call that times out with its own of %s sends the next to %s",
  async (timeout, next) => {
    const { hostsOf } = setUp([], {}, { timeout: 100 }, (index) =>
      index ? undefined : new Promise(() => {}),
    );
    expect({ first: await hostsOf("/", { timeout }), next: await hostsOf() }).toEqual({ first: "ab", next });
  },
);
