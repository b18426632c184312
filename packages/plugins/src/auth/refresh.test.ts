import { createFetchClient, delay } from "callapi";
import { authPlugin, TokenRefreshError } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { serve } from "#test/server";

/** A server whose refresh tokens are good once, and a store of tokens that starts out expired. */
async function setUp() {
  let issued = 0;
  const server = await serve(async ({ url, headers, body }) => {
    if (url === "/refresh")
      return body === `r${issued}`
        ? [200, { access: `a${++issued}`, refresh: `r${issued}` }]
        : [401, { message: "Used" }];
    const isValid = issued && headers.authorization === `Bearer a${issued}`;
    if (url === "/slow" && !isValid) await delay(150);
    return isValid ? [200, { body }] : [401];
  });

  const tokens = { access: "expired", refresh: "r0" };
  function createClient(settings, refreshOptions = { skipAuth: true }) {
    const refreshToken = async () => {
      await delay(5);
      const { data } = await api.post("/refresh", {
        body: tokens.refresh,
        throwOnError: true,
        ...refreshOptions,
      });
      Object.assign(tokens, data);
    };
    const api = createFetchClient({
      baseURL: server.url,
      plugins: [authPlugin({ getToken: async () => tokens.access, refreshToken, ...settings })],
    });
    return api;
  }
  const count = (path) => server.requests.filter(({ url }) => url === path).length;
  return { createClient, count, server, tokens };
}

const many = (count, call) => Promise.all(Array.from({ length: count }, (_, index) => call(index)));
const errorsOf = (results) => [...new Set(results.map(({ error }) => error?.name))];

test("50 POSTs that get 401 together cause one refresh, and each is replayed whole", async () => {
  const { createClient, count } = await setUp();
  const api = createClient();
  const results = await many(50, (index) => api.post("/", { body: `n ${index}` }));

  expect(results.map(({ data }) => data.body)).toEqual(results.map((_, index) => `n ${index}`));
  expect(count("/refresh")).toBe(1);
});

test("two clients that share a single-use refresh token refresh once", async () => {
  const { createClient, count } = await setUp();
  const clients = [createClient(), createClient()];
  expect([errorsOf(await many(20, (index) => clients[index % 2]("/"))), count("/refresh")]).toEqual([
    [undefined],
    1,
  ]);
});

test("Web Locks are used where they exist, under a name that hides the token", async () => {
  const request = vi.fn((_name, _options, task) => task());
  vi.stubGlobal("navigator", { locks: { request } });

  expect((await (await setUp()).createClient()("/")).error).toBeNull();
  expect(request.mock.calls.map(([name]) => name)).toEqual([
    expect.stringMatching(/^callapi:auth:[\da-f]{64}$/),
  ]);
});

test("a late 401 for the old token only replays", async () => {
  const { createClient, count } = await setUp();
  const api = createClient();
  expect([errorsOf(await Promise.all([api("/slow"), api("/")])), count("/refresh")]).toEqual([
    [undefined],
    1,
  ]);
});

test("a second 401 is final, and a replay uses up no retry", async () => {
  const server = await serve((_request, _response, index) => [index === 1 ? 503 : 401]);
  const refreshToken = vi.fn(() => "new");
  const { error } = await createFetchClient({
    plugins: [authPlugin({ getToken: () => "old", refreshToken })],
  })(server.url, { retry: 1, retryDelay: 0 });

  expect([error.response.status, refreshToken.mock.calls.length]).toEqual([401, 1]);
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([
    "Bearer old",
    "Bearer new",
    "Bearer new",
  ]);
});

test("a session in a cookie, with no token, also refreshes once", async () => {
  const refreshToken = vi.fn(() => delay(5));
  const server = await serve(async ({ url }) =>
    refreshToken.mock.calls.length ? [200] : delay(url === "/slow" ? 100 : 20).then(() => [401]),
  );
  const api = createFetchClient({ baseURL: server.url, plugins: [authPlugin({ refreshToken })] });

  expect([errorsOf(await Promise.all([api("/slow"), api("/")])), refreshToken.mock.calls.length]).toEqual([
    [undefined],
    1,
  ]);
});

describe("a refresh that fails", () => {
  test("fails all its waiters with the cause, and can be tried again", async () => {
    const { createClient, count, tokens } = await setUp();
    const onRefreshError = vi.fn();
    const api = createClient({ onRefreshError });
    tokens.refresh = "revoked";

    for (const { error } of await Promise.all([api("/"), api("/"), api("/slow")])) {
      expect(error).toMatchObject({
        message: "The token refresh failed: Used",
        originalError: expect.any(TokenRefreshError),
      });
      expect(error.originalError.cause).toMatchObject({ name: "HTTPError", errorData: { message: "Used" } });
    }
    expect([count("/refresh"), onRefreshError.mock.calls.length]).toEqual([1, 1]);

    tokens.refresh = "r0";
    expect((await api("/")).error).toBeNull();
  });

  test("for want of skipAuth says so instead of hanging", async () => {
    const { error } = await (await setUp()).createClient({ refreshTimeout: 100 }, {})("/");
    expect(error.message).toMatch(/refreshTimeout \(100 ms\).*skipAuth/);
  });
});

test("a waiter can abort without stopping the refresh", async () => {
  const controller = new AbortController();
  const api = (await setUp()).createClient({}, { skipAuth: true, onRequest: () => controller.abort() });
  expect(errorsOf(await Promise.all([api("/", { signal: controller.signal }), api("/")]))).toEqual([
    "AbortError",
    undefined,
  ]);
});

test("a 401 to a request that did not carry the token causes no refresh", async () => {
  const { createClient, count } = await setUp();
  const other = await serve(() => [401]);
  const api = createClient();
  const results = await Promise.all([
    api(other.url),
    api("/", { auth: "own" }),
    api("/", { headers: { authorization: "own" } }),
    api("/", { auth: false }),
  ]);

  expect([errorsOf(results), count("/refresh"), other.requests[0].headers.authorization]).toEqual([
    ["HTTPError"],
    0,
    undefined,
  ]);
});

test("tokenHeader and shouldRefresh can be set on the client, and the token stays off a redirect", async () => {
  const other = await serve();
  const home = await serve(({ headers }) =>
    headers["x-token"] === "new" ? [302, "", { location: other.url }] : [403],
  );
  const auth = { tokenHeader: "X-Token", shouldRefresh: ({ response }) => response.status === 403 };
  const { error } = await createFetchClient({
    baseURL: home.url,
    auth,
    plugins: [authPlugin({ refreshToken: () => "new" })],
  })("/");

  expect([error, other.requests[0].headers["x-token"]]).toEqual([null, undefined]);
});
