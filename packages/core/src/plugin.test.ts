import { callApi, createFetchClient, defineCallState, definePlugin } from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import { requestIdPlugin, retryPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { status, stubFetch } from "#test/clock";

const stamp = (id, mark = id) => ({
  id,
  name: id,
  hooks: {
    onRequest: ({ request: { headers } }) => Object.assign(headers, { trail: (headers.trail ?? "") + mark }),
  },
});
const echo = {
  customFetchImpl: (url, { headers, method }) => Response.json({ url, method, ...headers }),
  resultMode: "onlyData",
};

const plugin = (fields, id = "p") => ({ id, name: id, ...fields });
const echoURL = { customFetchImpl: (url) => Response.json(url), resultMode: "onlyData" };

const refuse = () => {
  throw new Error("refused");
};
const answersOne = { customFetchImpl: () => Response.json(1) };

describe("the list", () => {
  const api = createFetchClient({ ...echo, plugins: [stamp("a"), stamp("b")] });

  test.each([
    ["an array adds", [stamp("c")], "abc"],
    ["the same id replaces in place", [stamp("a", "A")], "Ab"],
    ["a function gives the whole", ({ basePlugins }) => [stamp("c"), basePlugins[1]], "cb"],
    ["null clears", null, undefined],
  ])("%s, on a call and on a derived client", async (_, plugins, trail) => {
    expect([(await api("/", { plugins })).trail, (await api.create({ plugins })("/")).trail]).toEqual([
      trail,
      trail,
    ]);
    expect((await api("/")).trail).toBe("ab");
  });

  test("a function cannot drop the built-ins", async () => {
    expect((await api("/", { plugins: () => [], auth: "t" })).Authorization).toBe("Bearer t");
  });

  test("use adds a plugin until its remover is called", async () => {
    const remove = api.use(stamp("c"));
    expect((await api("/")).trail).toBe("abc");
    remove();
    expect((await api("/")).trail).toBe("ab");
  });

  test("core has no built-ins", async () => {
    expect(await createCoreClient({ ...echo, auth: "t" })("/")).not.toHaveProperty("Authorization");
  });
});

test("a base that is a function runs for each call, also under a derived client", async () => {
  const base = vi.fn(({ initURL, options, request }) => ({
    ...echo,
    headers: { seen: `${initURL} ${options.meta.n} ${request.method}` },
  }));
  const api = createFetchClient(base).create({ headers: { more: "1" } });

  expect(await api.put("/a", { meta: { n: 1 } })).toMatchObject({ seen: "/a 1 PUT", more: "1" });
  expect(await api.delete("/b", { meta: { n: 2 } })).toMatchObject({ seen: "/b 2 DELETE", method: "DELETE" });
});

test.each([
  [{ name: "N" }, 'Plugin "N" has an invalid "id"'],
  [{ id: "p" }, 'Plugin "p" has an invalid "name"'],
  [{ id: "p", name: "P", setup: {} }, 'Plugin "p" has an invalid "setup"'],
  [{ id: "p", name: "P", layer: "outer" }, 'Plugin "p" has an invalid "layer"'],
  [{ id: "p", name: "P", hooks: { onRequest: ["x"] } }, 'Plugin "p" has an invalid "hooks.onRequest"'],
  [undefined, 'invalid "id"'],
  [retryPlugin, 'Plugin "retryPlugin" is a factory: call it'],
])("%j is refused at once", (plugin, message) => {
  expect(() => definePlugin(plugin)).toThrow(message);
  expect(() => createFetchClient({ plugins: [plugin] })).toThrow(message);
});

test("a bad limit is refused by name, on a client and on a call", async () => {
  expect(() => createFetchClient({ timeout: Number.NaN })).toThrow(
    "timeout must be a number of 0 or more, not NaN",
  );
  expect((await createFetchClient()("/", { maxResponseSize: -1 })).error.message).toContain(
    "maxResponseSize",
  );
});

test("defineExtraOptions runs once for a client", async () => {
  const defineExtraOptions = vi.fn(() => ({}));
  const plugins = [{ id: "p", name: "P", defineExtraOptions }];
  const api = createFetchClient(() => ({ ...echo, plugins }));
  await api("/");
  await api("/", { plugins: [stamp("a")] });
  expect(defineExtraOptions).toHaveBeenCalledTimes(1);
});

test("options declared by a schema are validated on each call, and get its output", async () => {
  const plugin = definePlugin({
    id: "p",
    name: "P",
    defineExtraOptions: () => z.object({ level: z.number().default(1) }),
    setup: ({ options }) => ({ request: { headers: { level: options.level } } }),
  });
  const api = createFetchClient({ ...echo, plugins: [plugin] });

  expect([(await api("/")).level, (await api("/", { level: 2 })).level]).toEqual(["1", "2"]);
  expect((await api("/", { level: "x", resultMode: "all" })).error).toMatchObject({
    issueCause: "options",
    message: expect.stringContaining("options.level"),
  });
});

test("setups run in order, once for a call, and what they return merges", async () => {
  const first = vi.fn(async ({ initURL }) => ({
    initURL: `@put${initURL}/v2`,
    options: { query: { b: 2 } },
    request: { headers: { B: "2" } },
  }));
  const second = ({ options, request }) => ({
    options: { ...options },
    request: { ...request, headers: { c: options.fullURL } },
  });
  const hooks = async ({ request }) => ({
    onResponseError: () => ({ shouldRetry: request.headers.B === "2" }),
  });
  const customFetchImpl = stubFetch((index) => status(index ? 200 : 400));

  const plugins = [
    { id: "0", name: "0", hooks },
    { id: "1", name: "1", setup: first },
    { id: "2", name: "2", setup: second },
  ];
  await createFetchClient({ plugins, customFetchImpl })("/x", {
    query: { a: 1 },
    headers: { a: "1", b: "1" },
  });

  expect(first).toHaveBeenCalledTimes(1);
  expect(customFetchImpl.calls[1].url).toBe("/x/v2?a=1&b=2");
  expect(customFetchImpl.calls[1].init).toEqual({
    method: "PUT",
    headers: { a: "1", B: "2", c: "/x/v2?a=1&b=2" },
  });
});

test.each([
  ["defaults", () => ({ auth: { token: "default" } })],
  ["a schema", () => z.object({ auth: z.object({ token: z.string() }) })],
])("the built-in leaves alone an auth option that a plugin declares by %s", async (_, defineExtraOptions) => {
  const setup = ({ options }) => ({ request: { headers: { own: options.auth.token } } });
  const api = createFetchClient({ ...echo, plugins: [{ id: "p", name: "P", defineExtraOptions, setup }] });
  expect(await api("/", { auth: { token: "t" } })).toEqual({ url: "/", method: "GET", own: "t" });
});

test("a call's state lasts through its attempts, and its end is announced once", async () => {
  const stateOf = defineCallState(() => ({ attempts: 0 }));
  const ended = [];
  const plugin = definePlugin({
    id: "p",
    name: "P",
    setup: (context) => context.onCallEnd((end) => ended.push([stateOf(end).attempts, end.error.kind])),
    hooks: { onRequest: (context) => stateOf(context).attempts++ },
  });
  const api = createFetchClient({ plugins: [plugin], retryDelay: 0, customFetchImpl: () => status(503) });

  await Promise.all([api("/"), api("/", { retryAttempts: 2 })]);
  expect(ended).toEqual([
    [1, "http"],
    [3, "http"],
  ]);
});

test("hooks that a setup returns add up, and those that it only passes on run once", async () => {
  const seen = [];
  const setup = ({ options }) => ({ options: { ...options, onSuccess: () => seen.push("setup") } });
  await createFetchClient({
    ...echo,
    plugins: [{ id: "p", name: "P", setup }],
    onRequest: () => seen.push("base"),
  })("/", { onSuccess: () => seen.push("call") });
  expect(seen).toEqual(["base", "setup", "call"]);
});

test.each(["setup", "hooks"])(
  "a %s function that throws is heard by onError and by other plugins, once",
  async (field) => {
    const [onError, onEnd] = [vi.fn(), vi.fn()];
    const plugins = [
      { id: "a", name: "A", hooks: ({ onCallEnd }) => onCallEnd(onEnd) },
      { id: "b", name: "B", [field]: () => null.oops },
    ];
    await createFetchClient({ ...echo, plugins, onError })("/");
    expect([onError.mock.calls.length, onEnd.mock.calls.length]).toEqual([1, 1]);
  },
);

test("a plugins function over a base that is a function gets the real list", async () => {
  const api = createFetchClient(() => ({ ...echo, plugins: [stamp("a"), stamp("b")] }));
  expect((await api.create({ plugins: ({ basePlugins }) => [basePlugins[1]] })("/")).trail).toBe("b");
});

test("definePlugin() returns a function that checks a plugin and returns it", () => {
  const define = definePlugin<{ depth?: number }>();
  const plugin = { id: "p", name: "P" };

  expect(define(plugin)).toBe(plugin);
  expect(() => define({ ...plugin, setup: {} } as never)).toThrow('Plugin "p" has an invalid "setup"');
  expect(() => definePlugin(undefined as never)).toThrow('has an invalid "id"');
});

test("a list that lacks a required plugin is refused, wherever it is made", async () => {
  const needy = plugin({ requires: ["callapi:request-id", "callapi:retry"] });
  const message = 'Plugin "p" requires "callapi:request-id"';
  const whole = createFetchClient({ ...echoURL, plugins: [needy, requestIdPlugin()] });

  expect(() => createFetchClient({ plugins: [needy] })).toThrow(message);
  expect(() => createFetchClient().use(needy)).toThrow(message);
  expect((await callApi("/", { plugins: [needy] })).error.message).toContain(message);
  await expect(whole("/", { plugins: () => [needy], throwOnError: true })).rejects.toThrow(message);
  expect([
    await whole("/"),
    await createFetchClient(() => ({ ...echoURL, plugins: [requestIdPlugin()] })).create({
      plugins: [needy],
    })("/"),
  ]).toEqual(["/", "/"]);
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

test("an onCallEnd listener that throws or rejects fails no call, and stops no other", async () => {
  const last = vi.fn();
  const hooks = ({ onCallEnd }) => [refuse, async () => refuse(), last].forEach(onCallEnd);
  expect([
    (await callApi("/", { ...answersOne, plugins: [{ id: "p", name: "P", hooks }] })).data,
    last.mock.calls.length,
  ]).toEqual([1, 1]);
});
