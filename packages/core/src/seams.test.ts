import { definePlugin, ValidationError } from "callapi";
import { describe, expect, test } from "vitest";
import { ENTRIES } from "#test/entries";
import { serve } from "#test/server";

const withSeams = (seams, id = "stranger") => definePlugin({ id, name: id, seams });
const echo = ({ url, body, headers }) => [
  url.includes("missing") ? 404 : 200,
  { url, body, type: headers["content-type"], a: headers.a, b: headers.b },
];
const setsB = definePlugin({ id: "b", name: "B", setup: () => ({ request: { headers: { b: "setup" } } }) });

/** For each seam: a call, what the kernel makes of it, and what a replacement and a wrapper make of it. */
const SEAMS = {
  merge: {
    client: { headers: { a: "client" } },
    call: { headers: { b: "call" } },
    look: ({ data }) => ({ a: data.a, b: data.b }),
    alone: { a: "client", b: "call" },
    replacement: (inherited, given) => ({ ...inherited, ...given }),
    replaced: { a: undefined, b: "call" },
    wrapper: (inner) => (inherited, given, input) =>
      inner.merge(inherited, input ? { ...given, headers: { b: `for ${input[0]}` } } : given, input),
    wrapped: { a: "client", b: "for /x" },
  },
  prepare: {
    client: { plugins: [setsB] },
    look: ({ data }) => ({ a: data.a, b: data.b }),
    alone: { a: undefined, b: "setup" },
    replacement({ request }) {
      request.headers.a = "no setups";
    },
    replaced: { a: "no setups", b: undefined },
    wrapper: (inner) => async (context, runSetups) => {
      await inner.prepare(context, runSetups);
      context.request.headers.a = `after ${context.request.headers.b}`;
    },
    wrapped: { a: "after setup", b: "setup" },
  },
  url: {
    call: { query: { q: 1 } },
    look: ({ data }) => data.url,
    alone: "/x?q=1",
    replacement: ({ options }, target) => `${options.baseURL}/rpc${target};q=${options.query.q}`,
    replaced: "/rpc/x;q=1",
    wrapper: (inner) => (context, target, isText) => inner.url(context, `/v2${target}`, isText),
    wrapped: "/v2/x?q=1",
  },
  encode: {
    call: { method: "POST", body: { n: 1 } },
    look: ({ data: { body, type } }) => ({ body, type }),
    alone: { body: '{"n":1}', type: "application/json" },
    replacement({ request }) {
      request.body = `n: ${request.body.n}`;
      request.headers["Content-Type"] = "application/yaml";
    },
    replaced: { body: "n: 1", type: "application/yaml" },
    wrapper: (inner) => (context) => {
      context.request.body = { payload: context.request.body };
      inner.encode(context);
    },
    wrapped: { body: '{"payload":{"n":1}}', type: "application/json" },
  },
  send: {
    look: ({ data }, server) => ({ url: data.url, received: server.requests.length }),
    alone: { url: "/x", received: 1 },
    replacement: async (_, url, init) => Response.json({ url: `${init.method} ${new URL(url).pathname}` }),
    replaced: { url: "GET /x", received: 0 },
    wrapper: (inner) => (context, url, init, onBodyEnd) => inner.send(context, `${url}/y`, init, onBodyEnd),
    wrapped: { url: "/x/y", received: 1 },
  },
  read: {
    look: ({ data }) => data,
    alone: { url: "/x", body: "" },
    replacement: (_, { response }) => response.text(),
    replaced: '{"url":"/x","body":""}',
    wrapper:
      (inner) =>
      async (...given) =>
        (await inner.read(...given)).url,
    wrapped: "/x",
  },
  validate: {
    call: { query: { q: 1 } },
    look: ({ data, error }) => data?.url ?? error.kind,
    alone: "/x?q=1",
    replacement(_, reply) {
      if (reply) throw new ValidationError({ issues: [{ message: "no" }], issueCause: "data" });
    },
    replaced: "validation",
    wrapper: (inner) => async (context, reply) => {
      await inner.validate(context, reply);
      if (reply) reply.data = { url: `checked ${reply.data.url}` };
      else context.options.query = { q: 2 };
    },
    wrapped: "checked /x?q=2",
  },
  describe: {
    path: "/missing",
    look: ({ error: { kind, name, code } }) => ({ kind, name, code }),
    alone: { kind: "http", name: "HTTPError", code: undefined },
    replacement: (_, thrown, response) => ({
      kind: "other",
      name: "Mine",
      message: "",
      originalError: thrown,
      code: response.status,
    }),
    replaced: { kind: "other", name: "Mine", code: 404 },
    wrapper: (inner) => (context, thrown, response, plugin) =>
      Object.assign(inner.describe(context, thrown, response, plugin), { code: response.status }),
    wrapped: { kind: "http", name: "HTTPError", code: 404 },
  },
};

describe.each(ENTRIES)("on %s", (_, createFetchClient) => {
  describe.each(Object.entries(SEAMS))("the seam %s", (name, seam) => {
    const replacing = withSeams({ [name]: seam.replacement });
    const wrapping = withSeams((inner) => ({ [name]: seam.wrapper(inner) }));

    async function start(...plugins) {
      const server = await serve(echo);
      const api = createFetchClient({
        ...seam.client,
        baseURL: server.url,
        plugins: [...(seam.client?.plugins ?? []), ...plugins],
      });
      return async (options) => {
        server.requests.length = 0;
        return seam.look(await api(seam.path ?? "/x", { ...seam.call, ...options }), server);
      };
    }

    describe.each([
      ["replaced", replacing],
      ["wrapped", wrapping],
    ])("is %s", (way, plugin) => {
      test("by a client's plugin", async () => {
        const call = await start(plugin);
        expect(await call()).toEqual(seam[way]);
      });

      test("by a call's plugin, for that call only", async () => {
        const call = await start();
        expect({ during: await call({ plugins: [plugin] }), after: await call() }).toEqual({
          during: seam[way],
          after: seam.alone,
        });
      });
    });
  });

  async function urlWith(plugins, options) {
    const { url } = await serve(echo);
    return (await createFetchClient({ baseURL: url, plugins })("/x", options)).data.url;
  }
  const adds = (id) =>
    withSeams((inner) => ({ url: (...given) => `${inner.url(...given)}/${id}` }), `adds ${id}`);
  const aimsAt = (id) => withSeams({ url: ({ options }) => `${options.baseURL}/${id}` }, `aims at ${id}`);

  test("the last replacement holds, and wrappers wrap it from any place in the list, the last outermost", async () => {
    expect(await urlWith([adds("a"), aimsAt("one"), adds("b"), aimsAt("two")])).toBe("/two/a/b");
  });

  test("a call's wrapper is outside its client's", async () => {
    expect(await urlWith([adds("client")], { plugins: [adds("call")] })).toBe("/x/client/call");
  });

  test("a plugin that is brought has its seams", async () => {
    expect(await urlWith([{ id: "host", name: "Host", brings: [adds("brought")] }])).toBe("/x/brought");
  });

  test("a wrapper is made once for a list of plugins, and is shown that list", async () => {
    const { url } = await serve();
    const lists = [];
    const watcher = withSeams((_, { plugins }) => {
      lists.push(plugins.map(({ id }) => id));
      return {};
    });
    const api = createFetchClient({ plugins: [watcher, setsB] });

    await Promise.all([api(url), api(url)]);
    expect(lists).toEqual([expect.arrayContaining(["stranger", "b"])]);
  });

  test("`encode` does not run without a body", async () => {
    const refuses = withSeams({ encode: () => expect.unreachable() });
    expect(await urlWith([refuses])).toBe("/x");
  });

  test.each(["prepare", "url", "encode", "send", "read", "validate"])(
    "what `%s` throws is the call's error",
    async (name) => {
      const { url } = await serve();
      const thrown = new Error("broken");
      const fail = () => {
        throw thrown;
      };
      const api = createFetchClient({ plugins: [withSeams({ [name]: fail })] });

      expect((await api.post(url, { body: {} })).error.originalError).toBe(thrown);
    },
  );

  test.each(["send", "read"])("`timeout` ends a `%s` that never settles", async (name) => {
    const api = createFetchClient({
      timeout: 20,
      customFetchImpl: async () => new Response("a"),
      plugins: [withSeams({ [name]: () => new Promise(() => {}) })],
    });
    expect((await api("https://api.test")).error.kind).toBe("timeout");
  });

  test("slow work after `onRead` is not bound by `timeout`", async () => {
    async function read(_, { response }, onRead) {
      onRead();
      await new Promise((resolve) => setTimeout(resolve, 60));
      return response.status;
    }
    const api = createFetchClient({
      timeout: 20,
      customFetchImpl: async () => new Response("a"),
      plugins: [withSeams({ read })],
    });
    expect((await api("https://api.test")).data).toBe(200);
  });

  test("a `url` that leads to another origin takes none of the client's credentials there", async () => {
    const [home, other] = [await serve(), await serve()];
    const api = createFetchClient({
      baseURL: home.url,
      headers: { Authorization: "Bearer top-secret" },
      plugins: [withSeams({ url: () => other.url })],
    });

    await api("/x");
    expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test("a failure that `describe` lets escape is thrown, and no hook hears of it", async () => {
    const { url } = await serve(() => [500]);
    const heard = [];
    const escaping = withSeams((inner) => ({
      describe: (context, thrown, ...rest) =>
        Object.assign(inner.describe(context, thrown, ...rest), { escapes: thrown }),
    }));
    const hear = () => void heard.push("hook");
    const api = createFetchClient({ plugins: [escaping], onResponseError: hear, onError: hear });

    await expect(api(url)).rejects.toMatchObject({ name: "HTTPError" });
    expect(heard).toEqual([]);
  });
});
