import { randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { createFetchClient, toFormData } from "callapi";
import { streamPlugin } from "callapi/plugins";
import { recordPlugin } from "callapi/testing";
import nodeFetch from "node-fetch";
import { expect, test } from "vitest";
import { harPath, readHAR, recordAndReplay } from "#test/recording";
import { serve } from "#test/server";

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, index) => index));
const bytesOf = async (call) => Buffer.from((await call).data ?? []).toString("hex");

test.each([
  ["every byte", EVERY_BYTE, {}],
  ["a megabyte", randomBytes(2 ** 20), {}],
  ["text with a byte-order mark", Buffer.from("\ufeffé😀\r\n"), { "content-type": "text/plain" }],
  ["Latin-1", Buffer.from("café", "latin1"), { "content-type": "text/plain; charset=latin1" }],
  ["UTF-8 under another label", Buffer.from("café"), { "content-type": "text/plain; charset=latin1" }],
  ["JSON with its spacing and its long numbers", Buffer.from('{ "a" :\n9007199254740993 }'), {}],
  ["gzip", Buffer.from("packed"), { "content-encoding": "gzip" }],
])("a response of %s survives", async (_, bytes, headers) => {
  const { recorded, replayed, entries } = await recordAndReplay(
    () => [200, headers["content-encoding"] ? gzipSync(bytes) : bytes, headers],
    (api) => bytesOf(api("/", { responseType: "arrayBuffer" })),
  );
  const { text, encoding, size } = entries[0].response.content;

  for (const each of [recorded, replayed, Buffer.from(text, encoding).toString("hex")])
    expect(each === bytes.toString("hex")).toBe(true);
  expect(size).toBe(bytes.length);
});

const BODIES = [
  ["bytes", (bytes) => new Uint8Array(bytes)],
  ["a blob", (bytes) => new Blob([bytes])],
  ["a form with a file", (bytes) => toFormData({ name: "a", file: new File([bytes], "a.bin") })],
  ["a web stream", (bytes) => new Blob([bytes]).stream()],
  ["a Node.js stream", (bytes) => Readable.from([bytes.subarray(0, 9), bytes.subarray(9)])],
];

test.each(
  BODIES.flatMap((row) => [
    [...row, false],
    [...row, true],
  ]),
)("an upload of %s arrives whole, and is matched by its content (%#)", async (_, toBody, hasProgress) => {
  const uploads = [EVERY_BYTE, Buffer.from(EVERY_BYTE).reverse()];
  const { recorded, replayed } = await recordAndReplay(
    ({ bytes }) => [200, { got: uploads.findIndex((each) => bytes.includes(each)) }],
    async (api, { mode }) => {
      const results = [];
      for (const index of mode === "record" ? [0, 1] : [1, 0]) {
        const steps = [];
        const onRequestStream = hasProgress ? ({ event }) => void steps.push(event.progress) : undefined;
        const { data } = await api.post("/", { body: toBody(uploads[index]), onRequestStream });
        results[index] = { ...data, progress: steps.at(-1) };
      }
      return results;
    },
  );

  expect(recorded).toEqual([0, 1].map((got) => ({ got, progress: hasProgress ? 100 : undefined })));
  expect(replayed).toEqual(recorded);
});

test("a multipart response can be read as a form", async () => {
  const { replayed } = await recordAndReplay(
    async () => {
      const response = new Response(toFormData({ name: "Ada", file: new Blob([EVERY_BYTE]) }));
      return [200, Buffer.from(await response.arrayBuffer()), Object.fromEntries(response.headers)];
    },
    async (api) => (await api("/", { responseType: "formData" })).data,
  );
  expect([replayed.get("name"), Buffer.from(await replayed.get("file").arrayBuffer())]).toEqual([
    "Ada",
    EVERY_BYTE,
  ]);
});

test("an endless event stream is live while it is recorded, and the file has each event that was read", async () => {
  let stream = null;
  const server = await serve((_, response) => {
    stream = response.writeHead(200, { "content-type": "text/event-stream" });
    stream.write("data: 1\n\n");
  });
  const file = harPath();

  async function listen(mode, onEvent) {
    const api = createFetchClient({ plugins: [streamPlugin(), recordPlugin({ file, mode })] });
    const seen = [];
    for await (const { data } of (await api(server.url, { responseType: "sse" })).data) {
      if (seen.push(data) === 3) break;
      await onEvent?.(data);
    }
    return seen;
  }

  // The server sends an event only when the one before it has been read.
  const recorded = await listen("record", async (data) => {
    expect((await readHAR(file)).entries[0].response.content.text).toContain(`data: ${data}\n\n`);
    stream.write(`data: ${Number(data) + 1}\n\n`);
  });

  await expect.poll(() => server.requests[0].closed).toBe(true);
  expect([recorded, await listen("replay"), server.requests.length]).toEqual([["1", "2", "3"], recorded, 1]);
});

test("a body that was never read is said to be missing, and is not taken for an empty one", async () => {
  const { recorded, replayed } = await recordAndReplay(undefined, async (api, { mode }) => {
    const response = await api("/", { resultMode: "fetchApi" });
    return mode === "record" ? response.status : response.text().catch(({ message }) => message);
  });
  expect([recorded, replayed]).toEqual([200, expect.stringContaining("was not read to its end")]);
});

test("it records node-fetch, with its streams and its cookies", async () => {
  const { recorded, replayed } = await recordAndReplay(
    ({ body }) => [200, { body }, { "set-cookie": ["a=1", "b=2"] }],
    async (api) => {
      const { data, response } = await api.post("/", { body: Readable.from(["up", "load"]) });
      return [data, response.headers.getSetCookie().length];
    },
    { options: () => ({ customFetchImpl: nodeFetch }) },
  );
  expect([recorded, replayed]).toEqual([[{ body: "upload" }, 2], recorded]);
});
