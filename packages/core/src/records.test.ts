import { createFetchClient, definePlugin, discardBody, readBytes, withBody } from "callapi";
import { bodyWatchPlugin, redirectFollower, showHops } from "callapi/kit";
import { failoverPlugin, hedgePlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { closedPort, hang, inTurn, serve } from "#test/server";

/** Makes a call, and gives its result with its records. */
async function recorded(base, url, options) {
  const setup = vi.fn();
  const spy = { id: "spy", name: "Spy", setup };
  const result = await createFetchClient(base).create({ plugins: [spy] })(url, options);
  return { ...result, requests: setup.mock.calls[0][0].requests };
}

const summary = ({ cause, method, url, knownAs, sentAt, response, outcome }) => ({
  cause,
  method,
  url,
  knownAs,
  hasLeft: sentAt !== undefined,
  status: response?.status,
  outcome,
});

const following = definePlugin({
  id: "hops",
  name: "Hops",
  brings: [redirectFollower],
  setup: (ctx) => showHops(ctx),
});

test("a plain call has one record, which has ended", async () => {
  const { url } = await serve();
  const { requests } = await recorded({ baseURL: url }, "/a");
  expect(requests.map(summary)).toEqual([
    {
      cause: "call",
      method: "GET",
      url: `${url}/a`,
      knownAs: `${url}/a`,
      hasLeft: true,
      status: 200,
      outcome: "complete",
    },
  ]);
});

test("each attempt adds its own", async () => {
  const { url } = await serve(inTurn([503], [200]));
  const { requests } = await recorded({ retryAttempts: 1, retryDelay: 0 }, url);
  expect(requests.map(({ response }) => response.status)).toEqual([503, 200]);
});

test("a move and a hop are requests of their own, known by their URLs under baseURL", async () => {
  const dead = await closedPort();
  const { url } = await serve(inTurn([303, "", { location: "/receipt" }], [200, {}]));
  const { requests } = await recorded(
    { baseURL: dead, plugins: [failoverPlugin({ baseURLs: [url] })] },
    "@post/pay",
  );

  expect(requests.map(summary)).toMatchObject([
    { cause: "call", method: "POST", url: `${dead}/pay`, knownAs: `${dead}/pay`, outcome: "failed" },
    { cause: "move", method: "POST", url: `${url}/pay`, knownAs: `${dead}/pay`, status: 303 },
    {
      cause: "redirect",
      method: "GET",
      url: `${url}/receipt`,
      knownAs: `${dead}/receipt`,
      outcome: "complete",
    },
  ]);
  expect(requests[2].redirectedFrom).toBe(`${dead}/pay`);
});

test("the loser of a race fails with an abort", async () => {
  const { url } = await serve(inTurn(hang, [200, {}]));
  const { requests } = await recorded({ plugins: [hedgePlugin({ delay: 100 })] }, url);
  expect(requests.map(({ cause, outcome, error }) => [cause, outcome, error?.name])).toEqual([
    ["call", "failed", "AbortError"],
    ["copy", "complete", undefined],
  ]);
});

test("a request that a middleware answers or refuses has not left", async () => {
  const refusal = new Error("no");
  const answered = await recorded({ fetchMiddleware: () => async () => Response.json(1) }, "http://a.test");
  const refused = await recorded({ fetchMiddleware: () => () => Promise.reject(refusal) }, "http://a.test");

  expect(answered.requests).toMatchObject([{ outcome: "unsent", error: undefined }]);
  expect([...answered.requests, ...refused.requests].map(({ sentAt }) => sentAt)).toEqual([
    undefined,
    undefined,
  ]);
  expect(refused.requests).toMatchObject([{ outcome: "unsent", error: refusal }]);
});

test("a middleware that sends the request through a proxy leaves it known by the caller's URL", async () => {
  const { url } = await serve();
  const fetchMiddleware = (ctx) => (_, init) => ctx.fetchImpl(`${url}/proxy`, init);
  const { requests } = await recorded({ fetchMiddleware }, "http://a.test/x");
  expect(requests).toMatchObject([{ url: `${url}/proxy`, knownAs: "http://a.test/x" }]);
});

test("send gives the records of its own request, and not those of one beside it", async () => {
  const { url } = await serve((request) =>
    request.url === "/old" ? [302, "", { location: "/new" }] : [200, {}],
  );
  const paths = {};
  const fetchMiddleware = (ctx) => async (_, init) => {
    const sendings = ["/old", "/other"].map((path) => [path, ctx.send(url + path, init)]);
    const [response] = await Promise.all(sendings.map(([, { response }]) => response));
    for (const [path, { requests }] of sendings)
      paths[path] = requests.map((each) => each.url.slice(url.length));
    return response;
  };

  await createFetchClient({ fetchMiddleware, plugins: [following] })(url);
  expect(paths).toEqual({ "/old": ["/old", "/new"], "/other": ["/other"] });
});

test("a middleware is set up once for the requests that follow one another on one origin", async () => {
  const { url } = await serve(inTurn([302, "", { location: "/new" }], [200, {}]));
  const causes = [];
  const fetchMiddleware = vi.fn((ctx) => (target, init) => {
    causes.push(ctx.passing().cause);
    return ctx.fetchImpl(target, init);
  });

  await createFetchClient({
    plugins: [following, { id: "a", name: "A", layer: "network", middlewares: { fetchMiddleware } }],
  })(url);
  expect({ causes, setUps: fetchMiddleware.mock.calls.length }).toEqual({
    causes: ["call", "redirect"],
    setUps: 1,
  });
});

describe("a record ends with its own body", () => {
  async function drain(body) {
    for await (const _ of body);
  }

  test.each([
    ["text", (response) => response.text(), "complete"],
    ["a JSON parse that fails", (response) => response.json().catch(() => {}), "complete"],
    ["blob", (response) => response.blob(), "complete"],
    ["a clone", (response) => response.clone().arrayBuffer(), "complete"],
    ["a loop", (response) => drain(response.body), "complete"],
    ["a pipe", (response) => response.body.pipeTo(new WritableStream()), "complete"],
    ["another response", (response) => withBody(response, response.body).text(), "complete"],
    ["readBytes", (response) => readBytes(response), "complete"],
    ["cancel", (response) => response.body.cancel(), "cancelled"],
    ["discardBody", (response) => discardBody(response), "cancelled"],
  ])("when a middleware uses %s", async (_, use, expected) => {
    let finish = () => {};
    const { url } = await serve((_request, response) => {
      response.write("a");
      finish = () => response.end("b");
    });
    const seen = {};
    const fetchMiddleware = (ctx) => async (target, init) => {
      const response = await ctx.fetchImpl(target, init);
      seen.before = ctx.passing().outcome;
      if (expected === "complete") finish();
      await use(response);
      seen.after = await new Promise((resolve) => ctx.passing().onEnd(({ outcome }) => resolve(outcome)));
      return Response.json(1);
    };

    await createFetchClient({ fetchMiddleware, plugins: [bodyWatchPlugin()] })(url);
    expect(seen).toEqual({ before: undefined, after: expected });
  });

  test("or when it is handed over", async () => {
    const { url } = await serve((_, response) => void response.write("a"));
    const { data, requests } = await recorded({ plugins: [following] }, url, { responseType: "stream" });
    expect(requests[0].outcome).toBe("handed-over");

    const reader = data.getReader({ mode: "byob" });
    expect((await reader.read(new Uint8Array(4))).value).toEqual(new Uint8Array([97]));
    await reader.cancel();
  });

  test("or with the attempt, which closes the connection of a body that nobody has read", async () => {
    const server = await serve((_, response) => void response.write("a"));
    const fetchMiddleware = (ctx) => (url, init) => ctx.fetchImpl(url, init).then(() => Response.json(1));
    const { requests } = await recorded({ fetchMiddleware }, server.url);

    expect(requests[0].outcome).toBe("cancelled");
    await vi.waitUntil(() => server.requests[0].closed);
  });
});

test("within a layer a higher rank is further out, in either order of the list", async () => {
  const order = [];
  const ranked = (rank) => ({
    id: `rank ${rank}`,
    name: "Ranked",
    layer: "gate",
    rank,
    middlewares: { fetchMiddleware: (ctx) => (url, init) => order.push(rank) && ctx.fetchImpl(url, init) },
  });

  for (const ranks of [
    [1, 2],
    [2, 1],
  ])
    await createFetchClient({ plugins: ranks.map(ranked), customFetchImpl: () => Response.json(1) })(
      "http://a.test",
    );
  expect(order).toEqual([2, 1, 2, 1]);
});

test("a plugin that two others bring runs once, and is not among ctx.plugins", async () => {
  const setup = vi.fn();
  const brought = { id: "brought", name: "Brought", setup };
  const plugins = ["a", "b"].map((id) => ({ id, name: id, brings: [brought] }));

  await createFetchClient({ customFetchImpl: () => Response.json(1) })("http://a.test", { plugins });
  expect(setup).toHaveBeenCalledOnce();
  expect(setup.mock.calls[0][0].plugins.map(({ id }) => id).slice(-2)).toEqual(["a", "b"]);
});
