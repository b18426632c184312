import { callApi, createFetchClient, HTTPError } from "callapi";
import { retryPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch } from "#test/clock";
import { hang, serve } from "#test/server";

const refuse = () => {
  throw new Error("refused");
};
const base = { customFetchImpl: () => Response.json(1) };

test("an @default route lies under every other", async () => {
  const api = createFetchClient({
    ...base,
    schema: { routes: { "@default": { data: refuse }, "/ok": { data: (n) => n + 1 } } },
  });
  expect([(await api("/a")).error.issueCause, (await api("/ok")).data]).toEqual(["data", 2]);
});

test("a call's schema may be a function of the route's", async () => {
  const routes = { "/a": { data: (n) => n + 1, body: refuse } };
  const schema = vi.fn(({ currentRouteSchema }) => ({ data: (n) => currentRouteSchema.data(n) * 10 }));
  expect([
    (await createFetchClient({ ...base, schema: { routes } })("/a", { schema })).data,
    schema.mock.calls[0][0].baseSchemaRoutes,
  ]).toEqual([20, routes]);
});

test("disableRuntimeValidation turns off only the keys that it names", async () => {
  const api = createFetchClient({
    ...base,
    schema: {
      config: { disableRuntimeValidation: { data: true, body: false } },
      routes: { "*": { data: refuse }, "/b": { body: refuse } },
    },
  });
  expect([(await api("/a")).data, (await api.post("/b")).error.issueCause]).toEqual([1, "body"]);
});

test("a schema that refuses JSON labelled as text says what to set", async () => {
  const messageFor = async (text) =>
    (await callApi("/", { customFetchImpl: () => new Response(text), schema: { data: refuse } })).error
      .message;
  expect([await messageFor("{}"), await messageFor("prose")]).toEqual([
    expect.stringContaining("responseType"),
    "Invalid data: refused",
  ]);
});

test("extraFetchOptions in a setup's request reach fetch", async () => {
  const customFetchImpl = stubFetch();
  await callApi("/", {
    customFetchImpl,
    plugins: [{ id: "p", name: "P", setup: () => ({ request: { extraFetchOptions: { tls: 1 } } }) }],
  });
  expect(customFetchImpl.calls[0].init).toEqual({ method: "GET", headers: {}, tls: 1 });
});

describe("an option that a stranger's plugin declares", () => {
  const declaring = (defaults) => ({ id: "p", name: "P", defineExtraOptions: () => defaults });

  test.each([
    [{ maxRetries: 10 }, [], 2],
    [{ retry: { limit: 3 }, retryDelay: "1s", dedupeStrategy: "mine", progress: "bar" }, [], 2],
    [{ dedupeStrategy: "defer" }, [], 2],
    [{ maxRetries: 10, retryOn: "errors" }, [retryPlugin({ retryAttempts: 1, retryDelay: 0 })], 4],
  ])("as %j is left alone by ours", async (defaults, ours, count) => {
    const customFetchImpl = stubFetch(() => status(503));
    const api = createFetchClient({ customFetchImpl, plugins: [...ours, declaring(defaults)] });
    await Promise.all([api("/"), api("/", defaults)]);
    expect(customFetchImpl.calls).toHaveLength(count);
  });
});

test("QUERY is retried as an idempotent method", async () => {
  const customFetchImpl = stubFetch(() => status(503));
  await callApi("/", { customFetchImpl, method: "QUERY", body: {}, retry: 1, retryDelay: 0 });
  expect(customFetchImpl.calls).toHaveLength(2);
});

test.each([
  [{ title: "No credit", detail: "The balance is 30" }, "The balance is 30"],
  [{ title: "No credit" }, "No credit"],
  [{ error: { message: "Bad model" } }, "Bad model"],
])("the body %j gives the message %s", async (errorData, message) => {
  const response = Response.json(errorData, { status: 403 });
  expect([
    new HTTPError({ errorData, response }).message,
    (await callApi("/", { customFetchImpl: () => response })).error.message,
  ]).toEqual([message, message]);
});

test.each(["timeout", "totalTimeout"])("the stack of a %s leads to the caller", async (option) => {
  const { url } = await serve(hang);
  async function loadProfile() {
    await callApi(url, { [option]: 20, throwOnError: true });
  }
  expect(await loadProfile().catch(({ stack }) => stack)).toContain("loadProfile");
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

test("totalTimeout ends the wait for a parser", async () => {
  expect(
    (await callApi("/", { ...base, totalTimeout: 20, responseParser: () => new Promise(() => {}) })).error
      .kind,
  ).toBe("timeout");
});

test("an onCallEnd listener that throws or rejects fails no call, and stops no other", async () => {
  const last = vi.fn();
  const hooks = ({ onCallEnd }) => [refuse, async () => refuse(), last].forEach(onCallEnd);
  expect([
    (await callApi("/", { ...base, plugins: [{ id: "p", name: "P", hooks }] })).data,
    last.mock.calls.length,
  ]).toEqual([1, 1]);
});
