import { gzipSync } from "node:zlib";
import { callApi, quickBody } from "callapi";
import { describe, expect, test, vi } from "vitest";
import { serve } from "#test/server";

async function get(status, body, type, options) {
  const server = await serve(() => [status, body, type ? { "content-type": type } : {}]);
  return callApi(server.url, options);
}

describe("by content type", () => {
  test.each([
    ["application/problem+json", { a: 1 }],
    ["Application/JSON; charset=UTF-8", { a: 1 }],
    ["application/rss+xml", '{"a":1}'],
    ["application/xml", '{"a":1}'],
    ["text/csv", '{"a":1}'],
    [undefined, { a: 1 }],
    ["application/x-amz-json-1.1", { a: 1 }],
    ["application/x-ndjson", expect.any(Blob)],
    ["image/png", expect.any(Blob)],
    ["application/json-seq", expect.any(Blob)],
    ["text/event-stream", expect.any(ReadableStream)],
  ])("%s", async (type, expected) => {
    expect((await get(200, '{"a":1}', type)).data).toEqual(expected);
  });

  test("no type and no JSON is text", async () => {
    expect((await get(200, "hello")).data).toBe("hello");
  });
});

test("responseType overrides the content type", async () => {
  const read = async (responseType, type = "text/plain") =>
    (await get(200, "12", type, { responseType })).data;

  expect(await read("json")).toBe(12);
  expect(await read("text", "application/json")).toBe("12");
  expect(await (await read("blob")).text()).toBe("12");
  expect([...new Uint8Array(await read("arrayBuffer"))]).toEqual([49, 50]);
  expect([...(await read("formData", "application/x-www-form-urlencoded"))]).toEqual([["12", ""]]);
  expect(await new Response(await read("stream")).text()).toBe("12");
});

test('responseType: "json" prefers JSON, unless the call has an Accept', async () => {
  const server = await serve();
  for (const headers of [{}, { accept: "a/b" }]) await callApi(server.url, { responseType: "json", headers });
  expect(server.requests.map(({ headers }) => headers.accept)).toEqual([
    "application/json, */*;q=0.8",
    "a/b",
  ]);
});

test("a failed download's errorData is still readable", async () => {
  expect((await get(404, { a: 1 }, undefined, { responseType: "stream" })).error.errorData).toEqual({ a: 1 });
});

test("no body is null", async () => {
  const server = await serve(({ url, method }, response) => {
    const length = method === "HEAD" ? { "content-length": 10 } : {};
    response.writeHead(Number(url.slice(1)), { "content-type": "application/json", ...length }).end();
  });

  for (const [path, method] of [["/200"], ["/204"], ["/205"], ["/200", "HEAD"]]) {
    expect(await callApi(server.url + path, { method })).toMatchObject({ data: null, error: null });
  }
  expect(await callApi(`${server.url}/304`)).toMatchObject({ data: null, error: { errorData: null } });
});

describe("encodings", () => {
  const json = '{"name":"Zoë €"}';
  const utf16 = Buffer.from(`\ufeff${json}`, "utf16le");

  test.each([
    ["a UTF-8 mark", Buffer.from(`\ufeff${json}`), ""],
    ["a UTF-8 mark against the charset", Buffer.from(`\ufeff${json}`), "; charset=iso-8859-1"],
    ["a UTF-16LE mark", utf16, ""],
    ["a UTF-16BE mark", Buffer.from(utf16).swap16(), "; charset=utf-16"],
    ["declared UTF-16", utf16.subarray(2), '; charset="UTF-16LE"'],
    ["declared windows-1252", Buffer.from(json.replace("€", "\x80"), "latin1"), ";charset=windows-1252"],
    ["UTF-8 under a Latin-1 label", Buffer.from(json), "; charset=ISO-8859-1"],
    ["an unknown charset", Buffer.from(json), "; charset=binary"],
    ["CRLF and blank lines", Buffer.from(`\r\n${json}\r\n\r\n`), ""],
  ])("JSON with %s", async (_, bytes, charset) => {
    expect((await get(200, bytes, `application/json${charset}`)).data).toEqual({ name: "Zoë €" });
  });

  test.each([
    ["iso-8859-1", [0x63, 0xe9], "cé"],
    ["shift_jis", [0x93, 0xfa, 0x96, 0x7b], "日本"],
    ["koi8-r", [0xc4, 0xc1], "да"],
  ])("text in %s", async (charset, bytes, expected) => {
    expect((await get(200, Buffer.from(bytes), `text/plain; charset=${charset}`)).data).toBe(expected);
  });

  test.each(["application/json", "text/plain", undefined])(
    "invalid UTF-8 as %s is an error that says so",
    async (type) => {
      const { error } = await get(200, Buffer.from('"é"', "latin1"), type);
      expect(error).toMatchObject({ kind: "parse", message: expect.stringContaining("utf-8") });
    },
  );

  test.each([
    ["application/xml", '<?xml version="1.0" encoding="ISO-8859-1"?><n>é</n>', {}],
    ["text/html", '<!-- <meta charset="koi8-r"> --><meta charset=windows-1252><p>é', {}],
    ["text/html", '<meta http-equiv="Content-Type" content="text/html; charset=latin1">é', {}],
    ["text/html; charset=latin1", '<meta charset="koi8-r">é', { responseEncoding: "koi8-r" }],
    ["text/csv", "name\r\nZoé", { responseEncoding: "windows-1252" }],
    ["text/csv; charset=utf-8", "Zoé", { responseEncoding: "windows-1252" }],
    ["application/vnd.ms-excel", "Zoé", { responseEncoding: "windows-1252", responseType: "text" }],
  ])("%s in Latin-1 is read as %s with %j", async (type, text, options) => {
    expect((await get(200, Buffer.from(text, "latin1"), type, options)).data).toBe(text);
  });

  test("a file that names no encoding and is not UTF-8 points to responseEncoding", async () => {
    expect((await get(200, Buffer.from("é", "latin1"), "text/csv")).error.message).toContain(
      "responseEncoding",
    );
  });

  test("text asked for by name is decoded as fetch would", async () => {
    expect((await get(200, Buffer.from("é", "latin1"), "text/plain", { responseType: "text" })).data).toBe(
      "\ufffd",
    );
  });
});

test("responseParser gets the untouched text, and may be async", async () => {
  const responseParser = async (text) => BigInt(text);
  expect((await get(200, "1234567890123456789", "application/json", { responseParser })).data).toBe(
    1234567890123456789n,
  );
  expect((await get(200, "x", "application/json", { responseParser })).error.kind).toBe("parse");
});

test("broken JSON in a success is a SyntaxError with the URL and the response", async () => {
  const { error, response } = await get(200, "{oops", "application/json");
  expect(error).toMatchObject({
    name: "SyntaxError",
    kind: "parse",
    message: expect.stringContaining("GET http://127.0.0.1"),
  });
  expect([response.status, error.response, error.originalError.response]).toEqual([200, response, response]);
});

test("maxResponseSize counts decoded bytes and closes the connection", async () => {
  const server = await serve((_, response) => {
    response.writeHead(200, { "content-encoding": "gzip" }).write(gzipSync(Buffer.alloc(1e6)));
  });
  const { error } = await callApi(server.url, { maxResponseSize: 1e5, retryAttempts: 2 });

  expect(error).toMatchObject({
    name: "RangeError",
    kind: "other",
    message: expect.stringContaining("maxResponseSize"),
  });
  await vi.waitFor(() => expect(server.requests).toMatchObject([{ closed: true }]));
});

test("the response stays readable only with cloneResponse", async () => {
  expect((await get(200, { a: 1 })).response.bodyUsed).toBe(true);

  const { data, response } = await get(200, { a: 1 }, undefined, { cloneResponse: true });
  expect([data, await response.json()]).toEqual([{ a: 1 }, { a: 1 }]);
});

test("maxResponseSize holds for a body that comes with its headers", async () => {
  expect((await get(200, "12345", "text/plain", { maxResponseSize: 5 })).data).toBe("12345");
  expect((await get(200, "12345", "text/plain", { maxResponseSize: 4 })).error.message).toContain(
    "maxResponseSize (4 bytes)",
  );
});

test("a quick body is borrowed if `lend` gives its bytes, and read if it does not", async () => {
  const bytes = Buffer.from("ab");
  const call = (quick, options) =>
    callApi("/", {
      ...options,
      customFetchImpl: () =>
        Object.assign(new Response(), { [quickBody]: { contentType: "text/plain", ...quick } }),
    });
  const read = async (take) => take(Buffer.from("read"));

  expect((await call({ read, lend: () => bytes })).data).toBe("ab");
  expect((await call({ read, lend: () => undefined })).data).toBe("read");
  expect((await call({ read })).data).toBe("read");

  new Uint8Array((await call({ lend: () => bytes }, { responseType: "arrayBuffer" })).data).fill(0);
  expect(`${bytes}`).toBe("ab");
});
