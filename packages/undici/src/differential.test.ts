// Sends the same requests through fetch and through undiciFetch, and compares what both ends saw.
import { Readable } from "node:stream";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { toFormData } from "callapi";
import { undiciFetch } from "callapi/undici";
import { afterAll, describe, expect, test } from "vitest";
import { closedPort, inTurn, serve } from "#test/server";

const ours = undiciFetch();
afterAll(() => ours.close());

/** The differences in request headers that the docs list. */
const DIFFERENT = ["accept-language", "sec-fetch-mode", "accept-encoding"];

const describeError = (error) => ({
  name: error?.name,
  message: error?.message ?? error,
  code: error?.cause?.code,
});

async function describeRequest({ method, url, headers, bytes }) {
  const kept = Object.fromEntries(Object.entries(headers).filter(([name]) => !DIFFERENT.includes(name)));
  if (!headers["content-type"]?.startsWith("multipart/"))
    return { method, url, headers: kept, body: bytes.toString("hex") };

  const form = await new Response(bytes, { headers }).formData();
  const fields = [...form].map(async ([name, value]) => [
    name,
    value.name,
    value.type,
    (await value.text?.()) ?? value,
  ]);
  return {
    method,
    url,
    hasLength: Number(headers["content-length"]) === bytes.length,
    fields: await Promise.all(fields),
  };
}

async function describeResponse(
  response,
  read = (each) => each.arrayBuffer().then((bytes) => Buffer.from(bytes).toString("base64")),
) {
  const { status, statusText, ok, url, redirected } = response;
  const headers = [...response.headers].filter(([name]) => name !== "date");
  const body = await read(response).catch(describeError);
  return {
    status,
    statusText,
    ok,
    url,
    redirected,
    headers,
    body,
    used: response.bodyUsed,
    isNull: response.body === null,
    is: response instanceof Response,
  };
}

/** `call(fetch, url, otherURL)` runs once for each, against the same two servers. */
async function expectSame(handler, call, read) {
  const other = await serve();
  const server = await serve(
    (request, response, index) =>
      handler?.(request, response, index, other.url) ?? (handler ? undefined : [200, "ok"]),
  );

  async function observe(fetch) {
    const got = await call(fetch, server.url).then(
      (response) => describeResponse(response, read),
      describeError,
    );
    return {
      got,
      seen: await Promise.all(
        [...server.requests.splice(0), ...other.requests.splice(0)].map(describeRequest),
      ),
    };
  }
  const expected = await observe(fetch);
  expect(await observe(ours)).toEqual(expected);
}

const post = (body, more) => ({ method: "POST", body, duplex: "half", ...more });

test.each(
  Object.entries({
    "no options": () => undefined,
    "a lower-case method": () => ({ method: "delete" }),
    "an empty POST": () => post(null),
    HEAD: () => ({ method: "HEAD" }),
    text: () => post("é😀"),
    "empty text": () => post(""),
    "a number": () => post(5),
    "a view": () => post(new DataView(new Uint8Array([1, 2, 3, 4]).buffer, 1, 2)),
    "an ArrayBuffer": () => post(new Uint8Array([1, 2]).buffer),
    "a Blob": () => post(new Blob(["abc"], { type: "a/b" })),
    "an empty Blob": () => post(new Blob([])),
    URLSearchParams: () => post(new URLSearchParams({ a: "é b" })),
    FormData: () =>
      post(
        toFormData({
          'a"\n': "x\ny",
          file: new File(["é"], 'é"\r.txt', { type: "text/csv" }),
          blob: new Blob(["b"]),
        }),
      ),
    "a web stream": () => post(new Blob(["abc"]).stream()),
    "a Node.js stream": () => post(Readable.from([Buffer.from("a"), Buffer.from("b")])),
    "a stream with a length": () => post(new Blob(["abc"]).stream(), { headers: { "content-length": "3" } }),
    "own defaults": () =>
      post("x", { headers: { Accept: "a/b", "User-Agent": "me", "Content-Type": "c/d", Host: "other" } }),
    "odd headers": () => ({ headers: { a: " padded ", b: 1, c: "", d: "é" } }),
    "repeated headers": () => ({
      headers: [
        ["a", "1"],
        ["A", "2"],
      ],
    }),
    "a condition": () => ({ headers: { "If-None-Match": '"a"' } }),
    "cache: no-cache": () => ({ cache: "no-cache" }),
    "cache: reload": () => ({ cache: "reload" }),
    "a referrer": () => ({ referrer: "http://127.0.0.1/from" }),
    "a wrong integrity": () => ({ integrity: "sha256-AAAA" }),
    "a bad header name": () => ({ headers: { "a b": "1" } }),
    "a bad header value": () => ({ headers: { a: "1\n2" } }),
    "a GET with a body": () => ({ body: "x" }),
    "a forbidden method": () => ({ method: "TRACE" }),
    "a signal that has aborted": () => ({ signal: AbortSignal.abort("why") }),
  }),
)("a request with %s", (_, init) =>
  expectSame(undefined, (fetch, url) => fetch(`${url}/é b/../p?q=é#f`, init())),
);

test.each(
  Object.entries({
    "a URL": (url) => new URL(url),
    "a Request": (url) => new Request(url, post("x", { headers: { a: "1" } })),
    "a relative URL": () => "/nowhere",
    "a data URL": () => "data:text/plain,hi",
    "a password": (url) => url.replace("//", "//a:b@"),
  }),
)("an input that is %s", (_, input) => expectSame(undefined, (fetch, url) => fetch(input(url))));

const text = Buffer.from("some text ".repeat(30_000));
const coded = (coding, bytes) => () => [200, bytes, { "content-encoding": coding }];

test.each(
  Object.entries({
    204: () => [204],
    304: () => [304, "", { "content-encoding": "gzip" }],
    "a status past 599": () => [799, "x"],
    "repeated and Latin-1 headers": () => [
      200,
      Buffer.from("x"),
      { "set-cookie": ["a=1", "b=2"], "x-a": ["1", "2"], "x-b": "é" },
    ],
    "early hints": (_, response) => response.writeEarlyHints({ link: "</a>; rel=preload" }) ?? [200, "x"],
    "a large body": () => [200, text],
    gzip: coded("gzip", gzipSync(text)),
    deflate: coded("deflate", deflateSync(text)),
    "raw deflate": coded("Deflate", deflateRawSync(text)),
    brotli: coded("br", brotliCompressSync(text)),
    "two codings": coded("gzip, br", brotliCompressSync(gzipSync(text))),
    "too many codings": coded("gzip,".repeat(6).slice(0, -1), text),
    "an unknown coding": coded("odd", text),
    "empty gzip": coded("gzip", ""),
    "gzip without its trailer": coded("gzip", gzipSync(text).subarray(0, -8)),
    "broken gzip": coded("gzip", Buffer.from("not gzip at all")),
    "a reset before the headers": (_, response) => void response.destroy(),
    "a body cut short": (_, response) =>
      void response
        .writeHead(200, { "content-length": 9 })
        .write("x", () => setTimeout(() => response.destroy(), 30)),
    "no HTTP": (_, response) => void response.socket.end("nonsense\r\n\r\n"),
    "a body that ends with the connection": (_, response) =>
      void response.socket.end(`HTTP/1.1 200 Fine\r\n\r\n${text}`),
  }),
)("a response with %s", (_, handler) => expectSame(handler, (fetch, url) => fetch(url)));

test("a refused connection", async () => {
  const url = await closedPort();
  await expectSame(undefined, (fetch) => fetch(url));
});

test.each(
  Object.entries({
    text: (response) => response.text(),
    json: (response) => response.json(),
    blob: (response) => response.blob().then(({ size, type }) => [size, type]),
    "formData, wrongly": (response) => response.formData(),
    "a stream": (response) => new Response(response.body).text(),
    "a BYOB reader": async (response) =>
      (await response.body.getReader({ mode: "byob" }).read(new Uint8Array(4))).value,
    "a clone": async (response) => [await describeResponse(response.clone()), await response.text()],
    "text twice": (response) => response.text().then(() => response.text()),
    "a clone too late": (response) => response.text().then(() => response.clone()),
    "text after a cancel": (response) => response.body.cancel().then(() => response.text()),
  }),
)("a body read as %s", (_, read) =>
  expectSame(
    () => [200, '\ufeff{"a":"é"}', { "content-type": "application/json" }],
    (fetch, url) => fetch(url),
    read,
  ),
);

describe("a redirect", () => {
  const headers = { authorization: "a", cookie: "c", "content-type": "a/b", "x-plain": "1" };

  describe.each([301, 302, 303, 307, 308])("with %i", (status) => {
    test.each(["GET", "HEAD", "POST", "PUT"])("of a %s, within the origin and then out of it", (method) =>
      expectSame(
        (_request, _response, index, other) => [status, "moved", { location: index ? other : "/next?a#b" }],
        (fetch, url) => fetch(url, { method, headers, body: method.startsWith("P") ? "payload" : undefined }),
      ),
    );

    test("of a stream", () =>
      expectSame(inTurn([status, "", { location: "/next" }], [200]), (fetch, url) =>
        fetch(url, post(new Blob(["x"]).stream())),
      ));
  });

  test.each(["manual", "error"])("in mode %s", (redirect) =>
    expectSame(
      () => [302, "moved", { location: "/" }],
      (fetch, url) => fetch(url, { redirect }),
    ),
  );

  test.each([undefined, "/", "ftp://127.0.0.1/", Buffer.from("/é").toString("latin1")])("to %s", (location) =>
    expectSame(
      ({ url }) => [url === "/" ? 302 : 200, Buffer.from("x"), location && { location }],
      (fetch, url) => fetch(url),
    ),
  );
});
