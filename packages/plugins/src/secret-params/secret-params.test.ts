import { inspect } from "node:util";
import { createFetchClient, toFetch } from "callapi";
import * as mini from "callapi/mini";
import {
  cachePlugin,
  debugPlugin,
  loggerPlugin,
  memoryCacheStore,
  metricsPlugin,
  paginatePlugin,
  secretParamsPlugin,
} from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { hang, inTurn, serve } from "#test/server";

const TOKEN = "123456:very-secret";
const secret = secretParamsPlugin({ names: ["token"] });

describe("a secret path parameter", () => {
  const bot = (token) => ({ params: { token } });
  const isShown = (...values) => inspect(values, { depth: 9 }).includes("very-secret");

  test.each([
    ["callapi", createFetchClient],
    ["callapi/mini", mini.createFetchClient],
  ])("is sent, and is in no error of %s", async (_, create) => {
    const { url, requests } = await serve(inTurn([404], hang));
    const api = create({ baseURL: url, plugins: [secret], ...bot(TOKEN) });
    const errors = [
      (await api("/bot{token}/me")).error,
      (await api("/bot{token}/me", { timeout: 30 })).error,
    ];

    expect(requests[0].url).toBe(`/bot${encodeURIComponent(TOKEN)}/me`);
    expect(errors[0].request.url).toBe(`${url}/botREDACTED/me`);
    expect(isShown(errors)).toBe(false);
  });

  test("is in no log, metric, report or stored key, and still keeps two bots apart", async () => {
    const { url } = await serve((request) => [
      200,
      { length: request.url.length },
      { "cache-control": "max-age=60" },
    ]);
    const told = [];
    const tell = (...values) => void told.push(values);
    const memory = memoryCacheStore();
    const store = { ...memory, set: (...entry) => tell(entry) ?? memory.set(...entry) };
    const logger = { debug: tell, info: tell, warn: tell, error: tell };
    const plugins = [
      secret,
      cachePlugin({ store }),
      loggerPlugin({ logger }),
      metricsPlugin({ onMetric: tell }),
      debugPlugin({ log: tell }),
    ];
    const api = createFetchClient({ baseURL: url, plugins });

    const first = await api("/bot{token}/me", bot(TOKEN));
    const second = await api("/bot{token}/me", bot(`${TOKEN}-2`));

    expect(second.data.length).toBe(first.data.length + 2);
    expect(told.length).toBeGreaterThanOrEqual(8);
    expect(isShown(told)).toBe(false);
  });

  test("stays secret beside a call's own, and under toFetch", async () => {
    const { url } = await serve(() => [404]);
    const errors = [];
    const api = createFetchClient({
      baseURL: url,
      plugins: [secret],
      onError: ({ error }) => errors.push(error),
      ...bot(TOKEN),
    });

    await api("/bot{token}/:code", {
      params: { code: "very-secret-code" },
      plugins: [secretParamsPlugin({ names: ["code"] })],
    });
    await toFetch(api)(`${url}/bot${TOKEN}/me`);
    expect(errors.map(({ request }) => request.url)).toEqual([
      `${url}/botREDACTED/REDACTED`,
      `${url}/botREDACTED/me`,
    ]);
  });

  test.each([
    ["short", "/cards/:token/me", { params: { token: "1234" } }, "1234"],
    ["in an array", "/cards/:token/me", { params: [TOKEN] }, "very-secret"],
  ])("is masked when it is %s", async (_, path, options, value) => {
    const { url } = await serve(() => [404]);
    const { error } = await createFetchClient({ baseURL: url, plugins: [secret] })(path, options);

    expect(error.request.url).toMatch(/REDACTED\/me$/);
    expect(error.message.replace(url, "")).not.toContain(value);
  });

  test("does not keep a write from dropping what it has changed", async () => {
    const { url } = await serve((_, __, index) => [200, { index }, { "cache-control": "max-age=60" }]);
    const api = createFetchClient({ baseURL: url, plugins: [secret, cachePlugin()], ...bot(TOKEN) });
    const read = async () => (await api("/bot{token}/me")).data.index;

    expect([await read(), await read()]).toEqual([0, 0]);
    await api.put("/bot{token}/me");
    expect(await read()).toBe(2);
  });

  test("stays secret on a page that a link has named", async () => {
    const { url } = await serve(inTurn([200, [1], { link: '<?page=2>; rel="next"' }], [500]));
    const api = createFetchClient({ baseURL: url, plugins: [secret, paginatePlugin()], ...bot(TOKEN) });
    const readAll = async () => {
      for await (const _ of api.paginate("/bot{token}/items"));
    };
    const thrown = await readAll().catch((error) => error);

    expect(thrown.response.status).toBe(500);
    expect(isShown(thrown)).toBe(false);
  });
});

test.each(["timeout", "totalTimeout"])("the stack of a %s leads to the caller", async (option) => {
  const { url } = await serve(hang);
  async function loadProfile() {
    await callApi(url, { [option]: 20, throwOnError: true });
  }
  expect(await loadProfile().catch(({ stack }) => stack)).toContain("loadProfile");
});

test("a name that is not in an array is refused", () => {
  expect(() => secretParamsPlugin({ names: "token" })).toThrow("names must be an array");
  expect(() => secretParamsPlugin(["token"])).toThrow('{ names: ["token"] }');
});
