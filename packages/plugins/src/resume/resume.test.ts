import { getEventListeners } from "node:events";
import { gzipSync } from "node:zlib";
import { createFetchClient, delay } from "callapi";
import { resumePlugin, resumeValidatorOf } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { stubFetch, useFakeClock } from "#test/clock";
import { bytesOf, download, drain, FILE, hashOf, sendFile, serveFile, WHOLE } from "#test/ranges";
import { hang, serve } from "#test/server";

const clientOf = (settings = {}, options = {}) =>
  createFetchClient({ plugins: [resumePlugin({ delay: 1, ...settings })], ...options });

const CUT = { cut: 5000 };
const OTHER = { file: bytesOf("two"), etag: '"v2"' };
const OLD = "Mon, 01 Jan 2024 00:00:00 GMT";
const dated = (date = OLD) => ({ headers: { etag: undefined, "last-modified": date } });

describe.each(["arrayBuffer", "stream"])("as %s, a body", (type) => {
  test.each([
    ["is cut three times", [CUT, CUT, CUT], 4],
    ["is cut before its first byte", [{ cut: 0 }], 2],
    ["is cut before its first byte, and sent again as a 200", [{ cut: 0 }, { ignores: "range" }], 2],
    ["has no length", [{ ...CUT, headers: { "content-length": undefined } }, CUT], 3],
    ["never has a total", [{ ...CUT, headers: { "content-length": undefined } }, { total: "*" }], 3],
    ["has only an old date", [{ ...CUT, ...dated() }, dated()], 2],
    [
      "has a date that its 206 leaves out",
      [
        { ...CUT, ...dated() },
        { ignores: "if-range", etag: null },
      ],
      2,
    ],
    ["comes back from an earlier byte", [CUT, { span: (_, last) => [0, last] }], 2],
    ["comes back in a shorter range", [CUT, { span: (first) => [first, first + 99] }], 3],
    ["meets a 503 and a reset on its way", [CUT, [503], (_, response) => void response.destroy()], 4],
  ])("that %s arrives whole", async (_, fates, requests) => {
    const server = await serveFile(...fates);

    expect(await download(clientOf(), server.url, type)).toEqual(WHOLE);
    expect(server.requests).toHaveLength(requests);
  });

  test.each([undefined, 60_000])(
    "that stalls, in a body or before a part's headers, goes on and leaves no connection open (timeout: %s)",
    async (timeout) => {
      const server = await serveFile({ stall: 5000 }, hang, { stall: 5000 });

      expect(await download(clientOf({ stallTimeout: 150 }, { timeout }), server.url, type)).toEqual(WHOLE);
      await vi.waitFor(() => expect(server.requests.filter(({ closed }) => !closed)).toEqual([]));
    },
  );

  const gzipped = { file: gzipSync(FILE), headers: { "content-encoding": "gzip" } };
  const withRange = (range) => ({ headers: { "content-range": range } });
  test.each([
    ["has no validator", [{ ...CUT, etag: null }]],
    ["has a weak tag", [{ ...CUT, etag: 'W/"v1"' }]],
    ["has a tag with no quotes", [{ ...CUT, etag: "v1" }]],
    ["has a weak tag and an old date", [{ ...CUT, etag: 'W/"v1"', headers: { "last-modified": OLD } }]],
    ["has a recent date", [{ ...CUT, headers: { ...dated().headers, date: OLD.replace(":00 G", ":59 G") } }]],
    ["has a content coding", [{ ...CUT, ...gzipped }]],
    ["refuses ranges", [{ ...CUT, headers: { "accept-ranges": "none" } }]],
    ["has changed", [CUT, OTHER]],
    ["has changed on a server that ignores If-Range", [CUT, { ...OTHER, ignores: "if-range" }]],
    [
      "has another date",
      [
        { ...CUT, ...dated() },
        { ...dated(OLD.replace("2024", "2025")), ignores: "if-range" },
      ],
    ],
    [
      "is another variant of the same date",
      [{ ...CUT, ...dated() }, { headers: { ...dated().headers, "content-type": "image/png" } }],
    ],
    ["comes back without its tag", [CUT, { ...OTHER, etag: null, ignores: "if-range" }]],
    ["comes back with its tag weakened", [CUT, { etag: 'W/"v1"', ignores: "if-range" }]],
    ["comes back with another size", [CUT, { file: bytesOf("two", 70_000) }]],
    ["comes back coded", [CUT, gzipped]],
    ["comes back whole", [CUT, { ignores: "range" }]],
    ["comes back from a later byte", [CUT, { span: (first, last) => [first + 1, last] }]],
    ["comes back with a range that is not its length", [CUT, withRange("bytes 0-59999/60000")]],
    ["comes back in another unit", [CUT, withRange("items 5000-59999/60000")]],
    ["comes back with a range past its total", [CUT, { total: 59_999 }]],
    ["comes back as multipart", [CUT, { headers: { "content-type": "multipart/byteranges; boundary=x" } }]],
    ["comes back with no range", [CUT, withRange(undefined)]],
    ["gets a 416", [CUT, [416, "", { "content-range": "bytes */5000" }]]],
    ["gets a 404", [CUT, [404]]],
  ])("that %s fails as it would have", async (_, fates) => {
    const [server, plain] = [await serveFile(...fates), await serveFile(...fates)];
    const { error, kind, bytes = Buffer.alloc(0) } = await download(clientOf(), server.url, type);
    const without = await download(createFetchClient(), plain.url, type);

    expect({ kind, error: `${error}`.replace(server.url, plain.url) }).toEqual({
      kind: without.kind,
      error: `${without.error}`,
    });
    expect(error).toBeInstanceOf(Error);
    expect(hashOf(bytes)).toBe(hashOf(FILE.subarray(0, bytes.length)));
    expect(server.requests).toHaveLength(fates.length);
  });

  test("whose part has more bytes than it names fails", async () => {
    const longer = { headers: { "content-length": undefined, "content-range": "bytes 0-9999/60000" } };
    const server = await serveFile(CUT, { ...longer, span: (_, last) => [0, last] });

    expect(await download(clientOf(), server.url, type)).toHaveProperty("error");
  });

  test.each([
    ["bytes=1000-29999", 1000, 30_000, {}],
    ["bytes=1000-29999", 1000, 30_000, { span: (first) => [first, 59_999] }],
    ["bytes=-20000", 40_000, 60_000, {}],
  ])("of the caller's own %s is resumed within that range", async (Range, from, to, fate) => {
    const server = await serveFile(CUT, fate);

    expect(await download(clientOf(), server.url, type, { headers: { Range } })).toEqual({
      hash: hashOf(FILE.subarray(from, to)),
      status: 206,
    });
    expect(server.requests[1].headers.range).toMatch(to < 60_000 ? /^bytes=\d+-29999$/ : /^bytes=4\d+-$/);
  });

  test.each([
    ["a body", [CUT, { stall: 5000 }], {}, 2],
    ["a part's headers", [CUT, hang], {}, 2],
    ["a wait", [CUT], { delay: 60_000, maxDelay: 60_000 }, 1],
  ])("ends with an abort during %s", async (_, fates, settings, requests) => {
    const server = await serveFile(...fates);
    const controller = new AbortController();
    const reason = new Error("left");
    const pending = download(clientOf(settings), server.url, type, { signal: controller.signal });

    await vi.waitFor(() => expect(server.requests[0]?.closed && server.requests).toHaveLength(requests));
    await delay(30);
    controller.abort(reason);

    expect((await pending).error).toBe(reason);
    await vi.waitFor(() =>
      expect(server.requests.map(({ closed }) => closed)).toEqual(Array(requests).fill(true)),
    );
  });
});

test("a part repeats the request, and asks for the rest of its version, uncoded", async () => {
  const json = { file: Buffer.from(JSON.stringify({ text: "é".repeat(9000) })) };
  const server = await serveFile({ ...json, cut: 5000 }, json);
  const api = clientOf(
    {},
    {
      baseURL: server.url,
      query: { v: 2 },
      headers: { "If-None-Match": '"v0"', "Accept-Encoding": "gzip" },
      onRequest: ({ request }) =>
        void Object.assign(request, { url: request.url.replace("/files", "/eu/files") }),
    },
  );
  const { data, response } = await api("/files/a%20b", {
    responseType: "json",
    headers: { "X-Tenant": "t" },
  });
  const [first, part] = server.requests;

  expect(data.text).toBe("é".repeat(9000));
  expect({ url: response.url, length: response.headers.get("content-length") }).toEqual({
    url: `${server.url}/eu/files/a%20b?v=2`,
    length: `${json.file.length}`,
  });
  expect(part.url).toBe(first.url);
  expect(part.headers).toMatchObject({
    "if-range": '"v1"',
    "accept-encoding": "identity",
    accept: first.headers.accept,
    "x-tenant": "t",
  });
  expect(part.headers).not.toHaveProperty("if-none-match");
});

test.each([
  ["a POST", { method: "POST" }],
  ["a call with resume: false", { resume: false }],
])("%s is not resumed", async (_, options) => {
  const server = await serveFile(CUT);

  expect(await download(clientOf(), server.url, "arrayBuffer", options)).toMatchObject({ kind: "network" });
  expect(server.requests).toHaveLength(1);
});

test("the caller's own multipart ranges pass untouched", async () => {
  const headers = { etag: '"v1"', "content-type": "multipart/byteranges; boundary=x" };
  const server = await serveFile([206, "--x--", headers]);

  expect(await download(clientOf(), server.url, "stream", { headers: { Range: "bytes=0-1,5-6" } })).toEqual({
    hash: hashOf(Buffer.from("--x--")),
    status: 206,
  });
});

test.each([
  ["a body", [CUT, { stall: 5000 }], {}],
  ["a part's headers", [CUT, hang], {}],
  ["a wait", [CUT], { delay: 200 }],
])(
  "cancelling the stream during %s closes its connection, and nothing more is sent",
  async (_, fates, settings) => {
    const server = await serveFile(...fates);
    const reader = (await clientOf(settings)(server.url, { responseType: "stream" })).data.getReader();
    const reading = (async () => {
      while (!(await reader.read()).done);
    })();

    await vi.waitFor(() => expect(server.requests[0].closed && server.requests).toHaveLength(fates.length), {
      interval: 1,
    });
    await reader.cancel();
    await reading;
    await delay(settings.delay ?? 0);
    await vi.waitFor(() =>
      expect(server.requests.map(({ closed }) => closed)).toEqual(fates.map(() => true)),
    );
  },
);

test("a reader that pauses is no stall, and nothing is asked for until it reads", async () => {
  const server = await serveFile(CUT);
  const { data } = await clientOf({ stallTimeout: 300 })(server.url, { responseType: "stream" });

  await delay(400);
  expect(server.requests).toHaveLength(1);
  expect(hashOf((await drain(data)).bytes)).toBe(WHOLE.hash);
});

test("timeout holds for each part of a buffered body, and totalTimeout for all of them", async () => {
  const twice = await serveFile({ stall: 5000 }, { stall: 5000 });
  const always = await serve((request, response) => sendFile(request, response, { stall: 10 }));
  const api = clientOf({ stallTimeout: 0 }, { timeout: 200 });

  expect(await download(api, twice.url)).toEqual(WHOLE);
  expect(`${(await download(api, always.url, "arrayBuffer", { totalTimeout: 500 })).error}`).toContain(
    "totalTimeout",
  );
  await vi.waitFor(() => expect(always.requests.every(({ closed }) => closed)).toBe(true));
});

test("no deadline holds for the parts of a stream that has been handed over", async () => {
  const server = await serveFile(CUT, (request, response) => {
    const from = Number(/\d+/.exec(request.headers.range));
    sendFile(request, response, { stall: 0 });
    setTimeout(() => response.end(FILE.subarray(from)), 600);
  });

  expect(await download(clientOf({}, { timeout: 400, totalTimeout: 400 }), server.url, "stream")).toEqual(
    WHOLE,
  );
  expect(server.requests).toHaveLength(2);
});

test("a finished download leaves no listener on the caller's signal", async () => {
  const server = await serveFile(CUT, CUT);
  const { signal } = new AbortController();

  expect(await download(clientOf(), server.url, "arrayBuffer", { signal })).toEqual(WHOLE);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

describe("tries", () => {
  const broken = new TypeError("terminated");
  /** Gives `count` of the bytes from `from`, and breaks. */
  function breaking(from, count) {
    const chunks = count ? [new Uint8Array(count)] : [];
    const pull = (stream) => (chunks.length ? stream.enqueue(chunks.pop()) : stream.error(broken));
    return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
      status: from ? 206 : 200,
      headers: { etag: '"v1"', ...(from && { "content-range": `bytes ${from}-9999/10000` }) },
    });
  }

  async function run(settings, reply, options = {}) {
    useFakeClock();
    vi.spyOn(Math, "random").mockReturnValue(0);
    const customFetchImpl = stubFetch((index, _, { headers }) =>
      reply(index, Number(/\d+/.exec(headers.Range))),
    );
    const api = createFetchClient({ customFetchImpl, plugins: [resumePlugin(settings)], ...options });
    const pending = download(api, "http://files.test/", "stream");

    await vi.runAllTimersAsync();
    return { error: (await pending).error, times: customFetchImpl.times() };
  }

  test("back off and stop, and retry does not multiply them", async () => {
    const reply = (index) => (index ? new Response(null, { status: 503 }) : breaking(0, 10));

    expect(await run({}, reply, { retryAttempts: 3 })).toEqual({
      error: broken,
      times: [0, 300, 900, 2100, 4500, 9300],
    });
  });

  test("start anew after new bytes", async () => {
    const { times } = await run({ maxAttempts: 2 }, (index, from) =>
      breaking(from, index === 0 || index === 2 ? 10 : 0),
    );

    expect(times).toEqual([0, 300, 900, 1200, 1800]);
  });

  test("are bounded even if each brings a byte", async () => {
    expect((await run({ maxParts: 7 }, (_, from) => breaking(from, 1))).times).toHaveLength(8);
  });

  test("wait as Retry-After says, up to maxDelay", async () => {
    const reply = (index) =>
      index
        ? new Response(null, { status: 429, headers: { "retry-after": `${index * 2}` } })
        : breaking(0, 10);

    expect((await run({ maxAttempts: 3, maxDelay: 3000 }, reply)).times).toEqual([0, 300, 2300, 5300]);
  });

  test("that all stall end in an error that names the setting", async () => {
    const { error } = await run(
      { maxAttempts: 1 },
      () => new Response(new ReadableStream(), { headers: { etag: '"v1"' } }),
    );

    expect(`${error}`).toBe("TimeoutError: GET http://files.test/ exceeded resume.stallTimeout (30000 ms)");
  });
});

describe.each(["arrayBuffer", "stream"])("as %s, from an offset", (type) => {
  const from = (offset, validator = '"v1"') => ({ resume: { offset, validator } });
  const REST = { hash: hashOf(FILE.subarray(20_000)), status: 206 };

  test.each([
    ["comes", []],
    ["is cut on its way", [CUT, CUT]],
    ["is sent from an earlier byte", [{ span: (_, last) => [16_384, last] }]],
    ["is sent in a shorter range", [{ span: (first) => [first, first + 99] }]],
  ])("a 206 has exactly the rest that %s", async (_, fates) => {
    const server = await serveFile(...fates);
    const seen = [];
    const onSuccess = ({ response }) =>
      void seen.push(response.headers.get("content-range"), response.headers.get("content-length"));

    expect(await download(clientOf(), server.url, type, { ...from(20_000), onSuccess })).toEqual(REST);
    expect(seen).toEqual(["bytes 20000-59999/60000", "40000"]);
    expect(server.requests[0].headers).toMatchObject({ range: "bytes=20000-", "if-range": '"v1"' });
  });

  test("a date serves as the validator", async () => {
    expect(await download(clientOf(), (await serveFile(dated())).url, type, from(20_000, OLD))).toEqual(REST);
  });

  test("a file that is already whole gets an empty 206", async () => {
    expect(await download(clientOf(), (await serveFile()).url, type, from(60_000))).toEqual({
      hash: hashOf(Buffer.alloc(0)),
      status: 206,
    });
  });

  test.each([
    ["has another version, which is then cut", 20_000, [{ ...OTHER, ...CUT }, OTHER], OTHER.file],
    ["ignores If-Range", 20_000, [{ ...OTHER, ignores: "if-range" }, OTHER], OTHER.file],
    ["ignores Range", 20_000, [{ ignores: "range" }], FILE],
    ["sends a range under a 200", 20_000, [{ status: 200 }], FILE],
    ["has less than the caller", 70_000, [], FILE],
  ])("a 200 starts over when the server %s", async (_, offset, fates, file) => {
    const server = await serveFile(...fates);

    expect(await download(clientOf(), server.url, type, from(offset))).toEqual({
      hash: hashOf(file),
      status: 200,
    });
  });

  test("a 206 that never fits is an error", async () => {
    const server = await serveFile({ ...OTHER, status: 206 }, { ...OTHER, status: 206 });

    expect(`${(await download(clientOf(), server.url, type, from(20_000))).error}`).toContain(
      "a 206 that nobody asked for",
    );
  });
});

test.each([
  [{ resume: { offset: 5 } }, "resume.offset needs resume.validator"],
  [{ resume: { offset: 5, validator: 'W/"v1"' } }, "a strong ETag"],
  [{ resume: { offset: 1.5, validator: '"v1"' } }, "resume.offset must be a whole number"],
  [{ resume: { offset: 5, validator: '"v1"' }, method: "POST" }, "for a GET with no Range"],
  [{ resume: { offset: 5, validator: '"v1"' }, headers: { range: "bytes=0-1" } }, "for a GET with no Range"],
  [{ resume: { maxAttempts: -1 } }, "resume.maxAttempts must be a number of 0 or more"],
  [{ resume: "yes" }, "resume must be a boolean or a plain object"],
])("refuses %j", async (options, message) => {
  const server = await serveFile();

  expect((await clientOf()(server.url, options)).error.message).toContain(message);
  expect(server.requests).toEqual([]);
});

test("the factory refuses an offset", () => {
  expect(() => resumePlugin({ offset: 5, validator: '"v1"' })).toThrow("is for one call");
});

test.each([
  [{ etag: '"a"', "last-modified": OLD }, '"a"'],
  [{ etag: '"a"', "content-encoding": "identity" }, '"a"'],
  [{ etag: '"a"', "content-encoding": "br" }, undefined],
  [{ "last-modified": OLD, date: "Mon, 01 Jan 2024 00:01:00 GMT" }, OLD],
  [{ "last-modified": OLD }, undefined],
])("the validator of %j is %s", (headers, validator) => {
  expect(resumeValidatorOf(new Response(null, { headers }))).toBe(validator);
});
