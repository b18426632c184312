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
} from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { closedPort, hang, inTurn, serve } from "#test/server";

const TOKEN = "123456:very-secret";
const refuse = () => {
  throw new Error("refused");
};

const FAILURES = {
  http: [() => [403, { message: "Forbidden" }], {}, 403],
  parse: [() => [200, "{", { "content-type": "application/json" }], {}, 200],
  validation: [() => [200, {}], { schema: { data: refuse } }, 200],
  network: [(_, response) => void response.destroy(), {}],
  timeout: [hang, { timeout: 30 }],
  other: [hang, { onRequest: refuse }],
};

describe.each(Object.entries(FAILURES))("a failure of the kind %s", (kind, [handle, options, status]) => {
  async function fail() {
    const { url } = await serve(handle);
    const api = createFetchClient({ baseURL: url, auth: TOKEN, query: { api_key: TOKEN }, ...options });
    const errors = [];

    async function loadTheProfile() {
      await api("/me", { throwOnError: true, onError: ({ error }) => errors.push(error) });
    }
    const thrown = await loadTheProfile().catch((each) => each);
    return { thrown, error: errors[0], request: { method: "GET", url: `${url}/me` } };
  }

  test("is told alike by the result and by the thrown error", async () => {
    const { thrown, error, request } = await fail();
    const told = (each) => ({
      kind: each.kind,
      status: each.status,
      request: each.request,
      message: each.message,
    });

    expect(told(error)).toEqual({ kind, status, request, message: error.message });
    expect(told(thrown)).toEqual(told(error));
    expect(JSON.parse(JSON.stringify(thrown))).toEqual(JSON.parse(JSON.stringify(error)));
    expect(JSON.parse(JSON.stringify(thrown))).toMatchObject({ kind, request, name: error.name });
    expect(`${thrown}`).toBe(`${error}`);
    expect(`${error}`).toContain(`${error.name}: ${error.message}`);
    expect(`${error}`).toContain(`GET ${request.url}`);
  });

  test("has a stack that leads to the caller", async () => {
    expect((await fail()).thrown.stack).toContain("loadTheProfile");
  });

  test("shows no credential, however it is printed", async () => {
    const { thrown, error } = await fail();
    const printed = [thrown, error].flatMap((each) => [
      inspect(each, { depth: 9 }),
      JSON.stringify(each),
      `${each}`,
    ]);
    expect(printed.join()).not.toContain("very-secret");
  });
});

test("a network error names the request and the deepest cause", async () => {
  const url = await closedPort();
  const { error } = await createFetchClient()(`${url}/a?b=c`);

  expect(error.message).toMatch(new RegExp(`^GET ${url}/a: .*ECONNREFUSED`));
  expect(error.originalError).toBeInstanceOf(TypeError);
});

test("causes that form a loop do not hang the call", async () => {
  const failure = new TypeError("fetch failed");
  failure.cause = new Error("again", { cause: failure });
  const { error } = await createFetchClient({ customFetchImpl: () => Promise.reject(failure) })(
    "http://api.test/",
  );
  expect(error.kind).toBe("network");
});

test("an HTTP error with the server's own message still reads with its status and request", async () => {
  const { url } = await serve(() => [403, { message: "Forbidden" }]);
  const { error } = await createFetchClient()(`${url}/a`);

  expect(error.message).toBe("Forbidden");
  expect(`${error}`).toBe(`HTTPError: Forbidden (403 from GET ${url}/a)`);
});

test("a body that echoes the credential can be read, and is masked or hidden when printed", async () => {
  const { url } = await serve(({ headers }) => [401, { got: headers.authorization }]);
  const { error } = await createFetchClient({ auth: TOKEN })(url);

  expect(error.errorData).toEqual({ got: `Bearer ${TOKEN}` });
  expect(error.toJSON().errorData).toEqual({ got: "REDACTED" });
  expect(inspect(error, { depth: 9 })).not.toContain(TOKEN);
});

test("a program's own error keeps its fields in JSON, and gets no status of ours", async () => {
  const { url } = await serve();
  const onSuccess = () => Promise.reject(Object.assign(new Error("Sold out"), { code: "SOLD_OUT" }));
  const thrown = await createFetchClient({ onSuccess, throwOnError: true })(url).catch((error) => error);

  expect(thrown).not.toHaveProperty("status");
  expect(JSON.parse(JSON.stringify(thrown))).toMatchObject({
    message: "Sold out",
    code: "SOLD_OUT",
    kind: "other",
  });
});

test("a hook's error keeps its own frames", async () => {
  const { error } = await createFetchClient({ onRequest: refuse })("http://api.test/");
  expect(error.originalError.stack).toContain("refuse");
});

test("an abort throws the signal's reason, untouched", async () => {
  const reason = new Error("left the page");
  const { stack } = reason;
  const call = createFetchClient({ throwOnError: true })("http://api.test/", {
    signal: AbortSignal.abort(reason),
  });

  await expect(call).rejects.toBe(reason);
  expect({ keys: Object.getOwnPropertyNames(reason), stack: reason.stack }).toEqual({
    keys: ["stack", "message"],
    stack,
  });
});

test("toFetch rejects as fetch does", async () => {
  const thrown = await toFetch(createFetchClient())(await closedPort()).catch((error) => error);
  expect({ name: thrown.name, message: thrown.message }).toEqual({
    name: "TypeError",
    message: "fetch failed",
  });
});

test("the error of a call that a hook has made keeps its own request", async () => {
  const { url } = await serve(() => [500]);
  const api = createFetchClient({ baseURL: url, throwOnError: true });
  const thrown = await api("/outer", { onRequest: () => api("/inner") }).catch((error) => error);

  expect(thrown.request.url).toBe(`${url}/inner`);
});

test("a frozen error is reported all the same", async () => {
  const failure = Object.freeze(new TypeError("fetch failed"));
  const { error } = await createFetchClient({ customFetchImpl: () => Promise.reject(failure) })(
    "http://api.test/",
  );
  expect(error).toMatchObject({ kind: "network", originalError: failure });
});

describe("a secret path parameter", () => {
  const bot = (token) => ({ params: { token }, secretParams: ["token"] });
  const isShown = (...values) => inspect(values, { depth: 9 }).includes("very-secret");

  test.each([
    ["callapi", createFetchClient],
    ["callapi/mini", mini.createFetchClient],
  ])("is sent, and is in no error of %s", async (_, create) => {
    const { url, requests } = await serve(inTurn([404], hang));
    const api = create({ baseURL: url, ...bot(TOKEN) });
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
      onError: ({ error }) => errors.push(error),
      ...bot(TOKEN),
    });

    await api("/bot{token}/:code", { params: { code: "very-secret-code" }, secretParams: ["code"] });
    await toFetch(api)(`${url}/bot${TOKEN}/me`);
    expect(errors.map(({ request }) => request.url)).toEqual([
      `${url}/botREDACTED/REDACTED`,
      `${url}/botREDACTED/me`,
    ]);
  });

  test("does not keep a write from dropping what it has changed", async () => {
    const { url } = await serve((_, __, index) => [200, { index }, { "cache-control": "max-age=60" }]);
    const api = createFetchClient({ baseURL: url, plugins: [cachePlugin()], ...bot(TOKEN) });
    const read = async () => (await api("/bot{token}/me")).data.index;

    expect([await read(), await read()]).toEqual([0, 0]);
    await api.put("/bot{token}/me");
    expect(await read()).toBe(2);
  });

  test("stays secret on a page that a link has named", async () => {
    const { url } = await serve(inTurn([200, [1], { link: '<?page=2>; rel="next"' }], [500]));
    const api = createFetchClient({ baseURL: url, plugins: [paginatePlugin()], ...bot(TOKEN) });
    const readAll = async () => {
      for await (const _ of api.paginate("/bot{token}/items"));
    };
    const thrown = await readAll().catch((error) => error);

    expect(thrown.status).toBe(500);
    expect(isShown(thrown)).toBe(false);
  });
});
