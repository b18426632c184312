import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { createFetchClient } from "callapi";
import {
  cachePlugin,
  circuitBreakerPlugin,
  cookiePlugin,
  failoverPlugin,
  hedgePlugin,
  retryPlugin,
} from "callapi/plugins";
import { mockPlugin, recordPlugin } from "callapi/testing";
import { undiciFetch } from "callapi/undici";
import { CookieJar } from "tough-cookie";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ENTRIES } from "#test/entries";
import { gate } from "#test/gate";
import { harPath, readHAR, recordAndReplay } from "#test/recording";
import { closedPort, hang, inTurn, serve } from "#test/server";

const reset = (_, response) => void response.destroy();

function undici() {
  const transport = undiciFetch();
  onTestFinished(() => transport.close());
  return transport;
}

describe.each(ENTRIES)("on %s", (_, create) => {
  describe.each([
    ["fetch", () => undefined],
    ["undiciFetch", undici],
  ])("over %s", (_, transport) => {
    const using = (more) => ({
      create,
      options: () => ({ customFetchImpl: transport(), timeout: 10_000, ...more?.() }),
    });

    test("equal requests are answered in order, so a retry meets the same failures", async () => {
      const { recorded, replayed } = await recordAndReplay(
        inTurn(reset, [503, "busy"], [200, { n: 1 }], [200, { n: 2 }]),
        async (api) => {
          const failures = [];
          const onRetry = ({ error }) => void failures.push(error.status ?? error.kind);
          return { data: [(await api("/n", { onRetry })).data, (await api("/n")).data], failures };
        },
        using(() => ({ plugins: [retryPlugin()], retryAttempts: 2, retryDelay: 0 })),
      );

      expect(recorded).toEqual({ data: [{ n: 1 }, { n: 2 }], failures: ["network", 503] });
      expect(replayed).toEqual(recorded);
    });

    test("each hop of a redirect is an entry, and replay follows, shows or refuses it as fetch did", async () => {
      const { recorded, replayed, entries } = await recordAndReplay(
        ({ url, method, headers }) =>
          url === "/old" ? [303, "moved", { location: `http://${headers.host}/new` }] : [200, { method }],
        async (api, { url }) => {
          const { data, response } = await api.post("/old", { body: { n: 1 } });
          return {
            data,
            isRedirected: response.redirected,
            url: response.url.replace(url, ""),
            manual: (await api("/old", { redirect: "manual" })).response.status,
            refused: (await api("/old", { redirect: "error" })).error.kind,
          };
        },
        using(),
      );

      expect(recorded).toEqual({
        data: { method: "GET" },
        isRedirected: true,
        url: "/new",
        manual: 303,
        refused: "network",
      });
      expect(replayed).toEqual(recorded);
      expect(entries.map(({ response }) => response.status)).toEqual([200, 303, 0, 303]);
    });

    test("an abort ends a stream that is handed over", async () => {
      const { recorded, replayed } = await recordAndReplay(
        (_, response) => void response.write("start"),
        async (api) => {
          const controller = new AbortController();
          const reader = (
            await api("/", { responseType: "stream", signal: controller.signal })
          ).data.getReader();
          const first = Buffer.from((await reader.read()).value).toString();
          const next = reader.read().catch((error) => error.name);
          controller.abort();
          return [first, await next];
        },
        using(),
      );
      expect([recorded, replayed]).toEqual([recorded, ["start", "AbortError"]]);
    });
  });
});

describe("a failure replays as it was recorded", () => {
  const failureOf = async (call) => {
    const { error } = await call;
    return { kind: error?.kind, name: error?.name, code: error?.originalError.cause?.code };
  };

  test("a refused connection, a reset and a cut body", async () => {
    const dead = await closedPort();
    const { recorded, replayed } = await recordAndReplay(
      inTurn(reset, (_, response) => void response.write("[1,", () => response.destroy())),
      async (api) => [
        await failureOf(api(dead)),
        await failureOf(api("/reset")),
        await failureOf(api("/cut")),
      ],
    );

    expect(recorded.map(({ kind }) => kind)).toEqual(["network", "network", "network"]);
    expect(recorded[0].code).toBe("ECONNREFUSED");
    expect(replayed).toEqual(recorded);
  });

  test("a timeout, before or in the body, without the wait", async () => {
    const { recorded, replayed } = await recordAndReplay(
      ({ url }, response) => void (url === "/stall" && response.write("[")),
      (api, { mode }) =>
        Promise.all(
          ["/hang", "/stall"].map((path) =>
            failureOf(api(path, { timeout: mode === "record" ? 300 : 600_000 })),
          ),
        ),
    );

    expect(recorded).toMatchObject([{ kind: "timeout" }, { kind: "timeout" }]);
    expect(replayed).toEqual(recorded);
  });

  test("a request that totalTimeout ended waits for it again, and is not retried", async () => {
    const { recorded, replayed } = await recordAndReplay(hang, (api) =>
      failureOf(api("/", { totalTimeout: 100, retryAttempts: 3, retryDelay: 0 })),
    );
    expect([recorded.kind, replayed.kind]).toEqual(["timeout", "timeout"]);
  });

  test("a hedged copy wins again", async () => {
    const { recorded, replayed } = await recordAndReplay(
      inTurn(hang, [200, { from: "copy" }]),
      async (api) => (await api("/")).data,
      { options: () => ({ plugins: [hedgePlugin({ delay: 50 })] }) },
    );
    expect([recorded, replayed]).toEqual([{ from: "copy" }, { from: "copy" }]);
  });

  test("a slow request wins again over its hedged copy, whose answer no later call gets", async () => {
    const copyFailed = gate();
    const { recorded, replayed } = await recordAndReplay(
      inTurn(
        () => copyFailed.passed.then(() => [200, { n: 1 }]),
        (_, response) => void response.destroy().on("close", () => setTimeout(copyFailed.open, 50)),
        [200, { n: 2 }],
      ),
      async (api) => [(await api("/")).data, (await api("/", { hedge: false })).data],
      { options: () => ({ plugins: [hedgePlugin({ delay: 50 })] }) },
    );
    expect([recorded, replayed]).toEqual([[{ n: 1 }, { n: 2 }], recorded]);
  });

  test("failover moves a write whose connection was refused", async () => {
    const dead = await closedPort();
    const { recorded, replayed } = await recordAndReplay(
      () => [201, { id: 1 }],
      async (api) => (await api.post("/orders", { body: {} })).data,
      { options: ({ url }) => ({ baseURL: dead, plugins: [failoverPlugin({ baseURLs: [url] })] }) },
    );
    expect([recorded, replayed]).toEqual([{ id: 1 }, { id: 1 }]);
  });
});

test("cookies that a redirect sets, renews and expires reach the jar in replay", async () => {
  const inAnHour = () => new Date(Date.now() + 3_600_000).toUTCString();
  const { recorded, replayed } = await recordAndReplay(
    ({ url }) =>
      ({
        "/login": [
          302,
          "",
          { location: "/home", "set-cookie": [`sid=abc123def; Expires=${inAnHour()}`, "b=2"] },
        ],
        "/logout": [200, "", { "set-cookie": `sid=x; Expires=${new Date(Date.now() - 5000).toUTCString()}` }],
      })[url] ?? [200, "home"],
    async (api) => {
      const sent = [];
      const onResponse = ({ requests }) =>
        void sent.push(requests.at(-1).init.headers.Cookie?.match(/\w+(?==)/g));
      for (const path of ["/login", "/logout", "/home"]) await api(path, { onResponse });
      return sent;
    },
    { options: () => ({ plugins: [cookiePlugin({ jar: new CookieJar() })] }) },
  );

  expect(recorded).toEqual([["sid", "b"], ["sid", "b"], ["b"]]);
  expect(replayed).toEqual(recorded);
});

test("years later, the cache finds a response as fresh as it was, and revalidates a stale one", async () => {
  onTestFinished(() => void vi.useRealTimers());
  const { recorded, replayed, server } = await recordAndReplay(
    ({ url, headers }) => {
      if (url === "/fresh") return [200, { n: 1 }, { expires: new Date(Date.now() + 600_000).toUTCString() }];
      return headers["if-none-match"]
        ? [304]
        : [200, { n: 2 }, { etag: '"v1"', "cache-control": "no-cache" }];
    },
    async (api, { mode }) => {
      if (mode === "replay") vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 1e11 });
      const data = [];
      for (const path of ["/fresh", "/fresh", "/stale", "/stale"]) data.push((await api(path)).data?.n);
      return data;
    },
    { options: () => ({ plugins: [cachePlugin()] }) },
  );

  expect({ recorded, replayed, sent: server.requests.length }).toEqual({
    recorded: [1, 1, 2, 2],
    replayed: [1, 1, 2, 2],
    sent: 3,
  });
});

test("the order of a query, of JSON's keys and of different requests does not matter, and headers pick among equals", async () => {
  const { replayed } = await recordAndReplay(
    ({ url, body, headers }) => [200, `${url} ${body} ${headers["x-tenant"] ?? ""}`.trim()],
    async (api, { mode }) => {
      const turned = (list) => (mode === "record" ? list : list.toReversed());
      const fields = Object.fromEntries(
        turned([
          ["a", 1],
          ["b", 2],
        ]),
      );
      const calls = [
        () => api("/q", { query: fields }),
        () => api.post("/b", { body: fields }),
        () => api.post("/b", { body: '{"id":9007199254740993}' }),
        () => api.post("/b", { body: '{"id":9007199254740992}' }),
        () => api("/t", { headers: { "X-Tenant": "x" } }),
        () => api("/t", { headers: { "X-Tenant": "y" } }),
      ];
      const data = [];
      for (const call of turned(calls)) data.push((await call()).data);
      return turned(data);
    },
  );

  expect(replayed).toEqual([
    "/q?a=1&b=2",
    '/b {"a":1,"b":2}',
    '/b {"id":9007199254740993}',
    '/b {"id":9007199254740992}',
    "/t  x",
    "/t  y",
  ]);
});

describe("an unmatched request", () => {
  async function replaying(options) {
    const { file, server } = await recordAndReplay(undefined, async (api) => {
      await api("/users", { query: { page: 10 } });
      await api("/orders", { query: { page: 1 } });
      await api.post("/users", { body: { user: { name: "Ada" } } });
    });
    return createFetchClient({
      baseURL: server.url,
      ...options,
      plugins: [recordPlugin({ file }), ...(options?.plugins ?? [])],
    });
  }

  test.each([
    [
      "/users",
      { query: { page: 1 } },
      /nearest is GET \S+\/users, .*\n {2}query page: recorded 10, sent 1\n/,
    ],
    [
      "/order",
      { query: { page: 10 } },
      /nearest is GET \S+\/orders, .*\n {2}path: recorded \/orders, sent \/order\n/,
    ],
    ["@post/users", { body: { user: { name: "Bob" } } }, /body.user.name: recorded "Ada", sent "Bob"/],
    ["@delete/orders", { query: { page: 1 } }, /method: recorded GET, sent DELETE/],
  ])("to %s shows the nearest recording and what differs", async (path, options, message) => {
    expect((await (await replaying())(path, options)).error.message).toMatch(message);
  });

  test("fails once: it is not retried, moved or counted against the server", async () => {
    const api = await replaying({
      retryAttempts: 3,
      plugins: [
        failoverPlugin({ baseURLs: [await closedPort()] }),
        circuitBreakerPlugin({ failureThreshold: 1 }),
      ],
    });
    const sent = [];
    const { error } = await api("/nothing", { onError: ({ requests }) => void sent.push(...requests) });

    expect({ kind: error.kind, sent: sent.length }).toEqual({ kind: "other", sent: 1 });
    expect((await api("/orders?page=1")).data).toEqual({ ok: true });
  });

  test("is also one that is sent more often than it was recorded", async () => {
    const api = await replaying();
    await api("/orders?page=1");
    expect((await api("/orders?page=1")).error.message).toContain("It was recorded once");
  });

  test("shows no credential", async () => {
    const api = await replaying({ auth: "hush-token" });
    const { error } = await api.post("/users", {
      body: { user: { name: `${"x".repeat(55)}hush-token` }, password: "hush-2" },
    });
    expect(error.originalError.message).toMatch(/body.user.name/);
    expect(error.originalError.message).not.toContain("hush");
  });
});

describe("the file", () => {
  test("is whole when each call resolves, and nothing else is left in its folder", async () => {
    const [file, { url }] = [harPath(), await serve()];
    const api = createFetchClient({
      baseURL: url,
      plugins: [recordPlugin({ file: pathToFileURL(file), mode: "record" })],
    });

    for (const count of [1, 2, 3]) {
      await api(`/${count}`);
      const { entries } = await readHAR(file);
      expect(entries.map(({ response }) => response.content.text)).toEqual(Array(count).fill('{"ok":true}'));
    }
    expect(readdirSync(dirname(file))).toEqual(["test.har"]);
  });

  test("that cannot be written fails the call, once", async () => {
    const [file, server] = [harPath(), await serve()];
    mkdirSync(file, { recursive: true });
    const { error } = await createFetchClient({ plugins: [recordPlugin({ file, mode: "record" })] })(
      server.url,
      { retryAttempts: 2 },
    );

    expect(error.message).toContain(`recordPlugin could not write ${file}`);
    expect([server.requests.length, readdirSync(dirname(file))]).toEqual([1, ["test.har"]]);
  });

  test("is not written by two plugins in turn", async () => {
    const [file, { url }] = [harPath(), await serve()];
    const [first, second] = [1, 2].map(() =>
      createFetchClient({ plugins: [recordPlugin({ file, mode: "record" })] }),
    );
    await first(url);
    await second(url);
    expect((await first(url)).error.message).toContain("Share one plugin");
  });

  test.each([
    [undefined, 'there is no such file. Make it with mode: "record"'],
    ["{ hush", "it is not JSON"],
    ["{}", "it has no log.entries"],
    ['{"log":{"entries":[{}]}}', "entry 0 lacks request.method"],
    ['\ufeff{"log":{"entries":[]}}', "It has no recordings"],
  ])("with %s is named in the error", async (text, message) => {
    const file = harPath();
    mkdirSync(dirname(file));
    if (text) writeFileSync(file, text);
    const { error } = await createFetchClient({ plugins: [recordPlugin({ file })] })((await serve()).url);

    expect(error.message).toContain(file);
    expect(error.message).toContain(message);
  });
});

test.each([
  [undefined, "needs file"],
  [{ file: 3 }, "needs file"],
  [{ file: "a.har", mode: "play" }, "mode must be one of record, replay"],
  [{ file: "a.har", scrub: /x/ }, "scrub must be of type function"],
])("the settings %o are refused", (settings, message) => {
  expect(() => recordPlugin(settings)).toThrow(message);
});

test.each([
  ["the mock", () => mockPlugin({ "/": { body: "made up" } })],
  [
    "a plugin that replaces send",
    () => ({ id: "own", name: "Own", seams: { send: async () => new Response("made up") } }),
  ],
])("it records %s, wherever that is listed", async (_, plugin) => {
  const { recorded, replayed, entries } = await recordAndReplay(
    undefined,
    async (api) => (await api("/")).data,
    {
      options: ({ mode }) => ({ plugins: mode === "record" ? [plugin()] : [] }),
    },
  );
  expect([recorded, replayed, entries.length]).toEqual(["made up", "made up", 1]);
});

test("a URL with characters that only fetch allows is valid in the file, and matches", async () => {
  const { replayed } = await recordAndReplay(undefined, (api) => api("/a|b[1]/é/100%?filter[a]={x}^%"));
  expect(replayed.data).toEqual({ ok: true });
});
