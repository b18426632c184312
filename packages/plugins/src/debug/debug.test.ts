import { exec } from "node:child_process";
import { promisify } from "node:util";
import { createFetchClient, delay } from "callapi";
import * as plugins from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status } from "#test/clock";
import { inTurn, serve } from "#test/server";

function setUp(base = {}, list = []) {
  const [log, warn] = [vi.fn(), vi.fn()];
  const api = createFetchClient({ ...base, plugins: [...list, plugins.debugPlugin({ log, warn })] });
  return { api, log, warnings: () => warn.mock.calls.flat() };
}

test("it explains plugins, options and steps, with no secret", async () => {
  const server = await serve(inTurn([503], [200, {}]));
  const slow = {
    id: "slow",
    name: "Slow",
    setup: () => delay(30).then(() => ({ request: { headers: { "X-Slow": "1" } } })),
  };
  const { api, log } = setUp(
    { baseURL: server.url, timeout: 5000, auth: "s3cret", query: { api_key: "s3cret" } },
    [plugins.retryPlugin({ retryDelay: 0 }), plugins.cachePlugin(), slow],
  );
  const derived = api.create({ timeout: 6000, plugins: [plugins.requestIdPlugin()] });

  await derived("/", { timeout: 7000 });
  await derived("/");
  await api.post("/", {
    body: { password: "s3cret", nested: { token: 7654321 } },
    headers: { Cookie: "a=s3cret" },
  });

  const [[text, first], [, second]] = log.mock.calls;
  const changes = ({ steps }) =>
    steps.flatMap(({ plugin, changes }) => changes.map((change) => `${plugin}: ${change}`));
  expect(first.plugins.map(({ id }) => id.replace("callapi:", ""))).toEqual([
    "auth",
    "retry",
    "dedupe",
    "progress",
    "cache",
    "slow",
    "debug",
    "request-id",
  ]);
  expect(text).toContain("callapi:retry (client, replacing that of built-in)");
  expect(text).toContain("timeout: 7000 (client, then derived client 1, then call)");
  expect(text).toContain("retryAttempts: 3 (plugin default)");
  expect(changes(first)).toEqual(
    expect.arrayContaining([
      "slow: header x-slow",
      "callapi:request-id: header x-request-id",
      "callapi:auth: header authorization",
      "callapi:retry: asked for a retry",
    ]),
  );
  expect([changes(second).at(-1), first.steps.find(({ plugin }) => plugin === "slow").ms > 25]).toEqual([
    "callapi:cache: answered 200 by itself",
    true,
  ]);
  expect(JSON.stringify(log.mock.calls)).not.toMatch(/s3cret|7654321/);
});

test.each([
  "it's $(echo no) `echo no` $HOME !! \\n \"",
  "@/etc/hostname",
  "line\r\n\u001b[2J\0\u202e'; echo no #\n",
  "-o /dev/null",
])("its curl command sends the same request for the text %j", async (text) => {
  const server = await serve();
  const { api, log } = setUp({ baseURL: server.url });

  await api.put("/a[1]/:name", {
    params: { name: text },
    query: { q: text },
    headers: { "X-Text": text.replace(/[^ -~]/g, "\t").trim(), "X-Empty": "" },
    body: text,
  });
  const { curl } = log.mock.lastCall[1];
  await promisify(exec)(`${curl} --silent --noproxy '*'`);

  const [ours, curls] = server.requests.map(({ method, url, body, headers }) => [
    method,
    decodeURIComponent(url),
    body,
    headers["x-text"],
    headers["x-empty"],
    headers["content-type"],
  ]);
  expect([curls, /\p{Cc}/u.test(curl)]).toEqual([ours, false]);
});

test("it warns once of each slip, with what was meant", async () => {
  const hooks = { beforeRequest() {}, onOwnEvent() {} };
  const { api, warnings } = setUp({ baseUrl: "/", customFetchImpl: () => status(204) }, [
    { id: "p", name: "P", hooks },
  ]);

  for (const _ of [1, 2, 3])
    await api("/", {
      resultMode: "onlydata",
      cache: "nocache",
      onSucess() {},
      rateLimit: {},
      mine: 1,
      plugins: [plugins.metricsPlugin()],
    });
  expect(warnings()).toEqual([
    'Plugin "p" has a hook "beforeRequest", which never runs. Did you mean "onRequest"?',
    'There is no option "baseUrl". Did you mean "baseURL"?',
    'There is no option "onSucess". Did you mean "onSuccess"?',
    'The option "rateLimit" does nothing without the plugin callapi:rate-limit.',
    'There is no resultMode "onlydata". Did you mean "onlyData"?',
    'There is no cache "nocache". Did you mean "no-cache"?',
    expect.stringContaining('"callapi:metrics" is made anew for each call'),
  ]);
});

test("it has no warning for a right call", async () => {
  const { api, warnings } = setUp({ customFetchImpl: () => status(204), retry: 1 }, [plugins.cachePlugin()]);
  for (const _ of [1, 2, 3]) await api.create({ auth: "t" })("/", { cache: "reload", onResponseStream() {} });
  expect(warnings()).toEqual([]);
});

test("without it, each first-party factory warns once of an unknown setting", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const factories = Object.entries(plugins).filter(([name]) => name.endsWith("Plugin"));

  for (const _ of [1, 2]) for (const [, factory] of factories) factory({ maxRequest: 1 });
  expect(warn.mock.calls.flat()).toEqual(
    factories.map(([name]) => expect.stringContaining(`${name} has no setting "maxRequest"`)),
  );
  expect(warn.mock.calls.join()).toContain('Did you mean "maxRequests"?');
});
