import { createFetchClient, delay } from "callapi";
import { cachePlugin, circuitBreakerPlugin, failoverPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { closedPort, hang, serve } from "#test/server";

async function setUp(handler, options = {}, more = []) {
  const first = handler ? await serve(handler) : { url: await closedPort(), requests: [] };
  const second = await serve(() => [200, "second"]);
  const plugins = [...more, failoverPlugin({ baseURLs: [`${second.url}/b/`] })];
  return {
    first,
    second,
    api: createFetchClient({ baseURL: `${first.url}/a`, auth: "t", plugins, ...options }),
  };
}

const reset = (_, response) => response.destroy();
const cutShort = (_, response) =>
  response.writeHead(200, { "content-length": 9 }).write("x", () => response.destroy());
const KEYED = { method: "POST", headers: { "Idempotency-Key": "k" } };

test.each([
  ["a refused connection", undefined, { method: "POST" }],
  ["a reset", reset, {}],
  ["a reset of a POST with a key", reset, KEYED],
  ["a timeout", hang, { timeout: 300 }],
  ["a body cut short", cutShort, {}],
  ["a 503 to a stream that can be made again", () => [503], { body: () => new Blob(["body"]).stream() }],
  ...[502, 503, 504].map((code) => [`a ${code}`, () => [code], {}]),
])(
  "%s moves the call, whole and with its credential, and the next call goes straight there",
  async (_, handler, options) => {
    const { api, first, second } = await setUp(handler);
    const onSuccess = vi.fn();

    expect([
      (await api("/x?q=1", { method: "PUT", body: "body", onSuccess, ...options })).data,
      (await api("/")).data,
    ]).toEqual(["second", "second"]);
    expect(second.requests[0]).toMatchObject({
      url: "/b/x?q=1",
      body: "body",
      headers: { authorization: "Bearer t" },
    });
    expect([first.requests.length < 2, onSuccess.mock.lastCall[0].servedBy]).toEqual([
      true,
      `${second.url}/b`,
    ]);
  },
);

test.each([
  ["a POST that is reset", reset, "POST"],
  ["a POST that gets a 503", () => [503], "POST"],
  ["a POST whose body is cut short", cutShort, "POST"],
  [
    "a POST that was taken and redirected to a dead port",
    async () => [307, "", { location: await closedPort() }],
    "POST",
  ],
  ["a 500", () => [500], "GET"],
])("%s does not move", async (_, handler, method) => {
  const { api, second } = await setUp(handler);
  expect([!!(await api("/", { method })).error, second.requests]).toEqual([true, []]);
});

test("callers who share a request all survive its body being cut short", async () => {
  const { api } = await setUp(cutShort, { dedupeStrategy: "defer" }, [cachePlugin()]);
  expect((await Promise.all([api("/"), api("/"), api("/")])).map(({ data }) => data)).toEqual(
    Array(3).fill("second"),
  );
});

test("an open circuit moves even a POST", async () => {
  const { api, first } = await setUp(() => [500], {}, [circuitBreakerPlugin({ failureThreshold: 1 })]);
  await api("/");
  expect([(await api.post("/")).data, first.requests.length]).toEqual(["second", 1]);
});

test("neither another origin nor a derived client's other baseURL has stand-ins", async () => {
  const { api, second } = await setUp(() => [200]);
  const other = await serve(() => [503]);

  await api(other.url);
  await api.create({ baseURL: other.url, auth: "other" })("/");
  expect(second.requests).toEqual([]);
});

test("a failed base gets one trial for each cooldown, and is used again once it has recovered", async () => {
  useFakeClock();
  let isDown = true;
  const fetch = stubFetch((_, url) =>
    delay(1).then(() => status(isDown && url.startsWith("http://a") ? 503 : 204)),
  );
  const api = createFetchClient({
    baseURL: "http://a",
    customFetchImpl: fetch,
    plugins: [failoverPlugin({ baseURLs: ["http://b"], cooldown: 100 })],
  });
  const hosts = [];

  for (const wait of [200, 10, 200, 10, 10]) {
    isDown = hosts.length < 3;
    await Promise.all([api("/"), api("/"), vi.advanceTimersByTimeAsync(wait)]);
    hosts.push(
      fetch.calls
        .splice(0)
        .map(({ url }) => url[7])
        .join(""),
    );
  }
  expect(hosts).toEqual(["aabb", "abb", "bb", "ab", "aa"]);
});

test("with every base down each is tried once, and a write to a stand-in still invalidates", async () => {
  const fetch = stubFetch((index) =>
    index === 0 ? Response.json("old") : index < 4 ? status(503) : Response.json("new"),
  );
  const api = createFetchClient({
    baseURL: "http://a",
    customFetchImpl: fetch,
    plugins: [failoverPlugin({ baseURLs: ["http://a", "http://b"] }), cachePlugin()],
  });

  await api("/");
  expect([(await api("/other")).response.status, fetch.calls.length]).toEqual([503, 3]);
  await api.put("/");
  expect((await api("/")).data).toBe("new");
});
