// Runs one case under a small heap, and prints its result and the most memory that the process took.
import { createHash } from "node:crypto";
import { getEventListeners } from "node:events";
import { createFetchClient, delay, onAbort } from "callapi";
import {
  cachePlugin,
  camelToSnakeCase,
  loggerPlugin,
  paginatePlugin,
  rateLimitPlugin,
  resumePlugin,
  snakeToCamelCase,
  streamPlugin,
  transformPlugin,
} from "callapi/plugins";
import { undiciFetch } from "callapi/undici";

const [baseURL, transport, name] = process.argv.slice(2);
const logged = [];

const api = createFetchClient({
  baseURL,
  customFetchImpl: transport === "undici" ? undiciFetch() : undefined,
  maxResponseSize: 2 ** 24,
  throwOnError: true,
  resultMode: "onlyData",
  plugins: [
    cachePlugin(),
    streamPlugin(),
    transformPlugin({ request: camelToSnakeCase, response: snakeToCamelCase }),
    loggerPlugin({ mode: "verbose", logger: (line) => logged.push(line.length) }),
  ],
});

async function sizeOf(chunks) {
  let size = 0;
  for await (const chunk of chunks) size += chunk.length;
  return size;
}

function gibibyte() {
  let chunks = 0;
  return new ReadableStream({
    pull: (controller) =>
      chunks++ < 2 ** 14 ? controller.enqueue(new Uint8Array(2 ** 16).fill(1)) : controller.close(),
  });
}

let progress = 0;
function onProgress({ event }) {
  progress = event.progress;
}

async function untilClosed() {
  for (let pass = 0; pass < 100; pass++) {
    await delay(20).then(globalThis.gc);
    if ((await api("/pouring", { cache: false })) === 0) return "its connection closed";
  }
}

const cases = {
  "an endless body": () => api("/endless"),
  "an endless body, at the default limit": () => api("/endless", { maxResponseSize: null }),
  "a gzip bomb": () => api("/bomb"),
  "an endless SSE line": async () => sizeOf(await api("/endless", { responseType: "sse" })),
  "a redirect loop": () => api("/loop"),
  "a redirect loop with an API key": () => api("/loop", { auth: { type: "ApiKey", value: "k" } }),

  async "JSON nested 100,000 deep"() {
    let depth = 0;
    for (let node = await api("/deep"); node.inNer; node = node.inNer) depth++;
    return `depth ${depth}, ${logged.filter((length) => length < 1000).length} short lines`;
  },

  async "JSON with __proto__ keys"() {
    const data = await api("/proto");
    return `${JSON.stringify(data)} ${data.isAdmin} ${{}.isAdmin} ${{}.is_admin}`;
  },

  async "a full queue"() {
    const limited = api.create({
      plugins: () => [rateLimitPlugin({ maxRequests: 1, perMilliseconds: 60_000, maxQueue: 1000 })],
    });
    const leave = new AbortController();
    for (let call = 0; call <= 1000; call++) limited("/proto", { signal: leave.signal, throwOnError: false });

    for (let call = 0; call < 20_000; call++) await limited("/proto", { throwOnError: false });
    return limited("/proto").finally(() => leave.abort());
  },

  async "a large response dropped unread"() {
    await api("/gibibyte", { resultMode: "fetchApi", cache: false }).then(() => {});
    return untilClosed();
  },

  async "a stream that is read only after a collection"() {
    const stream = await api("/deep", { responseType: "stream" });
    for (let pass = 0; pass < 5; pass++) await delay(20).then(globalThis.gc);
    return `${await sizeOf(stream)} bytes`;
  },

  async "a stream whose request's signal leads back to it"() {
    const { signal } = new AbortController();
    const fetchMiddleware = (ctx) => async (url, init) => {
      const response = await ctx.fetchImpl(url, init);
      onAbort(init.signal, () => response);
      return response;
    };

    await api("/proto", { responseType: "stream", cache: false, signal, fetchMiddleware }).then(sizeOf);
    for (let pass = 0; pass < 100 && getEventListeners(signal, "abort").length; pass++)
      await delay(20).then(globalThis.gc);
    return `${getEventListeners(signal, "abort").length} listeners`;
  },

  async "a stream that is aborted only after a collection"() {
    const leave = new AbortController();
    const reader = (await api("/endless", { responseType: "stream", signal: leave.signal })).getReader();

    for (let pass = 0; pass < 5; pass++) await delay(20).then(globalThis.gc);
    leave.abort(new Error("left"));
    while (!(await reader.read()).done);
  },

  async "100,000 items, page by page"() {
    const heaps = [];
    let count = 0;

    for await (const _ of api.create({ plugins: () => [paginatePlugin()] }).paginate("/items")) {
      if (++count % 20_000) continue;
      await delay(20).then(globalThis.gc);
      heaps.push(process.memoryUsage().heapUsed / 2 ** 20);
    }
    return `${count} items, and the heap ${heaps.at(-1) - heaps[0] < 3 ? "stayed flat" : `went ${heaps}`}`;
  },

  async "1 GiB that is cut 20 times"() {
    const hash = createHash("sha256");
    const options = { plugins: [resumePlugin({ delay: 10 })], onResponseStream: onProgress };
    for await (const chunk of await api("/cut", { ...options, responseType: "stream" })) hash.update(chunk);

    const { cuts, sha } = await api("/cut/facts", { cache: false });
    return `${cuts} cuts, the ${hash.digest("hex") === sha ? "right" : "wrong"} hash, ${progress}%`;
  },

  async "a resumable response dropped unread"() {
    await api("/tagged", { resultMode: "fetchApi", cache: false, plugins: [resumePlugin()] }).then(() => {});
    return untilClosed();
  },

  "1 GiB down": async () =>
    `${await sizeOf(await api("/gibibyte", { responseType: "stream", onResponseStream: onProgress }))} bytes, ${progress}%`,
  "1 GiB up": async () =>
    `${await api.post("/count", { body: gibibyte(), onRequestStream: onProgress })} bytes, ${progress}%`,
};

const result = await cases[name]().catch(
  (error) => `${error.name}: ${error.message} ${error.cause?.message ?? ""}`,
);
console.log(JSON.stringify({ result, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) }));
