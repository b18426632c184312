import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createSecureServer } from "node:http2";
import { connect } from "node:net";
import { gzipSync } from "node:zlib";
import { createFetchClient, delay } from "callapi";
import { undiciFetch } from "callapi/undici";
import fc from "fast-check";
import { Agent, MockAgent } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { hang, serve } from "#test/server";

function clientWith(options) {
  const customFetchImpl = undiciFetch(options);
  onTestFinished(() => void customFetchImpl.close());
  return createFetchClient({ customFetchImpl, throwOnError: true });
}

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}

test("a JSON call makes no Headers, Request or web stream", async () => {
  const { url } = await serve();
  const spies = ["Headers", "ReadableStream"].map((name) => vi.spyOn(globalThis, name));

  expect((await clientWith().post(url, { body: {}, auth: "t", retry: 1, timeout: 5000 })).data).toEqual({
    ok: true,
  });
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test.each([
  ["plain", {}, Buffer.alloc(2 ** 20)],
  ["compressed", { "content-encoding": "gzip" }, gzipSync(Buffer.alloc(2 ** 20), { level: 0 })],
])("a %s body that nobody reads holds the server back", async (_, headers, chunk) => {
  let megabytes = 0;
  const server = await serve(async (_request, response) => {
    response.writeHead(200, headers);
    while (++megabytes < 100) await new Promise((resolve) => response.write(chunk, resolve));
    response.end();
  });
  const { data } = await clientWith()(server.url, { responseType: "stream" });
  await delay(300);
  expect(megabytes).toBeLessThan(40);

  let size = 0;
  for await (const { length } of data) size += length;
  expect(size).toBe(99 * 2 ** 20);
});

test("connections caps the pool, and a call that waits for one can abort", async () => {
  const server = await serve(({ url }) => (url === "/hang" ? hang() : [200]));
  const api = clientWith({ connections: 1 });
  await Promise.all([api(server.url), api(server.url), api(server.url)]);
  expect(server.sockets.size).toBe(1);

  const first = api(`${server.url}/hang`, { timeout: 300 }).catch(() => {});
  await expect(api(`${server.url}/queued`, { timeout: 50 })).rejects.toMatchObject({ name: "TimeoutError" });
  await first;
  await api(server.url);
  expect(server.requests.map(({ url }) => url)).not.toContain("/queued");
});

test("close ends the connections, and later calls fail", async () => {
  const server = await serve();
  const fetch = undiciFetch();
  await (await fetch(server.url)).text();
  await fetch.close();

  await vi.waitFor(() => expect([...server.sockets].map(({ destroyed }) => destroyed)).toEqual([true]));
  await expect(fetch(server.url)).rejects.toMatchObject({
    cause: { code: expect.stringMatching(/UND_ERR_(CLOSED|DESTROYED)/) },
  });
});

test("a dispatcher can be given to the transport or to a call", async () => {
  const dispatcher = new MockAgent();
  dispatcher.disableNetConnect();
  dispatcher.get("http://127.0.0.1:2").intercept({ path: "/" }).reply(200, "mocked").times(2);

  expect((await clientWith()("http://127.0.0.1:2/", { dispatcher })).data).toBe("mocked");
  expect((await clientWith({ dispatcher })("http://127.0.0.1:2/")).data).toBe("mocked");
});

test("a proxy is used if given, and the environment's only on request", async () => {
  const server = await serve();
  const tunnels = [];
  const proxy = createServer().on("connect", ({ url }, socket) => {
    tunnels.push(url);
    const upstream = connect(new URL(server.url).port, "127.0.0.1", () =>
      socket.write("HTTP/1.1 200 OK\r\n\r\n"),
    );
    socket
      .on("error", () => {})
      .pipe(upstream.on("error", () => {}))
      .pipe(socket);
  });
  const proxyURL = `http://127.0.0.1:${await listen(proxy)}`;
  for (const [name, value] of Object.entries({ http_proxy: proxyURL, no_proxy: "" })) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());

  const counts = [];
  for (const option of [undefined, proxyURL, "env"]) {
    await clientWith({ proxy: option })(server.url);
    counts.push(tunnels.length);
  }
  expect([counts, server.requests.length]).toEqual([[0, 1, 2], 3]);
});

test("HTTP/2 is used on request", async () => {
  const request =
    "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout - -out -";
  const pem = execFileSync("openssl", request.split(" "), { stdio: "pipe" });
  const server = createSecureServer({ key: pem, cert: pem, allowHTTP1: true }, async (incoming, response) => {
    response.setHeader("content-encoding", "gzip");
    response.end(gzipSync(`HTTP/${incoming.httpVersion} ${await incoming.toArray()}`));
  });
  const url = `https://127.0.0.1:${await listen(server)}`;

  for (const [http2, method, expected] of [
    [true, "POST", "HTTP/2.0 hi"],
    [true, "DELETE", "HTTP/2.0 hi"],
    [false, "DELETE", "HTTP/1.1 hi"],
  ]) {
    const { data, response } = await clientWith({ http2, agentOptions: { connect: { ca: pem } } })(url, {
      method,
      body: "hi",
    });
    expect([data, response.headers.get("content-encoding")]).toEqual([expected, "gzip"]);
  }
});

test("any path is sent as the URL parser would write it", () => {
  const dispatch = vi.fn((_, handler) => handler.onResponseStart(null, 204, {}));
  const fetch = undiciFetch({ dispatcher: { dispatch } });
  const piece = fc.constantFrom(..."/ / . .. %2e %2E a % ? & # \\ é ' @ :".split(" "), " ");

  return fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      const url = `http://host/${pieces.join("")}`;
      await fetch(url);
      expect(dispatch.mock.lastCall[0].path).toBe(
        new URL(url).href.slice("http://host".length).replace(/#.*/, ""),
      );
    }),
    { seed: 6, numRuns: 1000 },
  );
});

test("an interceptor gets the headers as an object, and can add to them", async () => {
  const server = await serve();
  const dispatcher = new Agent().compose(
    (next) => (options, handler) =>
      next({ ...options, headers: { ...options.headers, "x-tenant": "7" } }, handler),
  );
  await clientWith({ dispatcher })(server.url, { auth: "t" });
  expect(server.requests[0].headers).toMatchObject({ authorization: "Bearer t", "x-tenant": "7" });
});

test.each([0, 50])("a request that is aborted after %i ms cancels its upload", async (ms) => {
  const cancel = vi.fn();
  const body = new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from("x")), cancel });
  await expect(
    undiciFetch()((await serve()).url, {
      method: "PUT",
      body,
      signal: ms ? AbortSignal.timeout(ms) : AbortSignal.abort(),
    }),
  ).rejects.toThrow();
  expect(cancel).toHaveBeenCalledTimes(1);
});
