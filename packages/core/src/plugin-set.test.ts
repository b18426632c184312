// What is made of a list of plugins: its checks, its order, and what is worked out only once.
import { createFetchClient, definePlugin } from "callapi";
import { expect, test, vi } from "vitest";
import { status } from "#test/clock";

const plugin = (id, fields) => ({ id, name: id, ...fields });
const clientWith = (options) =>
  createFetchClient({ baseURL: "http://h", customFetchImpl: () => status(204), ...options });

test.each([
  ...["defineExtraOptions", "checkOptions", "setup", "methods", "instrument"].map((field) => [field, {}]),
  ...["hooks", "middlewares", "seams", "schema", "requires", "brings", "rank", "layer"].map((field) => [
    field,
    "a",
  ]),
  ["name", 1],
])("a plugin whose %s is %j is refused by name", (field, value) => {
  expect(() => definePlugin(plugin("p", { [field]: value }))).toThrow(`Plugin "p" has an invalid "${field}"`);
});

test.each([
  [{ hooks: { onRequest: [() => {}, "a"] } }, 'Plugin "p" has an invalid "hooks.onRequest"'],
  [{ middlewares: { fetchMiddleware: {} } }, 'Plugin "p" has an invalid "middlewares.fetchMiddleware"'],
  [{ id: 5 }, 'Plugin "5" has an invalid "id"'],
  [{ id: undefined }, 'Plugin "p" has an invalid "id"'],
])("a plugin with %j is refused", (fields, message) => {
  expect(() => definePlugin(plugin("p", fields))).toThrow(message);
});

test("a plugin may have fields of its own, and leave out a hook", () => {
  const given = plugin("p", {
    setup: undefined,
    hooks: { onRequest: [undefined], onError: null },
    own: { a: 1 },
  });
  expect(definePlugin(given)).toBe(given);
});

test("middleware runs by layer, then by rank, then from the last listed", async () => {
  const order = [];
  const noting = (id, layer, rank) => {
    const fetchMiddleware = (context) => (url, init) => order.push(id) && context.fetchImpl(url, init);
    return plugin(id, { layer, rank, middlewares: { fetchMiddleware } });
  };
  const layers = ["queue", "sign", "cache", "network", "share", "gate"].map((layer) => noting(layer, layer));
  const plugins = [
    noting("high", undefined, 1),
    noting("a"),
    noting("b"),
    noting("low", undefined, -1),
    ...layers,
  ];
  await clientWith({ plugins })("/");

  expect(order).toEqual(["high", "b", "a", "low", "cache", "share", "gate", "queue", "network", "sign"]);
});

test("of two plugins that lack another, the first is named", () => {
  const plugins = [plugin("a", { requires: ["b", "x"] }), plugin("b", { requires: ["y"] })];
  expect(() => clientWith({ plugins })).toThrow('Plugin "a" requires "x", which is not among the plugins');
});

test("a call's own plugins are put together once for as long as the list holds the same ones", async () => {
  const [a, b] = ["a", "b"].map((id) =>
    plugin(id, { seams: vi.fn(() => ({})), defineExtraOptions: vi.fn(() => ({})) }),
  );
  const api = clientWith().create(() => ({}));
  for (const plugins of [[a], [a], [a, b], [a, b], [b, a]]) await api("/", { plugins });

  expect({ seams: a.seams.mock.calls.length, defaults: a.defineExtraOptions.mock.calls.length }).toEqual({
    seams: 3,
    defaults: 1,
  });
});

test("each call runs the plugins that it lists, whichever the call before had", async () => {
  const ran = [];
  const [a, b, c] = ["a", "b", "c"].map((id) => plugin(id, { setup: () => void ran.push(id) }));
  const api = clientWith({ plugins: [a] });
  const lists = [[b], [b, c], [b, b], [], () => [c], [], null, [], undefined];
  const runs = [];

  for (const plugins of lists) {
    await api("/", { plugins });
    runs.push(ran.splice(0).join(""));
  }
  expect(runs).toEqual(["ab", "abc", "ab", "a", "c", "a", "", "a", "a"]);
});

test("a config function is asked for each call, with its URL, options and request", async () => {
  const config = vi.fn(() => ({ customFetchImpl: () => status(204) }));
  const options = { method: "PUT", timeout: 500 };
  await createFetchClient(config)("http://h/a", options);
  expect(config.mock.calls).toEqual([[{ initURL: "http://h/a", options, request: { method: "PUT" } }]]);
});

test("a plugin that is used, and then removed, takes only itself and its methods away", async () => {
  const api = clientWith({ plugins: [plugin("a", { methods: () => ({ first() {} }) })] });
  api.use(plugin("b", { methods: () => ({ second() {} }) }))();
  expect({ first: typeof api.first, second: typeof api.second, error: (await api("/")).error }).toEqual({
    first: "function",
    second: "undefined",
    error: null,
  });
});

test("a hook's request for another attempt has defaults, and is obeyed three times", async () => {
  const retries = [];
  await clientWith({ customFetchImpl: () => status(500) })("/", {
    onResponseError: () => ({ shouldRetry: true }),
    onRetry: (context) => retries.push(context),
  });
  expect(retries).toMatchObject(
    [1, 2, 3].map((retryAttemptCount) => ({
      retryAttemptCount,
      maxAttempts: 3,
      retryDelayMs: 0,
      retryReason: "http",
      retrySource: "hook",
    })),
  );
});
