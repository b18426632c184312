// When a refresh is made, who waits for it, and who gets what it returns.
import { createFetchClient, delay } from "callapi";
import { authPlugin, rateLimitPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

/** A server that takes only tokens that begin with "new". `sent()` lists those that it got. */
function setUp(settings, options = {}, refusal = 401) {
  useFakeClock();
  const tokenIn = (init) => new Headers(init.headers).get("authorization")?.replace("Bearer ", "") ?? "none";
  const fetch = stubFetch((_index, _url, init) => status(tokenIn(init).startsWith("new") ? 204 : refusal));
  const api = createFetchClient({
    baseURL: "http://h",
    customFetchImpl: fetch,
    ...options,
    plugins: [authPlugin(settings), ...(options.plugins ?? [])],
  });
  return { api, fetch, sent: () => fetch.calls.map(({ init }) => tokenIn(init)) };
}

const settle = (...calls) => Promise.all([...calls, vi.runAllTimersAsync()]);
const slowly = (work) => vi.fn(() => delay(100).then(work));
const failing = () => slowly(() => Promise.reject(new Error("down")));

test.each([
  [401, {}, ["old", "new"]],
  [403, {}, ["old"]],
  [403, { shouldRefresh: async ({ response }) => response.status === 403 }, ["old", "new"]],
  [401, { shouldRefresh: async () => false }, ["old"]],
])("a %i under %o has these tokens sent: %j", async (code, settings, tokens) => {
  const { api, sent } = setUp({ getToken: () => "old", refreshToken: () => "new", ...settings }, {}, code);
  await api("/");
  expect(sent()).toEqual(tokens);
});

test("a replay tells onRetry why it is made", async () => {
  const onRetry = vi.fn();
  await setUp({ refreshToken: () => "new" }).api("/", { onRetry });
  expect(onRetry.mock.lastCall[0]).toMatchObject({
    retryReason: "401",
    retrySource: "token-refresh",
    maxAttempts: 1,
  });
});

test.each([
  ["a token", "new", ["old", "new", "new"]],
  ["an empty text", "", ["old", "old", "old", "old"]],
  ["an object", { token: "new" }, ["old", "old", "old", "old"]],
])("what a refresh returns is sent only if it is a token: %s", async (_, returned, tokens) => {
  const { api, sent } = setUp({ getToken: () => "old", refreshToken: () => returned });
  for (let count = 0; count < 2; count++) await api("/");
  expect(sent()).toEqual(tokens);
});

test("a returned token is dropped once the store gives another", async () => {
  let stored = "old";
  const { api, sent } = setUp({ getToken: () => stored, refreshToken: () => "new-returned" });
  await api("/");
  stored = "new-stored";
  await api("/");
  expect(sent()).toEqual(["old", "new-returned", "new-stored"]);
});

test("a returned token outlives a later refresh that fails", async () => {
  const refreshToken = vi.fn().mockReturnValueOnce("second").mockRejectedValue(new Error("down"));
  const { api, sent } = setUp({ getToken: () => "old", refreshToken });
  for (let count = 0; count < 3; count++) await api("/");
  expect(sent()).toEqual(["old", "second", "second", "second"]);
});

describe("a token that is returned for an empty store", () => {
  test.each([
    ["is kept for a client with one user", {}, ["none", "new", "new"]],
    ["is kept for the user whom sessionKey names", { sessionKey: () => "ann" }, ["none", "new", "new"]],
    ["is not kept if sessionKey names nobody", { sessionKey: () => null }, ["none", "new", "none", "new"]],
  ])("%s", async (_, settings, tokens) => {
    const { api, sent } = setUp({ getToken: () => null, refreshToken: () => "new", ...settings });
    for (let count = 0; count < 2; count++) await api("/");
    expect(sent()).toEqual(tokens);
  });

  test("is no longer sent once the store has held a token, which shows that there are other users", async () => {
    let stored = null;
    const { api, sent } = setUp({ getToken: () => stored, refreshToken: () => "new" });
    for (stored of [null, "new-other", null]) await api("/");
    expect(sent()).toEqual(["none", "new", "new-other", "none", "new"]);
  });
});

describe("a second call", () => {
  test("that begins during a refresh waits for it, and sends only the new token", async () => {
    let stored = "old";
    const refreshToken = slowly(() => {
      stored = "new";
    });
    const { api, sent, fetch } = setUp({ getToken: () => stored, refreshToken });
    await settle(
      api("/"),
      delay(50).then(() => api("/")),
    );
    expect({ tokens: sent(), times: fetch.times() }).toEqual({
      tokens: ["old", "new", "new"],
      times: [0, 100, 100],
    });
  });

  describe.each([
    ["begins during", 50],
    ["is refused just before", 0],
  ])("that %s a refresh which fails", (_, ms) => {
    test.each([
      ["shares the failure if it has the same token", { getToken: () => "old" }, undefined, 1],
      [
        "shares it if it has the same sessionKey",
        { getToken: () => null, sessionKey: () => "ann" },
        undefined,
        1,
      ],
      ["shares it if there is no store", {}, undefined, 1],
      ["shares it in a page", { getToken: () => null }, {}, 1],
      [
        "tries for itself if the store is empty, as another user's may be",
        { getToken: () => null },
        undefined,
        2,
      ],
      ["tries for itself if sessionKey names nobody", { sessionKey: () => undefined }, undefined, 2],
    ])("%s", async (_, settings, document, count) => {
      vi.stubGlobal("document", document);
      const refreshToken = failing();
      const { api, fetch } = setUp({ refreshToken, ...settings });
      const [first, second] = await settle(api("/a"), ms ? delay(ms).then(() => api("/b")) : api("/b"));

      expect({
        errors: [first.error.name, second.error.name],
        refreshes: refreshToken.mock.calls.length,
        requests: fetch.calls.length,
      }).toEqual({ errors: Array(2).fill("TokenRefreshError"), refreshes: count, requests: ms ? count : 2 });
    });
  });
});

describe("a refresh that fails", () => {
  test.each([
    [new Error("old-token is revoked"), "REDACTED is revoked"],
    ["a text", "a text"],
    [undefined, "undefined"],
  ])("with %s says %j", async (cause, said) => {
    const { api } = setUp({ getToken: () => "old-token", refreshToken: () => Promise.reject(cause) });
    expect((await api("/")).error.originalError.message).toBe(`The token refresh failed: ${said}`);
  });

  test.each([
    ["throws", () => null.oops],
    ["rejects", async () => null.oops],
    ["never ends", () => new Promise(() => {})],
  ])("gives its own error though onRefreshError %s", async (_, onRefreshError) => {
    const { api } = setUp({ refreshToken: failing(), onRefreshError });
    const [{ error }] = await settle(api("/"));
    expect(error.message).toBe("The token refresh failed: down");
  });

  test("by hanging has its signal aborted after 10 s, and lets go of the lock", async () => {
    const refreshToken = vi
      .fn()
      .mockReturnValueOnce(new Promise(() => {}))
      .mockReturnValue("new");
    const { api, fetch } = setUp({ getToken: () => "hung", refreshToken });
    await settle(api("/"));
    const { error } = await api("/");

    expect({ isAborted: refreshToken.mock.calls[0][0].signal.aborted, error, times: fetch.times() }).toEqual({
      isAborted: true,
      error: null,
      times: [0, 10_000, 10_000],
    });
  });
});

describe("the lock", () => {
  test("is held until the refresh has ended, and the replay waits until it is let go", async () => {
    const events = [];
    const note = (event) => events.push(`${event} at ${Date.now() % 1000}`);
    async function lock(task, _signal, sessionKey) {
      await delay(10);
      await task();
      note(`${sessionKey} done`);
      await delay(10);
    }
    const { api } = setUp({ refreshToken: slowly(() => "new"), lock, sessionKey: () => "ann" });
    await settle(api("/", { onRetry: () => note("replay") }));
    expect(events).toEqual(["ann done at 110", "replay at 120"]);
  });

  test("that fails lets no refresh run", async () => {
    const refreshToken = vi.fn();
    const { error } = await setUp({ refreshToken, lock: () => Promise.reject(new Error("busy")) }).api("/");
    expect({ message: error.message, refreshes: refreshToken.mock.calls }).toEqual({
      message: "The token refresh failed: busy",
      refreshes: [],
    });
  });

  test("is not asked for if the store has a new token by the time of the refusal", async () => {
    const lock = vi.fn();
    const getToken = vi.fn().mockReturnValueOnce("old").mockReturnValue("new");
    const { api, sent } = setUp({ getToken, refreshToken() {}, lock });
    await api("/");
    expect({ tokens: sent(), locks: lock.mock.calls }).toEqual({ tokens: ["old", "new"], locks: [] });
  });

  test.each([
    ["the same token take turns", ["a", "a", "a"], [], [0, 100, 200]],
    ["other tokens do not wait", ["a", "b"], [], [0, 0]],
    ["the same token and other session keys do not wait", ["a", "a"], ["ann", "bob"], [0, 0]],
  ])("by default, clients with %s", async (_, tokens, users, expected) => {
    const { api } = setUp({});
    const start = Date.now();
    const starts = [];
    const calls = tokens.map((token, index) => {
      const refreshToken = () => starts.push(Date.now() - start) && delay(100);
      const auth = { getToken: () => token, refreshToken, sessionKey: () => users[index] };
      // The third comes once the first has let go.
      return delay(index < 2 ? 0 : 150).then(() => api("/", { auth }));
    });
    await settle(...calls);
    expect(starts).toEqual(expected);
  });
});

describe("in a rate limit's queue", () => {
  async function orderWith(optionsOf) {
    const refreshToken = ({ signal }) => plain("/refresh", optionsOf(signal)).then(() => "new");
    const limit = rateLimitPlugin({ maxRequests: 1 });
    const { api, fetch } = setUp({ getToken: () => "old", refreshToken }, { plugins: [limit] });
    const plain = createFetchClient({ baseURL: "http://h", customFetchImpl: fetch, plugins: [limit] });
    await settle(
      api("/first"),
      delay(0).then(() => plain("/early", { auth: "new" })),
    );
    await settle(plain("/a"), plain("/b"), plain("/c", { skipAuth: true }));
    return fetch.calls.map(({ url }) => url.slice(9));
  }

  test.each([
    ["its signal", (signal) => ({ signal })],
    ["skipAuth", () => ({ skipAuth: true })],
    ["auth: false", () => ({ auth: false })],
    ["auth: null", () => ({ auth: null })],
  ])("a refresh's request is known by %s and goes first, but no call after it", async (_, optionsOf) => {
    expect(await orderWith(optionsOf)).toEqual(["first", "refresh", "early", "first", "a", "b", "c"]);
  });
});

describe("sessionKey", () => {
  test("may read what a hook has added, and may throw until then", async () => {
    const sessionKey = ({ options }) => options.meta.user.id;
    const onRequest = ({ options }) => void Object.assign(options.meta, { user: { id: "ann" } });
    const { api, sent } = setUp({ getToken: () => "new", sessionKey });
    await api("/", { onRequest });
    expect(sent()).toEqual(["new"]);
  });

  test.each([{}, { refreshToken() {} }])(
    "that changes while the token is read stops the call unsent, with %o",
    async (settings) => {
      let user = "ann";
      function getToken() {
        user = "bob";
        return "new-bob";
      }
      const { api, sent } = setUp({ getToken, sessionKey: () => user, ...settings });
      const { error } = await api("/a");

      expect({ name: error.name, message: error.message, sent: sent() }).toEqual({
        name: "SessionChangedError",
        message: "GET http://h/a was stopped: sessionKey has changed since the call began",
        sent: [],
      });
    },
  );
});
