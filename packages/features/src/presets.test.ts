// What each feature adds to `callapi/mini`. These are the rows of the table in docs/mini.md.
import { PassThrough } from "node:stream";
import { createFetchClient as createCore } from "callapi/core";
import * as mini from "callapi/mini";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { closedPort, serve } from "#test/server";

const has = (text) => expect.stringContaining(text);
const redirect = () => Object.assign(new Error("redirect"), { digest: "NEXT_REDIRECT" });

function answer({ url, body, headers }) {
  const [, charset] = /^\/charset\/(.*)/.exec(url) ?? [];
  if (charset) return [200, new Uint8Array([0xe9]), { "content-type": `text/plain; charset=${charset}` }];
  return [200, { url, body, type: headers["content-type"] }];
}

/** The data of a call, or its error's message. */
const told =
  (input, options, field) =>
  async (api, base): Promise<unknown> => {
    const { data, error } = await api(typeof input === "function" ? input(base) : input, options);
    return error?.message ?? (field ? data[field] : data);
  };

/** For each feature: a behaviour, a call that shows it, and what that gives without the feature and with it. */
const CASES = {
  urlsPlugin: [
    ["a name given twice", told("/?a=1", { query: { a: 2 } }, "url"), "/?a=1&a=2", "/?a=2"],
    ["a Set in a query", told("/", { query: { a: new Set([1, 2]) } }, "url"), has("urlsPlugin"), "/?a=1&a=2"],
    [
      "a Request",
      told((base) => new Request(base, { method: "PUT", body: "a" }), {}, "body"),
      has("urlsPlugin"),
      "a",
    ],
  ],
  bodiesPlugin: [
    ["JSON as text", told("@post/", { body: "[1]" }, "type"), has("text/plain"), "application/json"],
    ["a Set in JSON", told("@post/", { body: [new Set([1])] }, "body"), "[{}]", "[[1]]"],
    ["a Blob in JSON", told("@post/", { body: [new Blob([])] }, "body"), "[{}]", has("is a Blob")],
    [
      "a form",
      told(
        "@post/",
        { body: { a: 1 }, headers: { "Content-Type": "application/x-www-form-urlencoded" } },
        "body",
      ),
      has("bodiesPlugin"),
      "a=1",
    ],
  ],
  decodingPlugin: [
    ["a charset", told("/charset/latin1"), "\ufffd", "é"],
    ["bytes that are not valid", told("/charset/utf-8"), "\ufffd", has("not valid")],
    [
      "JSON that is not valid",
      told("/charset/latin1", { responseType: "json" }),
      expect.stringMatching(/^Unexpected token/),
      has("responseType"),
    ],
    ["a limit", told("/", { maxResponseSize: 1 }), has("decodingPlugin"), has("larger than")],
  ],
  validationPlugin: [
    [
      "a schema",
      told("/", { schema: { data: z.object({ url: z.string() }) } }),
      has("validationPlugin"),
      { url: "/" },
    ],
    ["a validator", told("/", { responseValidator: ({ url }) => url }), has("validationPlugin"), "/"],
  ],
  checksPlugin: [
    ["a bad option", told("/", { cloneResponse: "yes" }, "url"), "/", has("cloneResponse must be")],
    ["a malformed plugin", told("/", { plugins: [{ id: "p" }] }, "url"), "/", has('invalid "name"')],
    [
      "a `responseType` that no plugin adds",
      async (api) => ((await api("/", { responseType: "sse" })).response ? "sent" : "not sent"),
      "sent",
      "not sent",
    ],
  ],
  uploadsPlugin: [
    [
      "a stream that is never sent",
      async (api) => {
        const body = new PassThrough();
        await api.post("/", { body, signal: AbortSignal.abort() });
        return body.destroyed ? "closed" : "open";
      },
      "open",
      "closed",
    ],
    [
      "the redirects of a streamed upload",
      async (api) => {
        const customFetchImpl = async (_, { redirect = "follow" }) => new Response(redirect);
        return (await api.post("/", { body: new Blob(["a"]).stream(), customFetchImpl })).data;
      },
      "follow",
      "error",
    ],
  ],
  hostsPlugin: [
    [
      "a hand-made mock",
      async (api) => {
        const customFetchImpl = async () => ({ ok: true, json: async () => 1 });
        return (await api("/", { customFetchImpl })).data;
      },
      null,
      1,
    ],
  ],
  controlFlowPlugin: [
    [
      "a framework's redirect",
      (api) =>
        api("/", { onSuccess: () => Promise.reject(redirect()) }).then(
          () => "an error in the result",
          (thrown) => Object.keys(thrown),
        ),
      "an error in the result",
      ["digest"],
    ],
  ],
  diagnosticsPlugin: [
    ["a dead port", async (api) => told(await closedPort())(api), "fetch failed", has("ECONNREFUSED")],
    ["a GET with a body", async (api) => (await api("/", { body: "a" })).error.kind, "network", "other"],
  ],
};
const REQUIRED = { hostsPlugin: ["decodingPlugin"] };
const featureOf = (name) => Reflect.get(mini, name)();
const all = Object.keys(CASES).map(featureOf);

describe.each(Object.entries(CASES))("%s", (name, cases) => {
  test.each(cases)("%s", async (_, run, without, withIt) => {
    const { url: baseURL } = await serve(answer);
    const onMini = (plugins) => run(mini.createFetchClient({ baseURL, plugins }), baseURL);

    expect({
      bare: await onMini([]),
      listed: await onMini([name, ...(REQUIRED[name] ?? [])].map(featureOf)),
      withAll: await onMini(all),
      withAllReversed: await onMini(all.toReversed()),
      core: await run(createCore({ baseURL }), baseURL),
      listedOnCore: await run(createCore({ baseURL, plugins: [featureOf(name)] }), baseURL),
    }).toEqual({
      bare: without,
      listed: withIt,
      withAll: withIt,
      withAllReversed: withIt,
      core: withIt,
      listedOnCore: withIt,
    });
  });
});

test("only a feature that is listed is among `ctx.plugins`", async () => {
  const { url } = await serve();
  const seen = [];
  const onRequest = ({ plugins }) => void seen.push(plugins.map(({ id }) => id));

  await createCore({ onRequest })(url);
  await mini.createFetchClient({ onRequest })(url);
  await mini.createFetchClient({ onRequest, plugins: [mini.urlsPlugin()] })(url);
  expect(seen).toEqual([[], [], ["callapi:urls"]]);
});

test("`plugins: null` drops a feature that is listed, and none of an entry's own", async () => {
  const { url } = await serve();
  const options = { plugins: null, maxResponseSize: 99 };

  expect((await createCore()(url, options)).error).toBe(null);
  expect((await mini.createFetchClient({ plugins: all })(url, options)).error.message).toContain(
    "decodingPlugin",
  );
});

test("a plugin may require a feature, which the other entries always have", () => {
  const needy = { id: "needy", name: "Needy", requires: ["callapi:validation"] };

  expect(() => mini.createFetchClient({ plugins: [needy] })).toThrow('requires "callapi:validation"');
  expect(() => mini.createFetchClient({ plugins: [needy, mini.validationPlugin()] })).not.toThrow();
  expect(() => createCore({ plugins: [needy] })).not.toThrow();
});

test("`hostsPlugin` is refused without the feature that reads a mock", () => {
  expect(() => mini.createFetchClient({ plugins: [mini.hostsPlugin()] })).toThrow(
    'requires "callapi:decoding"',
  );
});
