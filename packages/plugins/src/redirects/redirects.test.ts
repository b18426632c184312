import { createHash } from "node:crypto";
import { createFetchClient, followRedirects } from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import {
  authPlugin,
  cachePlugin,
  circuitBreakerPlugin,
  cookiePlugin,
  failoverPlugin,
  rateLimitPlugin,
} from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { describe, expect, test } from "vitest";
import { adding, pluginOf } from "#test/middleware";
import { serve } from "#test/server";

const STATUSES = [301, 302, 303, 307, 308];
const apiKey = { type: "ApiKey", value: "secret-key" };
const failover = async () => failoverPlugin({ baseURLs: [(await serve()).url] });

/** Options that bring the follower for every request. */
const followers = Object.entries({
  "an API key": () => ({ auth: apiKey }),
  "a client's secret header": () => ({ headers: { "X-Client-Secret": "secret-of-client" } }),
  "a cookie jar": () => ({ plugins: [cookiePlugin({ jar: new CookieJar() })] }),
  failover: async () => ({ plugins: [await failover()] }),
  "a breaker": () => ({ plugins: [circuitBreakerPlugin()] }),
});

/** Options that bring it for writes. */
const writeFollowers = Object.entries({
  "a cache": () => ({ plugins: [cachePlugin()] }),
  defer: () => ({ dedupeStrategy: "defer" }),
  "token refresh": () => ({ plugins: [authPlugin({ getToken: () => "secret-1", refreshToken: () => "2" })] }),
});

/** `/away/307` redirects to the other origin and `/near/307` to this one, with that status. */
async function setUp(optionsOf, create = createFetchClient) {
  const other = await serve(() => [200, "there"]);
  const home = await serve(({ url }) => {
    const [, where, status] = url.split(/[/?]/);
    const location = { away: `${other.url}/end`, near: "/end", loop: url, bad: "ftp://files.test/" }[where];
    return location ? [Number(status), "moved", { location }] : [200, "here"];
  });
  return { home, other, api: create({ baseURL: home.url, ...(await optionsOf(other)) }) };
}

const secretsIn = ({ requests }) =>
  requests.flatMap(({ url, headers }) => [url, ...Object.values(headers)]).filter((v) => /secret/.test(v));

describe.each([...followers, ...writeFollowers])("with %s", (_name, optionsOf) => {
  test("a redirected POST takes no secret to another origin, whoever set it", async () => {
    const { api, home, other } = await setUp(optionsOf);
    api.use(adding({ "X-Session-Token": "secret-of-middleware" }));
    const headers = { "X-Access-Token": "secret-of-call", "X-Colour": "red" };

    for (const status of STATUSES) await api.post(`/away/${status}`, { body: "x", headers });

    expect(secretsIn(home)).toEqual(expect.arrayContaining(["secret-of-call", "secret-of-middleware"]));
    expect(secretsIn(other)).toEqual([]);
    expect(other.requests.map((request) => request.headers["x-colour"])).toEqual(STATUSES.map(() => "red"));
  });

  test("each status changes the method and the body as it does in fetch", async () => {
    const { api, home } = await setUp(optionsOf);
    const last = () => {
      const { method, body, headers } = home.requests.at(-1);
      return { method, body, type: headers["content-type"] };
    };

    for (const method of ["POST", "PUT"])
      for (const status of STATUSES) {
        const init = { method, body: "x", headers: { "content-type": "text/plain" } };
        await (await fetch(`${home.url}/near/${status}`, init)).text();
        const byFetch = last();
        const { response } = await api(`/near/${status}`, init);

        expect(last(), `${method} ${status}`).toEqual(byFetch);
        expect(response).toMatchObject({ redirected: true, url: `${home.url}/end` });
      }
  });
});

describe.each(followers)("with %s", (_name, optionsOf) => {
  test("redirect: manual hands the redirect over", async () => {
    const { api, other } = await setUp(optionsOf);

    expect((await api("/away/302", { redirect: "manual" })).response.status).toBe(302);
    expect(other.requests).toEqual([]);
  });

  test("integrity is checked on the final body, and not on a redirect's", async () => {
    const { api } = await setUp(optionsOf);
    const hash = (text, name = "sha256") => `${name}-${createHash(name).update(text).digest("base64")}`;
    const outcome = async (path, integrity) => {
      const { data, error } = await api(path, { integrity, responseType: "text" });
      return error?.kind ?? data;
    };

    expect(await outcome("/near/302", hash("here"))).toBe("here");
    expect(await outcome("/near/307", hash("here", "sha512"))).toBe("here");
    expect(await outcome("/end", hash("here", "sha384"))).toBe("here");
    expect(await outcome("/near/302", hash("moved"))).toBe("network");
    expect(await outcome("/near/302", `${hash("here")} ${hash("else", "sha512")}`)).toBe("network");
  });

  test("a loop and a location that is not HTTP are network errors", async () => {
    const { api, home } = await setUp(optionsOf);
    const { error } = await api("/loop/302");

    expect(error).toMatchObject({ kind: "network", message: expect.stringContaining("redirect count") });
    expect(home.requests).toHaveLength(21);
    expect((await api("/bad/302")).error.kind).toBe("network");
  });

  test("inner layers see each hop, and ordinary middleware one request", async () => {
    const { api } = await setUp(optionsOf);
    const seen = { outer: [], gate: [], queue: [], network: [] };
    for (const [name, requests] of Object.entries(seen)) {
      const note = (context) => (url, init) => {
        requests.push(`${init.method} ${new URL(url).pathname}`);
        return context.fetchImpl(url, init);
      };
      api.use(pluginOf(note, name === "outer" ? undefined : name));
    }
    await api.post("/away/303");

    const hops = ["POST /away/303", "GET /end"];
    expect(seen).toEqual({ outer: [hops[0]], gate: hops, queue: hops, network: hops });
  });

  test("each hop spends a slot of the rate limit", async () => {
    const { api, home } = await setUp(optionsOf);
    api.use(rateLimitPlugin({ maxRequests: 2, perMilliseconds: 60_000, maxQueue: 0 }));

    expect((await api("/near/302")).error).toBeNull();
    expect((await api("/end")).error?.name).toBe("RateLimitError");
    expect(home.requests).toHaveLength(2);
  });
});

test.each([
  ["a header", { auth: apiKey }],
  ["a header with a plain name", { auth: { ...apiKey, header: "X-Who" } }],
  ["a bearer token", { auth: "secret-token" }],
])("with failover and a jar, in any order, a credential in %s stays at home", async (_name, options) => {
  const list = [await failover(), cookiePlugin({ jar: new CookieJar() }), authPlugin()];

  for (const plugins of [list, list.toReversed(), [list[0], list[2]], [list[2], list[0]]]) {
    const { api, home, other } = await setUp(() => ({ ...options, plugins }), createCoreClient);
    for (const status of STATUSES) await api.post(`/away/${status}`, { body: {} });

    expect(secretsIn(home)).toHaveLength(5);
    expect(other.requests).toHaveLength(5);
    expect(secretsIn(other)).toEqual([]);
  }
});

test.each([
  ["an API key", { auth: { ...apiKey, query: "k" } }],
  ["a client's secret parameter", { query: { api_key: "secret-key" } }],
])("%s that a Location repeats is taken out of the query", async (_name, options) => {
  const other = await serve();
  const home = await serve(({ url }) => [307, "", { location: other.url + url }]);
  await createFetchClient({ baseURL: home.url, ...options })("/list?page=2");

  expect(secretsIn(home)).toHaveLength(1);
  expect(other.requests.map(({ url }) => url)).toEqual(["/list?page=2"]);
});

test("a client's secret header follows a redirect to its own origin and to credentialOrigins", async () => {
  const { api, home, other } = await setUp(({ url }) => ({
    headers: { "X-API-Key": "secret-key" },
    credentialOrigins: [url],
    plugins: [circuitBreakerPlugin()],
  }));
  await api("/near/302");
  expect(secretsIn(home)).toHaveLength(2);
  await api("/away/302");
  expect(secretsIn(other)).toEqual(["secret-key"]);
});

test.each(followers)(
  "with %s, redirect: error fails on a redirect, and the next call still goes to the base",
  async (_name, optionsOf) => {
    const { api, other } = await setUp(optionsOf);
    const { error } = await api("/away/302", { redirect: "error" });

    expect((await api("/end", { responseType: "text" })).data).toBe("here");
    expect(error?.kind).toBe("network");
    expect(other.requests).toEqual([]);
  },
);

test("another origin cannot redirect a credential back home", async () => {
  const other = await serve(() => [307, "", { location: `${home.url}/delete-all` }]);
  const home = await serve(({ url }) => (url === "/" ? [307, "", { location: other.url }] : [200]));
  await createFetchClient({ baseURL: home.url, auth: apiKey }).post("/");

  expect(home.requests.map(({ headers }) => headers["x-api-key"])).toEqual(["secret-key", undefined]);
});

/** Follows one redirect, and adds `more` to the request that it makes of it. */
const followingOnce = (more) => (context) => async (url, init) => {
  const response = await context.fetchImpl(url, { ...init, redirect: "manual" });
  await response.text();
  return context.fetchImpl(response.headers.get("location"), { ...init, ...more });
};

describe.each(
  Object.entries({
    followRedirects: (context) => (url, init) =>
      followRedirects(context.fetchImpl, url, { ...init, redirect: "manual" }),
    "its own code": followingOnce({ redirect: "manual" }),
    "its own code, leaving later hops to fetch": followingOnce({}),
  }),
)("a middleware that follows a redirect by %s", (_name, follow) => {
  test.each(followers.slice(0, 2))("does not take %s to another origin", async (_name, optionsOf) => {
    const { api, home, other } = await setUp(optionsOf);
    await api("/away/307", { plugins: [pluginOf(follow)] });

    expect(secretsIn(home)).toHaveLength(1);
    expect(other.requests).toHaveLength(1);
    expect(secretsIn(other)).toEqual([]);
  });
});

test("a call's own secret header follows no redirect to another origin", async () => {
  const other = await serve();
  const { url } = await serve(() => [302, "", { location: other.url }]);

  await createFetchClient({ baseURL: url })("/", { headers: { "X-API-Key": "very-secret" } });
  expect(other.requests[0].headers).not.toHaveProperty("x-api-key");
});
