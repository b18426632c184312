// Gives the same arguments to fetch and to what stands in for it. The same for xhrFetch runs in Chromium.
import { createFetchClient, toFetch } from "callapi";
import { undiciFetch } from "callapi/undici";
import { xhrFetch } from "callapi/xhr";
import { Agent, Request as OtherRequest } from "undici";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { collectGarbage } from "#test/collect";
import { echo, generateCalls, observe } from "#test/fetch-arguments";
import { hang, serve } from "#test/server";

const SEED = Number(process.env.SEED ?? 23);

const transport = undiciFetch();
afterAll(() => transport.close());

/** The differences in request headers that the docs list. */
const UNDICI = ["accept-language", "sec-fetch-mode", "accept-encoding"];

/** The docs say that `toFetch` labels a form with its boundary, and follows no redirect after a stream. */
function isDocumentedForToFetch([input, init]) {
  const headers = init?.headers === undefined ? input.headers : init.headers;
  const hasType = /content-type/i.test(JSON.stringify(headers instanceof Headers ? [...headers] : [headers]));
  return (init?.body instanceof FormData && hasType) || (init?.body?.getReader && !init.redirect);
}

const STAND_INS = [
  ["undiciFetch", () => transport, UNDICI],
  ["toFetch", () => toFetch(createFetchClient()), [], isDocumentedForToFetch],
  [
    "toFetch on undiciFetch",
    () => toFetch(createFetchClient({ customFetchImpl: transport })),
    UNDICI,
    isDocumentedForToFetch,
  ],
  ["xhrFetch with no upload to report", xhrFetch, []],
];

describe.each(STAND_INS)("%s", (_, create, ignored, isDocumented = () => false) => {
  test("does with generated arguments what fetch does", { timeout: 90_000 }, async () => {
    const { url } = await serve(echo);
    const ours = create();
    const counts = { answered: 0, refused: 0 };

    for (const { title, build } of generateCalls(url, SEED, 500)) {
      if (isDocumented(build())) continue;
      const expected = await observe(fetch, build(), ignored);
      expect(await observe(ours, build(), ignored), title).toEqual(expected);
      counts[expected.error ? "refused" : "answered"]++;
    }
    expect(counts.answered).toBeGreaterThan(150);
    expect(counts.refused).toBeGreaterThan(50);
  });

  test("refuses a Request that is used up, and an init that is no object", async () => {
    const server = await serve();
    const request = new Request(server.url, { method: "POST", body: "a" });
    await create()(request);

    await expect(create()(request)).rejects.toThrow(TypeError);
    await expect(create()(server.url, "POST")).rejects.toThrow(TypeError);
    expect(server.requests.length).toBe(1);
  });

  // Later versions hide it.
  test.runIf(Object.getOwnPropertySymbols(new Request("http://host/")).length)(
    "sends a Request through its dispatcher",
    async () => {
      const server = await serve();
      const dispatcher = new Agent().compose(
        (next) => (options, handler) => next({ ...options, path: "/dispatched" }, handler),
      );
      onTestFinished(() => dispatcher.close());

      await create()(new Request(server.url, { dispatcher }));
      await create()(new Request(server.url, { dispatcher, method: "PUT", body: "a" }), { headers: {} });
      expect(server.requests.map(({ url }) => url)).toEqual(["/dispatched", "/dispatched"]);
    },
  );
});

describe.each(STAND_INS.slice(0, 3))("%s", (_, create) => {
  test("takes another library's Request", async () => {
    const server = await serve();
    await create()(new OtherRequest(server.url, { method: "PUT", body: "a", headers: { "x-a": "1" } }));
    expect(server.requests).toMatchObject([{ method: "PUT", body: "a", headers: { "x-a": "1" } }]);
  });

  test("can be aborted while a Request's body is still coming", async () => {
    const { url } = await serve();
    const init = {
      method: "PUT",
      body: new ReadableStream(),
      duplex: "half",
      signal: AbortSignal.timeout(20),
    };
    await expect(create()(new Request(url, init))).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test("follows the signal of a Request that nobody else holds", async () => {
    const server = await serve(hang);
    const controller = new AbortController();
    const outcome = create()(new Request(server.url, { signal: controller.signal })).catch((error) => error);

    await vi.waitFor(() => expect(server.requests.length).toBe(1), 10_000);
    await collectGarbage();
    controller.abort("why");
    expect(await outcome).toBe("why");
  });

  test("does not quote a credential that is no valid header", async () => {
    const { url } = await serve();
    const error = await create()(url, { headers: { "X-Api-Key": "top\nsecret" } }).catch((thrown) => thrown);
    expect([error.message, error.cause]).toEqual([
      expect.stringMatching(/^Header "X-Api-Key" has/),
      undefined,
    ]);
    expect(error.stack).not.toContain("secret");
  });
});

test("toFetch hands the transport the keys that the client does not know, and the spelling of headers", async () => {
  const customFetchImpl = vi.fn(async () => new Response());
  const fetch = toFetch(createFetchClient({ customFetchImpl, extraFetchOptions: { verbose: true } }));

  await fetch("/", { tls: { ca: "a" }, headers: [["X-A", " 1"]] });
  expect(customFetchImpl.mock.lastCall[1]).toMatchObject({
    tls: { ca: "a" },
    verbose: true,
    headers: { "X-A": "1" },
  });
});

test("toFetch sends a buffer as it was at the time of the call", async () => {
  const server = await serve();
  const body = Buffer.from("before");
  const sending = toFetch(createFetchClient({ onRequest: async () => {} }))(server.url, {
    method: "PUT",
    body,
  });

  body.fill("x");
  await sending;
  expect(server.requests[0].body).toBe("before");
});

test("xhrFetch can be the global", async () => {
  const { url } = await serve();
  vi.stubGlobal("fetch", xhrFetch());
  expect((await fetch(url)).status).toBe(200);
});

test("a client joins cookie pairs with a semicolon, and others with a comma", async () => {
  const server = await serve();
  const headers = ["a=1", "b=2"].flatMap((value) => ["Cookie", "x-a"].map((name) => [name, value]));

  await createFetchClient()(server.url, { headers });
  expect(server.requests[0].headers).toMatchObject({ cookie: "a=1; b=2", "x-a": "a=1, b=2" });
});
