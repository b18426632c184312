import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { createFetchClient, toFetch } from "callapi";
import { cachePlugin, memoryCacheStore } from "callapi/plugins";
import { undiciFetch } from "callapi/undici";
import { Agent, interceptors } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { closedPort, inTurn, serve } from "#test/server";

/** A proxy that opens tunnels to `server` and nowhere else. */
async function proxyFor(server) {
  const tunnels = [];
  const proxy = createServer().on("connect", ({ headers }, socket) => {
    const upstream = connect(new URL(server.url).port, "127.0.0.1", () =>
      socket.write("HTTP/1.1 200 OK\r\n\r\n"),
    );
    tunnels.push({ headers, socket });
    socket
      .on("error", () => {})
      .pipe(upstream.on("error", () => {}))
      .pipe(socket);
  });

  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  return { url: `http://127.0.0.1:${proxy.address().port}`, tunnels };
}

function clientWith(options, more) {
  const transport = undiciFetch(options);
  onTestFinished(() => transport.close());
  return [createFetchClient({ customFetchImpl: transport, ...more }), transport];
}

const openTunnels = ({ tunnels }) => tunnels.filter(({ socket }) => !socket.destroyed).length;

test.each([
  ["text", (url) => url],
  ["a URL", (url) => new URL(url)],
  ["an object", (url) => ({ url })],
])("a proxy given as %s carries every hop and call over one tunnel, until close", async (_, form) => {
  const server = await serve(inTurn([302, "", { location: "/next" }], [200]));
  const proxy = await proxyFor(server);
  const [api, transport] = clientWith({ connections: 1 }, { proxy: form(proxy.url), throwOnError: true });

  await api(server.url);
  await api(server.url, { referrer: server.url });
  await toFetch(api)(server.url);
  expect([server.requests.length, server.sockets.size]).toEqual([4, proxy.tunnels.length]);
  expect(proxy.tunnels.length).toBeLessThanOrEqual(2);

  await transport.close();
  await vi.waitFor(() => expect(openTunnels(proxy)).toBe(0));
  await expect(api(server.url, { proxy: `${proxy.url}/other` })).rejects.toThrow();
});

test("a call's proxy beats the transport's, and false goes direct", async () => {
  const server = await serve();
  const [usual, other] = [await proxyFor(server), await proxyFor(server)];
  const [api] = clientWith({ proxy: usual.url });
  const counts = [];

  for (const proxy of [other.url, false, undefined]) {
    await api(server.url, { proxy, throwOnError: true });
    counts.push({ usual: usual.tunnels.length, other: other.tunnels.length });
  }
  expect(counts).toEqual([
    { usual: 0, other: 1 },
    { usual: 0, other: 1 },
    { usual: 1, other: 1 },
  ]);
});

test("each user's credential goes to the proxy in a tunnel of its own, and not to the server", async () => {
  const server = await serve();
  const proxy = await proxyFor(server);
  const [api] = clientWith();
  const url = proxy.url.replace("//", "//ann:p%40ss@");

  await api(server.url, { proxy: url });
  await api(server.url, {
    proxy: { url, headers: { "Proxy-Authorization": "Bearer bob", "X-Region": "eu" } },
  });
  expect(proxy.tunnels).toMatchObject([
    { headers: { "proxy-authorization": `Basic ${btoa("ann:p@ss")}` } },
    { headers: { "proxy-authorization": "Bearer bob", "x-region": "eu" } },
  ]);
  expect(JSON.stringify(server.requests)).not.toMatch(/proxy-auth|x-region/i);
});

test("a proxy that is down fails the call, which does not go direct", async () => {
  const server = await serve();
  const { error } = await clientWith()[0](server.url, { proxy: await closedPort() });
  expect([error.kind, server.requests.length]).toEqual(["network", 0]);
});

test.each([
  [{ proxy: "ann:hunter2@127.0.0.1:1" }, "proxy must be a URL"],
  [{ proxy: "http://ann:hunter2@" }, "proxy must be a URL"],
  [{ proxy: { host: "127.0.0.1", port: 1 } }, "proxy must be a URL"],
  [{ proxy: "http://127.0.0.1:1", dispatcher: {} }, "proxy cannot be used with a dispatcher"],
])("%j is refused by name, without its password or a retry", async (options, message) => {
  const server = await serve();
  const onRetry = vi.fn();
  const { error } = await clientWith()[0](server.url, { ...options, retry: 1, onRetry });

  expect(error).toMatchObject({ kind: "other", message: expect.stringContaining(message) });
  expect(error.message).not.toContain("hunter2");
  expect([server.requests.length, onRetry.mock.calls.length]).toEqual([0, 0]);
});

test("with a new proxy for each call, the oldest are closed, and their requests finish", async () => {
  const server = await serve();
  const proxy = await proxyFor(server);
  const [api] = clientWith({ agentOptions: { keepAliveTimeout: 60_000 } });
  const calls = Array.from({ length: 70 }, (_, user) =>
    api(server.url, { proxy: proxy.url.replace("//", `//user${user}:a@`) }),
  );

  expect((await Promise.all(calls)).filter(({ error }) => error)).toEqual([]);
  await vi.waitFor(() => expect(openTunnels(proxy)).toBeLessThanOrEqual(64), 2000);
});

test("the response tells where a dispatcher's own redirects have led", async () => {
  const server = await serve(({ url }) => (url === "/old" ? [307, "", { location: "/new?a" }] : [200]));
  const dispatcher = new Agent().compose(interceptors.redirect({ maxRedirections: 2 }));
  const fetch = undiciFetch({ dispatcher });
  const moved = await fetch(`${server.url}/old`);

  for (const response of [moved, moved.clone()])
    expect(response).toMatchObject({ url: `${server.url}/new?a`, redirected: true });
  expect(await fetch(`${server.url}/new`)).toMatchObject({ url: `${server.url}/new`, redirected: false });
  await dispatcher.close();
});

test("the cache keeps each proxy's responses apart, and no proxy's password", async () => {
  const server = await serve((_request, _response, index) => [200, [index]]);
  const [eu, us] = [await proxyFor(server), await proxyFor(server)];
  const store = memoryCacheStore();
  const set = vi.spyOn(store, "set");
  const [direct] = clientWith({}, { plugins: [cachePlugin({ store })] });
  const [proxied] = clientWith({ proxy: eu.url }, { plugins: [cachePlugin()] });

  async function answers(api, ...proxies) {
    const all = [];
    for (const proxy of proxies) all.push(...(await api(server.url, { proxy })).data);
    return all;
  }
  const withHeaders = (zone) => ({ url: us.url, headers: new Headers({ "x-zone": zone }) });

  expect(await answers(direct, undefined, eu.url, us.url, new URL(eu.url), false)).toEqual([0, 1, 2, 1, 0]);
  expect(await answers(direct, ...["a", "b", "a"].map(withHeaders))).toEqual([3, 4, 3]);
  expect(await answers(direct, us.url.replace("//", "//me:s3cret@"))).toEqual([5]);
  expect(await answers(proxied, undefined, false, undefined)).toEqual([6, 7, 6]);
  expect(set.mock.calls[0][1]).toBe("anonymous~plain");
  expect(JSON.stringify(set.mock.calls)).not.toContain("s3cret");
});
