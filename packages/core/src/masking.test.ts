import { createFetchClient } from "callapi";
import { circuitBreakerPlugin, cookiePlugin, debugPlugin, loggerPlugin } from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { describe, expect, test } from "vitest";
import { adding, pluginOf } from "#test/middleware";
import { inTurn, serve } from "#test/server";

const SECRET = "made-up-credential-1234";
const echo = [403, { message: `refused ${SECRET}` }];

/** Calls a server that echoes the secret, and checks all that the call says of it. */
async function expectMasked(server, plugins, options = {}) {
  const lines = [];
  const write = (line) => lines.push(line);
  const writers = [loggerPlugin({ mode: "verbose", logger: write }), debugPlugin({ log: write, warn() {} })];
  const api = createFetchClient({ baseURL: server.url, plugins: [...plugins, ...writers] });
  const { error } = await api("/", options);

  expect(server.requests.flatMap(({ url, rawHeaders }) => [url, ...rawHeaders]).join()).toContain(SECRET);
  expect(error.errorData.message).toContain(SECRET);
  expect(error.message).toContain("refused");
  expect(lines.join()).toContain("refused");
  expect(
    [error.message, error.originalError.stack, ...lines].filter((text) => text.includes(SECRET)),
  ).toEqual([]);
}

describe.each([undefined, "network"])(
  "an echoed credential is masked if a middleware in layer %s",
  (layer) => {
    test.each([
      ["Authorization", `Bearer ${SECRET}`],
      ["X-API-Key", SECRET],
      ["Cookie", `sid=${SECRET}`],
    ])("put it in %s", async (name, value) => {
      await expectMasked(await serve(() => echo), [adding({ [name]: value }, layer)]);
    });

    test("put it in the query", async () => {
      const sign = (context) => (url, init) => context.fetchImpl(`${url}?access_token=${SECRET}`, init);
      await expectMasked(await serve(() => echo), [pluginOf(sign, layer)]);
    });

    test("sent it with an earlier request of its own", async () => {
      const signIn = (context) => async (url, init) => {
        await (
          await context.fetchImpl(url, { ...init, headers: new Headers({ "X-API-Key": SECRET }) })
        ).text();
        return context.fetchImpl(url, init);
      };
      await expectMasked(await serve(inTurn([200], echo)), [pluginOf(signIn, layer)]);
    });

    test("sent it in an earlier attempt", async () => {
      const sign = (context) => (url, init) =>
        context.fetchImpl(url, {
          ...init,
          headers: { "X-API-Key": context.attempt ? "another-key" : SECRET },
        });
      const options = { retryAttempts: 1, retryDelay: 0 };
      await expectMasked(await serve(inTurn([503], echo)), [pluginOf(sign, layer)], options);
    });
  },
);

test("a cookie that a redirect set, and that the next hop sent, is masked", async () => {
  const server = await serve(inTurn([302, "", { location: "/next", "set-cookie": `sid=${SECRET}` }], echo));
  await expectMasked(server, [cookiePlugin({ jar: new CookieJar() })]);
});

test("a secret parameter of a redirect's target is masked", async () => {
  const server = await serve(inTurn([302, "", { location: `/next?token=${SECRET}` }], echo));
  await expectMasked(server, [circuitBreakerPlugin()]);
});
