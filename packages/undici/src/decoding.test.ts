import { createHash } from "node:crypto";
import * as zlib from "node:zlib";
import { createFetchClient, delay } from "callapi";
import { cachePlugin } from "callapi/plugins";
import { undiciFetch } from "callapi/undici";
import { afterAll, describe, expect, test } from "vitest";
import { serve } from "#test/server";

const transport = undiciFetch();
afterAll(() => transport.close());

const rows = (count) =>
  Array.from(
    { length: count },
    (_, row) => `${row},${createHash("sha1").update(`${row}`).digest("hex")}\n`,
  ).join("");

/** `/n` gives the first n bytes. */
const serveCut = (coding, bytes) =>
  serve(({ url }) => [200, bytes.subarray(0, Number(url.slice(1))), { "content-encoding": coding }]);

describe.each(
  [
    ["gzip", "gzip", zlib.gzipSync, 8],
    ["deflate", "deflate", zlib.deflateSync, 4],
    ["raw deflate", "deflate", zlib.deflateRawSync, 0],
    [
      "brotli",
      "br",
      (text) => zlib.brotliCompressSync(text, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 2 } }),
      0,
    ],
    ["zstd", "zstd", zlib.zstdCompressSync, 0],
  ].filter(([, , pack]) => pack),
)("%s", (_, coding, pack, checksum) => {
  test.each([
    ["short", "abcabc text"],
    ["longer", rows(4)],
  ])("%s text is an error wherever it is cut, but for in its checksum", async (_, text) => {
    const packed = pack(text);
    const { url } = await serveCut(coding, packed);
    const sizes = Array.from(packed, (_, index) => index + 1);
    const outcomes = [];

    for (const size of sizes)
      outcomes.push(await (await transport(`${url}/${size}`)).text().catch(({ message }) => message));
    expect(outcomes).toEqual(sizes.map((size) => (size < packed.length - checksum ? "terminated" : text)));
  });

  test("a slow reader gets all of a large body, and only true bytes of half of one", async () => {
    const text = rows(10_000);
    const packed = pack(text);
    const { url } = await serveCut(coding, packed);

    async function read(size) {
      const { body } = await transport(`${url}/${size}`);
      let got = "";
      try {
        for await (const chunk of body) got += await delay(1).then(() => Buffer.from(chunk));
        return { isWhole: got === text };
      } catch {
        return { failed: true, isTrue: text.startsWith(got) };
      }
    }
    expect([
      await read(packed.length),
      await read(packed.length - checksum),
      await read(packed.length >> 1),
    ]).toEqual([{ isWhole: true }, { isWhole: true }, { failed: true, isTrue: true }]);
  });
});

const packed = zlib.gzipSync("some text");
const serveGzip = (bytes = packed, coding = "gzip") =>
  serve(() => [
    200,
    bytes,
    { "content-encoding": coding, "content-type": "text/plain", "cache-control": "max-age=60" },
  ]);

test.each([
  ["two gzip members", "gzip", Buffer.concat([packed, packed]), "some textsome text"],
  ["gzip and padding", "gzip", Buffer.concat([packed, Buffer.alloc(9)]), "some text"],
  ["gzip and a line feed", "gzip", Buffer.concat([packed, Buffer.from("\n")]), "some text"],
  ["one byte that is no gzip", "gzip", Buffer.from("\n"), "network"],
  ["deflate and stray bytes", "deflate", Buffer.concat([zlib.deflateSync("a"), Buffer.from("\r\n")]), "a"],
  ["half of a second member", "gzip", Buffer.concat([packed, packed.subarray(0, 14)]), "network"],
  ["a wrong checksum", "gzip", Buffer.from(packed).fill(1, packed.length - 8), "network"],
  ["half of an inner coding", "gzip, gzip", zlib.gzipSync(packed.subarray(0, 14)), "network"],
])("a call that gets %s", async (_, coding, bytes, expected) => {
  const { data, error } = await createFetchClient({ customFetchImpl: transport })(
    (await serveGzip(bytes, coding)).url,
  );
  expect(data ?? error.kind).toBe(expected);
});

describe("decompress: false", () => {
  const raw = { decompress: false, responseType: "arrayBuffer" };

  test("gives the bytes as they came, for a transport or a call, and after a redirect", async () => {
    const { url } = await serveGzip();
    const moved = await serve(() => [302, "", { location: url }]);
    const keeping = undiciFetch({ decompress: false });

    for (const response of [await keeping(url), await transport(moved.url, { decompress: false })]) {
      expect(response.headers.get("content-encoding")).toBe("gzip");
      expect(Buffer.from(await response.arrayBuffer())).toEqual(packed);
    }
    expect(await (await keeping(url, { decompress: true })).text()).toBe("some text");
    await keeping.close();
  });

  test.each([
    ["the cache", () => ({ plugins: [cachePlugin()] })],
    ["dedupe", () => ({ dedupeStrategy: "defer" })],
  ])("shares no body with other calls through %s", async (_, options) => {
    const { url } = await serveGzip();
    const api = createFetchClient({ customFetchImpl: transport, resultMode: "onlyData", ...options() });

    for (let round = 0; round < 2; round++) {
      const [bytes, text] = await Promise.all([api(url, raw), api(url)]);
      expect([Buffer.from(bytes), text]).toEqual([packed, "some text"]);
    }
  });

  test("on the transport neither fills nor reads a cache that other calls use", async () => {
    const { url } = await serveGzip();
    const keeping = undiciFetch({ decompress: false });
    const api = createFetchClient({ plugins: [cachePlugin()], resultMode: "onlyData" });
    const bytesFrom = async (customFetchImpl) =>
      Buffer.from(await api(url, { customFetchImpl, responseType: "arrayBuffer" }));

    expect(await bytesFrom((...request) => keeping(...request))).toEqual(packed);
    expect(await bytesFrom(keeping)).toEqual(packed);
    expect(await api(url, { customFetchImpl: keeping, decompress: true })).toBe("some text");
    expect(await api(url)).toBe("some text");
    expect(await bytesFrom(keeping)).toEqual(packed);
    await keeping.close();
  });

  test("is refused for a request that must go to fetch", async () => {
    const { url } = await serveGzip();
    await expect(transport(url, { decompress: false, referrer: url })).rejects.toThrow(
      "decompress: false cannot",
    );
  });
});
