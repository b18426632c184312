import { createFetchClient, definePlugin } from "callapi";
import { authPlugin, cachePlugin, cookiePlugin, failoverPlugin } from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { describe, expect, test, vi } from "vitest";
import { reset, truncate } from "#test/faults";
import { inTurn, serve } from "#test/server";

const tokensAt = (...servers) => servers.flatMap((s) => s.requests).map((r) => r.headers.authorization);

/** Ann is signed in until `signIn` puts someone in her place. */
function sessions(settings = {}) {
  let user = { id: "ann", token: "ann-1" };
  const refreshToken = vi.fn(() => `${user.id}-2`);
  return {
    refreshToken,
    plugin: authPlugin({
      sessionKey: () => user?.id,
      getToken: () => user?.token,
      refreshToken,
      ...settings,
    }),
    signIn(id, token = `${id}-1`) {
      user = id && { id, token };
    },
  };
}

describe("a call fails by name, and starts no refresh, if its user has changed", () => {
  const retry = { retryAttempts: 2, retryDelay: 0 };
  const hook = { onResponseError: () => ({ shouldRetry: true }) };

  test.each([
    ["the replay of a POST after a 401", () => [401], { method: "POST" }, {}],
    ["the replay of a GET after a 401", () => [401], {}, {}],
    ["a retry after a 503", () => [503], { method: "PUT", ...retry }, {}],
    ["a retry after a reset", reset, retry, {}],
    ["a retry with no refreshToken", () => [503], retry, { refreshToken: undefined }],
    [
      "an attempt that a hook asks for",
      () => [409],
      { method: "POST", ...hook },
      { refreshToken: undefined },
    ],
  ])("before %s", async (_name, fail, options, settings) => {
    for (const next of ["bob", undefined]) {
      const { plugin, signIn, refreshToken } = sessions(settings);
      const server = await serve((request, response) => {
        signIn(next);
        return fail(request, response);
      });
      const { error } = await createFetchClient({ baseURL: server.url, plugins: [plugin] })(
        "/notes",
        options,
      );

      expect(tokensAt(server)).toEqual(["Bearer ann-1"]);
      expect(error.name).toBe("SessionChangedError");
      expect(refreshToken).not.toHaveBeenCalled();
    }
  });

  test("before the attempt that moves it to a stand-in", async () => {
    const { plugin, signIn } = sessions();
    const standIn = await serve();
    const home = await serve((request, response) => {
      signIn("bob");
      truncate(request, response);
    });
    const plugins = [plugin, failoverPlugin({ baseURLs: [standIn.url] })];
    const { error } = await createFetchClient({ baseURL: home.url, plugins })("/notes");

    expect(tokensAt(home, standIn)).toEqual(["Bearer ann-1"]);
    expect(error.name).toBe("SessionChangedError");
  });

  test("during the wait for a retry, and the next call is the new user's", async () => {
    const { plugin, signIn } = sessions();
    const server = await serve(inTurn([503], [200]));
    const api = createFetchClient({ baseURL: server.url, plugins: [plugin], ...retry });

    expect((await api("/notes", { onRetry: () => signIn("bob") })).error?.name).toBe("SessionChangedError");
    expect((await api("/notes")).error).toBeNull();
    expect(tokensAt(server)).toEqual(["Bearer ann-1", "Bearer bob-1"]);
  });
});

test("a call is not replayed if its user changes during the refresh", async () => {
  const { plugin, signIn } = sessions({ refreshToken: () => void signIn("bob") });
  const server = await serve(inTurn([401], [200]));
  const { error } = await createFetchClient({ baseURL: server.url, plugins: [plugin] }).post("/notes");

  expect(tokensAt(server)).toEqual(["Bearer ann-1"]);
  expect(error.name).toBe("SessionChangedError");
});

test("a new token for the same user is no change of user", async () => {
  const { plugin, signIn } = sessions();
  const server = await serve(inTurn([503], [200]));
  const api = createFetchClient({ baseURL: server.url, plugins: [plugin], retryAttempts: 1, retryDelay: 0 });

  expect((await api("/notes", { onRetry: () => signIn("ann", "ann-9") })).error).toBeNull();
  expect(tokensAt(server)).toEqual(["Bearer ann-1", "Bearer ann-9"]);
});

describe.each([
  ["the cache", () => [cachePlugin()], {}],
  ["defer", () => [], { dedupeStrategy: "defer" }],
])("in %s, an askerId keeps users apart", (_name, sharing, options) => {
  const identifying = (id, idOf) =>
    definePlugin({ id, name: id, setup: (context) => context.provide({ askerId: idOf(context) }) });

  test.each([
    ["a cookie jar", () => cookiePlugin({ jar: new CookieJar() })],
    ["another plugin's askerId", () => identifying("tenant", () => "acme")],
  ])("before or after %s", async (_name, other) => {
    const list = [identifying("user", ({ options }) => options.meta.user), other()];

    for (const plugins of [list, list.toReversed()]) {
      const server = await serve((_request, _response, index) => [200, { index }]);
      const api = createFetchClient({ baseURL: server.url, plugins: [...plugins, ...sharing()], ...options });
      const results = await Promise.all(["ann", "bob", "ann"].map((user) => api("/me", { meta: { user } })));
      const [ann, bob, annAgain] = results.map(({ data }) => data.index);

      expect(bob).not.toBe(ann);
      expect(annAgain).toBe(ann);
    }
  });

  test("when two ids would read the same if they were joined", async () => {
    const server = await serve();
    const plugins = [0, 1].map((n) => identifying(`part-${n}`, ({ options }) => options.meta.ids[n]));
    const api = createFetchClient({ baseURL: server.url, plugins: [...plugins, ...sharing()], ...options });
    const pairs = ["", ",", " ", "\n", ":"].flatMap((joint) => [
      [`a${joint}b`, "c"],
      ["a", `b${joint}c`],
    ]);
    await Promise.all(pairs.map((ids) => api("/me", { meta: { ids } })));

    expect(server.requests).toHaveLength(pairs.length);
  });
});

test.each([
  ["auth", () => ({ auth: "secret" })],
  ["an API key", () => ({ auth: { type: "ApiKey", value: "secret", query: "k" } })],
  ["getToken", () => ({ plugins: [authPlugin({ getToken: () => "secret" })] })],
  ["a secret header", () => ({ headers: { "X-API-Key": "secret" } })],
  ["a secret parameter", () => ({ query: { api_key: "secret" } })],
])("credentialOrigins without a baseURL confines %s to those origins", async (_name, optionsOf) => {
  const [listed, other] = [await serve(), await serve()];
  const api = createFetchClient({ credentialOrigins: [listed.url], ...optionsOf() });
  await Promise.all([api(listed.url), api(other.url)]);
  const textOf = ({ requests: [{ url, rawHeaders }] }) => [url, ...rawHeaders].join();

  expect(textOf(listed)).toContain("secret");
  expect(textOf(other)).not.toContain("secret");
});
