// A program may import some of the package and require the rest, and then has two copies of it.
import { createRequire } from "node:module";
import * as client from "callapi";
import * as kit from "callapi/kit";
import * as plugins from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { closedPort, inTurn, serve } from "../test/server";

const require = createRequire(import.meta.url);
const imported = { ...client, ...kit, ...plugins };
const required = { ...require("callapi"), ...require("callapi/kit"), ...require("callapi/plugins") };
const fresh = (_, __, index) => [200, { index }, { "cache-control": "max-age=60" }];
const later = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test("these are two copies", () => {
  expect(required.HTTPError).not.toBe(imported.HTTPError);
});

describe.each([
  ["an imported client with required plugins", imported, required],
  ["a required client with imported plugins", required, imported],
])("%s", (_, own, other) => {
  test("opens the breaker, and moves on when it is open", async () => {
    const standIn = await serve();
    const api = own.createFetchClient({
      baseURL: await closedPort(),
      plugins: [other.circuitBreakerPlugin({ failureThreshold: 1 })],
    });
    await api("/");

    expect((await api("/")).error.name).toBe("CircuitOpenError");
    for (const { failoverPlugin } of [own, other])
      expect((await api.post("/", { plugins: [failoverPlugin({ baseURLs: [standIn.url] })] })).error).toBe(
        null,
      );
  });

  test("retries what withKind has marked", async () => {
    let tries = 0;
    const fetchMiddleware = () => () =>
      Promise.reject(other.withKind(new Error(`try ${++tries}`), "network"));
    await own.createFetchClient({ fetchMiddleware, retryAttempts: 2, retryDelay: 0 })("http://api.test/");
    expect(tries).toBe(3);
  });

  test("shares a key of one name", async () => {
    const { url } = await serve();
    const heard = [];
    await own.createFetchClient({
      onRequest: (context) => other.defineKey("test:notes")(context).push("hello"),
      onSuccess: (context) => heard.push(...own.defineKey("test:notes")(context)),
    })(url);
    expect(heard).toEqual(["hello"]);
  });

  test("keeps a key from a foreign hop, whichever copy's follower runs", async () => {
    const foreign = await serve();
    const { url } = await serve(() => [307, "", { location: foreign.url }]);
    const auth = { type: "ApiKey", value: "very-secret" };
    await own.createFetchClient({
      baseURL: url,
      auth,
      plugins: [other.failoverPlugin({ baseURLs: [await closedPort()] })],
    })("/");
    expect(foreign.requests[0].headers).not.toHaveProperty("x-api-key");
  });

  test("refreshes once for the clients of both copies", async () => {
    const { url } = await serve(({ headers }) => [headers.authorization === "Bearer new" ? 200 : 401]);
    const tokens = ["old"];
    const settings = {
      getToken: () => tokens.at(-1),
      refreshToken: () => later(50).then(() => void tokens.push("new")),
    };
    await Promise.all(
      [own, other].map(({ createFetchClient, authPlugin }) =>
        createFetchClient({ plugins: [authPlugin(settings)] })(url),
      ),
    );
    expect(tokens).toEqual(["old", "new"]);
  });

  test("lets a refresh past the other copy's queue", async () => {
    const { url } = await serve(inTurn([401], [200, { token: "new" }]));
    const api = own.createFetchClient({
      baseURL: url,
      plugins: [
        other.rateLimitPlugin({ maxConcurrent: 1, maxQueue: 0 }),
        own.authPlugin({
          refreshToken: async () => (await api.post("/token", { skipAuth: true })).data.token,
        }),
      ],
    });
    expect((await api("/")).error).toBe(null);
  });

  test("stores no read that the other copy's write has overtaken", async () => {
    const { url, requests } = await serve(async (request, response, index) => {
      while (!index && requests.length < 2) await later(5);
      if (!index) await later(100);
      return fresh(request, response, index);
    });
    const store = own.memoryCacheStore();
    const [reader, writer] = [own, other].map(({ createFetchClient, cachePlugin }) =>
      createFetchClient({ plugins: [cachePlugin({ store })] }),
    );
    const overtaken = reader(url);

    while (!requests.length) await later(5);
    await Promise.all([writer.put(url), overtaken]);
    expect((await reader(url)).data.index).toBe(2);
  });

  test("joins no read from before the other copy's write", async () => {
    const { url, requests } = await serve(async (request, response, index) => {
      if (!index) await later(500);
      return fresh(request, response, index);
    });
    const reader = own.createFetchClient({ dedupeStrategy: "defer" });
    const early = reader(url);

    while (!requests.length) await later(5);
    await other.createFetchClient().put(url);
    expect((await reader(url)).data.index).toBe(2);
    await early;
  });
});
