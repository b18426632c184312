import { AsyncLocalStorage } from "node:async_hooks";
import { createFetchClient, delay } from "callapi";
import { authPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { serve } from "#test/server";

const service = (settings) => ({ plugins: [authPlugin({ getToken: () => "service", ...settings })] });
const basic = (pair) => `Basic ${btoa(pair)}`;

/** The last of `levels` is the call's. The server refuses no token and those that start with "old". */
async function setUp(first, ...derived) {
  const server = await serve(({ headers: { authorization } }) => [
    authorization && !/ old/.test(authorization) ? 200 : 401,
    { authorization },
  ]);
  const api = derived.reduce(
    (parent, level) => parent.create(level),
    createFetchClient({ baseURL: server.url, ...first }),
  );
  return { api, server, sent: () => server.requests.map(({ headers }) => headers.authorization) };
}

describe.each([
  ["a plugin", service()],
  ["auth", { auth: "service" }],
  ["a header", { headers: { Authorization: "Bearer service" } }],
])("a parent's credential in %s", (_, parent) => {
  test.each([
    [{ auth: "bob" }, "Bearer bob"],
    [{ auth: { token: "bob" } }, "Token bob"],
    [{ headers: { authorization: "bob" } }, "bob"],
    [{ plugins: [authPlugin({ getToken: () => "bob" })] }, "Bearer bob"],
    ...[null, false, "", () => undefined, { bearer: undefined }].map((auth) => [{ auth }, undefined]),
    [{ headers: { Authorization: null } }, undefined],
    [{ auth: undefined }, "Bearer service"],
  ])("under %j gives %s, on a call, a derived client and a config function", async (level, expected) => {
    const { api, sent } = await setUp(parent);
    await api("/", level);
    await api.create(level).create({ timeout: 5000 })("/");
    await api.create(() => level)("/");
    expect(sent()).toEqual([expected, expected, expected]);
  });
});

test("within a client the plugin beats auth, which beats a header, and a setup beats them all", async () => {
  const headers = { Authorization: "header" };
  const tenant = { id: "p", name: "P", setup: () => ({ options: { auth: "tenant" } }) };
  const { api, sent } = await setUp({});

  for (const level of [
    { ...service(), auth: "auth", headers },
    { auth: "auth", headers },
    { auth: () => "", headers },
    { plugins: [...service().plugins, tenant] },
  ])
    await api.create(level)("/");
  expect(sent()).toEqual(["Bearer service", "Bearer auth", "header", "Bearer tenant"]);
});

test.each([
  [Promise.resolve("t"), "Bearer t"],
  [{ type: "bearer", value: "t" }, "Bearer t"],
  [{ type: "Bearer", token: "t" }, "Bearer t"],
  [{ username: "u", password: "p" }, basic("u:p")],
  [{ type: "Basic", username: "u" }, basic("u:")],
  [{ password: "p" }, basic("service:p")],
])("auth: %j plainly means %s", async (auth, expected) => {
  const { api, sent } = await setUp({ auth: { type: "Basic", username: "service", password: "s3cret" } });
  await api("/", { auth });
  expect(sent()).toEqual([expected]);
});

test.each(
  [
    { type: "Baerer", value: "s3cret" },
    { accessToken: "s3cret" },
    { bearer: "s3cret", username: "u" },
    { type: "Basic", value: "s3cret" },
    { value: "s3cret" },
    { type: "ApiKey" },
    ["s3cret"],
    () => ({ token: "s3cret" }),
  ].map((auth) => [auth]),
)("auth: %j is refused by name, unquoted and unsent", async (auth) => {
  const { api, sent } = await setUp(service());
  const { error } = await api("/", { auth });
  expect([error.kind, /^auth /.test(error.message), error.message.includes("s3cret"), sent()]).toEqual([
    "other",
    true,
    false,
    [],
  ]);
});

describe("another origin", () => {
  test.each([
    [{ bearer: "s3cret" }, { refreshTimeout: 2000 }],
    [{ type: "ApiKey", value: "s3cret" }, { header: "X-Other" }],
    [{ type: "Custom", prefix: "A", value: "s3cret" }, { prefix: "B" }],
    [{ type: "Basic", username: "u", password: "s3cret" }, { username: "v" }],
  ])("gets no part of %j through a call's %j", async (inherited, auth) => {
    const { api } = await setUp({ auth: inherited, plugins: [authPlugin()] });
    const other = await serve();
    await api(other.url, { auth });
    expect(JSON.stringify(other.requests[0].headers)).not.toMatch(/s3cret|authorization/);
  });

  test("gets the call's secret-looking headers and parameters, but not the client's, even by a redirect", async () => {
    const other = await serve();
    const home = await serve(() => [302, "", { location: `${other.url}/moved` }]);
    const api = createFetchClient({
      baseURL: home.url,
      headers: { "X-API-Key": "k" },
      query: { api_key: "k", lang: "en" },
    });

    await api(`${other.url}/f?sig=1`);
    await api("/");
    await api(other.url, { headers: { "X-API-Key": "k" }, query: { api_key: "k" } });
    expect(other.requests.map(({ url, headers }) => [url, headers["x-api-key"]])).toEqual([
      ["/f?sig=1&lang=en", undefined],
      ["/moved", undefined],
      ["/?api_key=k&lang=en", "k"],
    ]);
  });
});

test("a secret that the server echoes is masked in the error's message", async () => {
  const server = await serve(({ headers }) => [401, { message: `Bad ${headers.authorization.slice(7)}` }]);
  const { error } = await createFetchClient({ auth: "s3cret-token" })(server.url);
  expect([error.message, error.originalError.stack.includes("s3cret"), error.errorData.message]).toEqual([
    "Bad REDACTED",
    false,
    "Bad s3cret-token",
  ]);
});

describe("a refresh", () => {
  test.each([
    { auth: "old-bob" },
    { auth: () => "old-bob" },
    { auth: { getToken: () => "old-bob" } },
    { headers: { authorization: "Bearer old-bob" } },
  ])("is not made for a derived client's %j", async (level) => {
    const refreshToken = vi.fn(() => "service-new");
    const { api, sent } = await setUp(service({ refreshToken }), level);
    await api("/");
    expect([sent(), refreshToken.mock.calls]).toEqual([["Bearer old-bob"], []]);
  });

  test("with no credential of its own may renew a derived client's store, but what it returns is not sent", async () => {
    let stored = "old";
    const refreshToken = () => {
      stored = "new";
      return "returned";
    };
    const { api, sent } = await setUp({ plugins: [authPlugin({ refreshToken })] });

    await api.create({ auth: () => stored })("/");
    await api.create({ auth: () => "old-bob" })("/");
    expect(sent()).toEqual(["Bearer old", "Bearer new", "Bearer old-bob", "Bearer old-bob"]);
  });

  const user = new AsyncLocalStorage();
  const whoIs = (api) => (name) => user.run(name, async () => (await api("/")).data?.authorization);

  test.each([undefined, "old"])("is each user's own, though all their stores hold %s", async (initial) => {
    const tokens = new Map();
    const refreshToken = vi.fn(async () => {
      await delay(20);
      if (user.getStore() === "visitor") throw new Error("no session");
      return tokens.set(user.getStore(), user.getStore()).get(user.getStore());
    });
    const { api } = await setUp(
      service({ getToken: () => tokens.get(user.getStore()) ?? initial, refreshToken }),
    );

    expect(await Promise.all(["ann", "bob", "bob", "cy"].map(whoIs(api)))).toEqual([
      "Bearer ann",
      "Bearer bob",
      "Bearer bob",
      "Bearer cy",
    ]);
    expect([refreshToken.mock.calls.length, await whoIs(api)("visitor")]).toEqual([3, undefined]);
  });

  test("leaves nothing for visitors if its user logs out meanwhile", async () => {
    const tokens = new Map([["ann", "old"]]);
    const { api } = await setUp(
      service({
        getToken: () => tokens.get(user.getStore()),
        refreshToken: () => tokens.delete(user.getStore()) && "ann",
      }),
    );
    await whoIs(api)("ann");
    expect(await whoIs(api)("visitor")).toBeUndefined();
  });

  test.each(["stores", "returns"])(
    "that %s its token is made once in a page that starts with none",
    async (how) => {
      let stored = "";
      const refreshToken = vi.fn(() =>
        delay(20).then(() => {
          if (how === "returns") return "new";
          stored = "new";
        }),
      );
      const { api } = await setUp(service({ getToken: () => stored, refreshToken }));

      expect([
        ...(await Promise.all([1, 2, 3].map(whoIs(api)))),
        await whoIs(api)(4),
        refreshToken.mock.calls.length,
      ]).toEqual([...Array(4).fill("Bearer new"), 1]);
    },
  );

  test("with sessionKey has a lock and a returned token for each user, in that user's context", async () => {
    const keys = [];
    const lock = (task, _signal, key) => keys.push(key) && user.run("the lock's", task);
    const { api } = await setUp(
      service({
        getToken: () => "",
        sessionKey: () => user.getStore(),
        refreshToken: () => user.getStore(),
        lock,
      }),
    );
    const names = ["ann", "bob", "ann", undefined];

    for (let round = 0; round < 2; round++)
      expect(await Promise.all(names.map(whoIs(api)))).toEqual([
        "Bearer ann",
        "Bearer bob",
        "Bearer ann",
        undefined,
      ]);
    expect(keys.toSorted()).toEqual(["ann", "bob", undefined, undefined]);
  });

  test("remembers the returned tokens of the latest 10,000 users", async () => {
    const refreshToken = vi.fn(() => "new");
    const customFetchImpl = (_, { headers }) => ({
      status: headers.Authorization ? 204 : 401,
      json: async () => null,
    });
    const api = createFetchClient({
      customFetchImpl,
      plugins: [authPlugin({ sessionKey: ({ options }) => options.meta.user, refreshToken })],
    });

    for (const user of [...Array(10_001).keys(), 1, 0]) await api("/", { meta: { user: `${user}` } });
    expect(refreshToken).toHaveBeenCalledTimes(10_002);
  });
});
