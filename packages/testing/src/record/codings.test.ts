import * as zlib from "node:zlib";
import { undiciFetch } from "callapi/undici";
import { expect, test } from "vitest";
import { recordAndReplay } from "#test/recording";

const TOKEN = JSON.stringify({ access_token: "hush-hush-hush-hush", note: "a".repeat(99) });

const download = (bytes, coding) =>
  recordAndReplay(
    () => [200, bytes, { "content-encoding": coding }],
    async (api) => Buffer.from((await api("/", { decompress: false, responseType: "arrayBuffer" })).data),
    { options: () => ({ customFetchImpl: undiciFetch() }) },
  );

test.each([
  ["gzip", zlib.gzipSync, zlib.gunzipSync],
  ["deflate", zlib.deflateSync, zlib.inflateSync],
  ["br", zlib.brotliCompressSync, zlib.brotliDecompressSync],
])("a token in a body that stays in %s is masked", async (coding, encode, decode) => {
  const { replayed } = await download(encode(TOKEN), coding);
  expect(JSON.parse(decode(replayed)).access_token).toMatch(/^REDACTED-/);
});

test("a compressed body with no credential keeps its bytes", async () => {
  const bytes = zlib.gzipSync("plain ".repeat(99), { level: 1 });
  expect((await download(bytes, "gzip")).replayed).toEqual(bytes);
});

test("a compressed upload is masked, and matches one with another credential", async () => {
  const { entries, replayed } = await recordAndReplay(undefined, (api, { mode }) =>
    api.post("/", {
      headers: { "Content-Encoding": "gzip" },
      body: zlib.gzipSync(JSON.stringify({ password: `hush-${mode}` })),
    }),
  );
  expect(`${zlib.gunzipSync(Buffer.from(entries[0].request.postData.text, "base64"))}`).not.toContain("hush");
  expect(replayed.error).toBe(null);
});
