import { createFetchClient, delay } from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import { cachePlugin, cookiePlugin, dedupePlugin } from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { expect, test } from "vitest";
import { serve } from "#test/server";

test.each([undefined, { type: "ApiKey", value: "k" }])(
  "each hop sends and keeps the cookies of its own URL (auth: %j)",
  async (auth) => {
    const other = await serve(() => [200, {}, { "set-cookie": "other=1" }]);
    const home = await serve(
      ({ url }) =>
        ({
          "/login": [
            303,
            "",
            {
              location: "/app/",
              "set-cookie": [
                "session=1; Path=/",
                "app=1; Path=/app; Expires=Wed, 01 Jan 2098 00:00:00 GMT",
                "bad=1; Domain=elsewhere.test",
              ],
            },
          ],
          "/app/": [302, "", { location: other.url.replace("127.0.0.1", "localhost") }],
        })[url] ?? [200],
    );
    const jar = new CookieJar();
    const api = createFetchClient({ baseURL: home.url, auth, plugins: [cookiePlugin({ jar })] });

    await jar.setCookie("old=1", home.url);
    const { response } = await api.post("/login", {
      headers: { Cookie: "own=1" },
      customFetchImpl: (url, init) => fetch(url.replace("localhost", "127.0.0.1"), init),
    });
    await api("/", { headers: { Cookie: "session=mine" } });
    await api("/", { cookie: false });

    expect([...home.requests, ...other.requests].map(({ headers }) => headers.cookie)).toEqual([
      "own=1; old=1",
      "own=1; app=1; old=1; session=1",
      "session=mine; old=1",
      undefined,
      undefined,
    ]);
    expect([response.redirected, await jar.getCookieString("http://localhost/")]).toEqual([true, "other=1"]);
  },
);

test.each(
  [
    [0, 1, 2],
    [2, 1, 0],
    [1, 0, 2],
    [0, 1],
    [2, 0],
  ].map((order) => [order]),
)("in the order %j, jars share nothing, even while they are empty", async (order) => {
  const server = await serve(({ headers }, _, index) =>
    delay(20).then(() => [
      200,
      { session: headers.cookie ?? `id=${index}` },
      { "cache-control": "max-age=60", ...(!headers.cookie && { "set-cookie": `id=${index}` }) },
    ]),
  );
  const all = [cookiePlugin(), cachePlugin(), dedupePlugin({ dedupeStrategy: "defer" })];
  const api = createCoreClient({ baseURL: server.url, plugins: order.map((index) => all[index]) });
  const jars = [new CookieJar(), new CookieJar()];

  for (const _ of [1, 2]) {
    const results = await Promise.all([...jars, ...jars].map((jar) => api("/", { cookie: { jar } })));
    expect(results.map(({ data }) => data.session)).toEqual(
      [...jars, ...jars].map((jar) => jar.getCookieStringSync(server.url)),
    );
  }
  expect([
    new Set(jars.map((jar) => jar.getCookieStringSync(server.url))).size,
    server.requests.length,
  ]).toEqual([2, 4]);
});

test("a jar of the wrong shape is refused by name", () => {
  expect(() => cookiePlugin({ jar: new Map() })).toThrow("cookie.jar must");
});
