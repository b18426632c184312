import { inspect } from "node:util";
import { callApi, createFetchClient, toFetch } from "callapi";
import { describe, expect, test } from "vitest";
import { closedPort, hang, serve } from "#test/server";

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

test.each([
  ["headers", hang],
  ["body", (_, response) => response.write("x")],
])("undici's own limit on the %s is a timeout that names the cure", async (part, handler) => {
  const { Agent } = await import("undici");
  const { error } = await callApi((await serve(handler)).url, {
    dispatcher: new Agent({ [`${part}Timeout`]: 10 }),
  });
  expect(error).toMatchObject({
    kind: "timeout",
    message: expect.stringMatching(`${part}Timeout.*undiciFetch`),
  });
});
