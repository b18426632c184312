// The response that a caller gets from the store.
import { toFetch } from "callapi";
import { describe, expect, test, vi } from "vitest";
import { caching, control, spiedStore, wait } from "#test/cache";

describe("a range", () => {
  const WHOLE = [200, { "content-length": "10" }, "0123456789"];
  const part = (range, body = "2345") => [206, { "content-range": range }, body];

  async function rangeOf(stored, range) {
    const { api } = caching([stored, [200, {}, "network"]]);
    await api("/", { headers: stored[0] === 206 ? { range: "bytes=2-5" } : {} });
    const { data, response } = await api("/", { headers: { range } });
    const { status, statusText, headers } = response;
    return {
      data,
      status,
      statusText,
      range: headers.get("content-range"),
      size: headers.get("content-length"),
    };
  }

  test.each([
    [WHOLE, "bytes=0-0", "0", "0-0/10"],
    [WHOLE, "Bytes=2-4", "234", "2-4/10"],
    [WHOLE, "bytes=7-", "789", "7-9/10"],
    [WHOLE, "bytes=08-99", "89", "8-9/10"],
    [WHOLE, "bytes=-99", "0123456789", "0-9/10"],
    [part("bytes 2-5/10"), "bytes=2-5", "2345", "2-5/10"],
    [part("bytes 2-5/10"), "bytes=3-4", "34", "3-4/10"],
    [part("bytes 12-15/16"), "bytes=-2", "45", "14-15/16"],
  ])("of %j that is %s comes from the store", async (stored, asked, data, range) => {
    expect(await rangeOf(stored, asked)).toEqual({
      data,
      status: 206,
      statusText: "Partial Content",
      range: `bytes ${range}`,
      size: `${data.length}`,
    });
  });

  test.each([
    [WHOLE, "bytes=10-"],
    [WHOLE, "bytes=5-4"],
    [WHOLE, "bytes=-"],
    [WHOLE, "bytes=0-1,3-4"],
    [WHOLE, "kilobytes=0-1"],
    [[200, { "content-encoding": "gzip" }, "0123"], "bytes=0-1"],
    [[203, { "content-range": "bytes 2-5/10" }, "2345"], "bytes=2-3"],
    [part("bytes 2-5/10"), "bytes=1-3"],
    [part("bytes 2-5/10"), "bytes=3-6"],
    [part("bytes 2-5/10"), undefined],
    [part("bytes 2-5/*"), "bytes=2-3"],
    [part("bytes 2-6/10"), "bytes=2-3"],
    [part("bytes 2-5/10 x"), "bytes=2-3"],
    [part("kilobytes 2-5/10"), "bytes=2-3"],
    [[206, {}, "2345"], "bytes=2-3"],
  ])("of %j that is %s comes from the network", async (stored, asked) => {
    expect((await rangeOf(stored, asked)).data).toBe("network");
  });
});

describe("a hit", () => {
  async function hitOf(reply, options) {
    const { api, fetch } = caching([reply], { store: spiedStore() });
    await api("/");
    const result = await api("/", options);
    expect(fetch.calls).toHaveLength(1);
    return result;
  }

  test("lacks the headers of the connection, cookies, and those that no-cache names", async () => {
    const gone = ["keep-alive", "te", "transfer-encoding", "upgrade", "proxy-authenticate", "set-cookie2"];
    const kept = ["keep-alive-x", "x-te"];
    const { response } = await hitOf([
      200,
      {
        ...Object.fromEntries([...gone, ...kept, "x-hop", "x-a", "x-b"].map((name) => [name, "1"])),
        ...control('no-cache="X-A, x-b"', { connection: "close, X-Hop" }),
      },
    ]);
    expect([...response.headers.keys()]).toEqual(["age", "cache-control", "content-type", ...kept]);
  });

  test.each([
    ["text with a byte-order mark", [0xef, 0xbb, 0xbf, 0x61]],
    ["text that begins almost like one", [0xef, 0xbb, 0xbe]],
    ["other such text", [0xef, 0xba, 0xbf]],
    ["more such text", [0xee, 0xbb, 0xbf]],
    ["a long body that is no text", Array.from({ length: 20_000 }, (_, index) => index % 251)],
  ])("has the very bytes of %s", async (_, bytes) => {
    const { data } = await hitOf([200, {}, Uint8Array.from(bytes)], { responseType: "arrayBuffer" });
    expect(Buffer.from(data).equals(Buffer.from(bytes))).toBe(true);
  });

  test("for a HEAD has no body", async () => {
    expect((await hitOf([200], { method: "HEAD", resultMode: "fetchApi" })).body).toBeNull();
  });

  test.each([{ resultMode: "fetchApi" }, { resultMode: "onlyResponse" }, { cloneResponse: true }])(
    "that is handed over with %j is a real Response, which native code can take",
    async (options) => {
      const result = await hitOf([200], options);
      expect(Object.getPrototypeOf(result.response ?? result)).toBe(Response.prototype);
    },
  );

  /** What a middleware outside the cache makes of a miss and of a hit. */
  async function seenBy(inspect, reply = [200, { "content-type": "application/json" }, '{"a":1}']) {
    const seen = [];
    const fetchMiddleware = (context) => async (url, init) => {
      seen.push(await inspect(await context.fetchImpl(url, init)));
      return new Response();
    };
    const { api } = caching([reply], {}, { fetchMiddleware, redirect: "manual" });
    await api("/");
    await api("/");
    return { miss: seen[0], hit: seen[1] };
  }

  test.each([
    ["text", (response) => response.text(), '{"a":1}'],
    ["json", (response) => response.json(), { a: 1 }],
    ["arrayBuffer", async (response) => (await response.arrayBuffer()).byteLength, 7],
    ["bytes", async (response) => (await response.bytes()).length, 7],
    ["blob", async (response) => (await response.blob()).type, "application/json"],
    ["body", (response) => new Response(response.body).text(), '{"a":1}'],
    ["clone", async (response) => (await response.clone().json()).a + (await response.json()).a, 2],
    ["bodyUsed", (response) => response.text().then(() => response.bodyUsed), true],
    ["class", (response) => response instanceof Response, true],
    [
      "state",
      ({ bodyUsed, redirected, type }) => ({ bodyUsed, redirected, type }),
      { bodyUsed: false, redirected: false, type: "default" },
    ],
  ])("has the %s of a Response, as a miss has", async (_, inspect, expected) => {
    expect(await seenBy(inspect)).toEqual({ miss: expected, hit: expected });
  });

  test("gives its form", async () => {
    const reply = [200, {}, new URLSearchParams({ a: "1" })];
    const fieldOf = async (response) => (await response.formData()).get("a");
    expect(await seenBy(fieldOf, reply)).toEqual({ miss: "1", hit: "1" });
  });

  test.each([
    [299, true],
    [300, false],
  ])("with the status %i has ok: %s", async (status, ok) => {
    expect(await seenBy((response) => response.ok, [status, control("max-age=9")])).toEqual({
      miss: ok,
      hit: ok,
    });
  });

  test("is read as the type that a middleware has given it", async () => {
    const fetchMiddleware = (context) => async (url, init) => {
      const response = await context.fetchImpl(url, init);
      response.headers.set("content-type", "application/json");
      return response;
    };
    const { api } = caching([[200, {}, "[1]"]], {}, { responseType: undefined });
    await api("/");
    expect((await api("/", { fetchMiddleware })).data).toEqual([1]);
  });
});

test("only-if-cached gives a 504 that says why", async () => {
  const { response } = await caching().api("/a", { cache: "only-if-cached" });
  expect(response).toMatchObject({
    status: 504,
    statusText: "Not cached",
    url: "http://h/a",
    redirected: false,
  });
});

describe("a body that comes in parts", () => {
  /** Sends "ab", "cd" and "ef", `ms` apart, and then ends or fails. */
  function inParts(ms, { failure, cancel } = {}) {
    const parts = ["ab", "cd", "ef"];
    async function pull(controller) {
      if (ms && parts.length < 3) await new Promise((resolve) => setTimeout(resolve, ms));
      if (parts.length) controller.enqueue(new TextEncoder().encode(parts.shift()));
      else if (failure) controller.error(failure);
      else controller.close();
    }
    return [200, {}, new ReadableStream({ pull, cancel }, { highWaterMark: 0 })];
  }

  test.each([
    [{ cache: { maxEntryBytes: 6 } }, "hit abcdef"],
    [{ cache: { maxEntryBytes: 5 } }, "miss 2"],
    [{ cache: { maxEntryBytes: 1 } }, "miss 2"],
  ])("arrives whole with %j, and the next call is a %s", async (options, next) => {
    const { get } = caching([() => inParts(0), [200]]);
    expect({ first: await get("/", options), next: await get() }).toEqual({ first: "miss abcdef", next });
  });

  test.each([
    [6, "hit abcdef"],
    [5, "miss abcdef"],
  ])("with a Content-Length of 6 and a limit of %i is next a %s", async (maxEntryBytes, next) => {
    const { get } = caching([[200, { "content-length": "6" }, "abcdef"]], { maxEntryBytes });
    await get();
    expect(await get()).toBe(next);
  });

  test("and breaks is a failure of the network, and is not stored", async () => {
    const { get } = caching([() => inParts(0, { failure: new Error("reset") }), [200]]);
    expect({ first: await get(), next: await get() }).toEqual({ first: "undefined network", next: "miss 2" });
  });

  test("is not stored for a call that asks for a stream", async () => {
    const { api, get } = caching([() => inParts(0), [200]]);
    const { data } = await api("/", { responseType: "stream" });
    expect({ text: await new Response(data).text(), next: await get() }).toEqual({
      text: "abcdef",
      next: "miss 2",
    });
  });

  describe("slowly, to toFetch,", () => {
    async function start(reply, settings) {
      const client = caching([reply, [200]], settings);
      const answered = vi.fn();
      toFetch(client.api)("http://h/").then(answered);
      await wait(0.05);
      return { ...client, response: answered.mock.lastCall[0] };
    }

    test.each([
      [6, "hit abcdef"],
      [5, "miss 2"],
    ])("is handed over after 50 ms, and with a limit of %i is next a %s", async (maxEntryBytes, next) => {
      const { response, get } = await start(() => inParts(100), { maxEntryBytes });
      const [text] = await Promise.all([response.text(), wait(1)]);
      expect({ text, next: await get() }).toEqual({ text: "abcdef", next });
    });

    test("is stored as it came, whatever the reader does to its chunks", async () => {
      const { response, get } = await start(() => inParts(100));
      await Promise.all([
        response.body.pipeTo(new WritableStream({ write: (chunk) => void chunk.fill(0) })),
        wait(1),
      ]);
      expect(await get()).toBe("hit abcdef");
    });

    test("is not stored if it breaks", async () => {
      const { response, get } = await start(() => inParts(100, { failure: new Error("reset") }));
      await Promise.all([expect(response.text()).rejects.toThrow("reset"), wait(1)]);
      expect(await get()).toBe("miss 2");
    });

    test("is not stored if the reader cancels it, which frees the connection", async () => {
      const cancel = vi.fn();
      const { response, get } = await start(() => inParts(100, { cancel }));
      await response.body.cancel("enough");
      await wait(1);
      expect({ cancels: cancel.mock.calls, next: await get() }).toEqual({
        cancels: [["enough"]],
        next: "miss 2",
      });
    });

    test("is not stored if its URL is written to meanwhile", async () => {
      const { response, get, api } = await start(() => inParts(100));
      await api.put("/");
      await Promise.all([response.text(), wait(1)]);
      expect(await get()).toBe("miss 3");
    });
  });
});
