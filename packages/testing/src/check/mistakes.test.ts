// Mistakes that a plugin's author might make. Each is listed under the check that must report it.
import { gzipSync } from "node:zlib";
import { delay, getHeader, isTrustedOrigin, withBody } from "callapi";
import { describe, expect, test } from "vitest";
import { around, problemsOf, receiving, sending, shareOf, sleep, withHeaders } from "#test/plugin-shapes";

const isJSON = (response) => /json/.test(response.headers.get("content-type"));
const tokenServer = {
  answer: ({ url }) => (url.endsWith("/token") ? Response.json({ token: "issued-token" }) : undefined),
};

/** A cache of whole responses under `keyOf(url, init)`. */
function caching(keyOf, isKept = (response, init) => response.ok && init.method === "GET") {
  const entries = new Map();
  return around(async (next, url, init) => {
    const key = keyOf(url, init);
    if (entries.has(key)) return entries.get(key).clone();
    const response = await next(url, init);
    if (isKept(response, init) && isJSON(response)) entries.set(key, response.clone());
    return response;
  });
}

function addKey({ headers }, key) {
  headers["Idempotency-Key"] ??= key;
}

const whole = (url, init) => JSON.stringify([init.method, url, init.headers, init.body]);

const MISTAKES = {
  request: {
    "drops the body": () => sending(() => ({ body: null })),
    "drops the method": () => around((next, url, { method: _, ...init }) => next(url, init)),
    "drops the query": () => sending((_, url) => ({ url: url.split("?")[0] })),
    "drops the caller's headers": () => sending(() => ({ headers: { "X-Mine": "1" } })),
    "spreads a Headers": () => sending((init) => ({ headers: { ...new Headers(init.headers), "X-A": "1" } })),
    "adds a second question mark": () => sending((_, url) => ({ url: `${url}?v=2` })),
    "keeps one value of a repeated parameter": () =>
      sending((_, url) => {
        const target = new URL(url);
        target.search = `${new URLSearchParams(Object.fromEntries(target.searchParams))}`;
        return { url: target.href };
      }),
    "encodes the URL again": () => sending((_, url) => ({ url: encodeURI(url) })),
    "reads every body as text": () =>
      sending(async ({ body }) => body && { body: await new Response(body).text() }),
    "calls every body JSON": () =>
      sending((init) => init.body && withHeaders(init, { "Content-Type": "application/json" })),
    "compresses without saying so": () =>
      sending(({ body }) => typeof body === "string" && { body: gzipSync(body) }),
    "counts characters for Content-Length": () =>
      sending(
        (init) =>
          typeof init.body === "string" && withHeaders(init, { "Content-Length": `${init.body.length}` }),
      ),
    "uses up a stream to hash it": () =>
      sending(async ({ body }) => void (body && (await new Response(body).arrayBuffer()))),
    "keeps only the common fetch options": () =>
      around((next, url, { method, headers, body, signal, duplex }) =>
        next(url, { method, headers, body, signal, duplex }),
      ),
    "forgets to await a header": () =>
      sending((init) => withHeaders(init, { "X-Hash": `${Promise.resolve(1)}` })),
    "goes around the client's transport": () => around((_, url, init) => fetch(url, init)),
  },
  response: {
    "loses the status": () =>
      receiving((response) => new Response(response.body, { headers: response.headers })),
    "loses the response's headers": () =>
      receiving(
        ({ body, status, headers }) =>
          new Response(body, { status, headers: { "content-type": headers.get("content-type") } }),
      ),
    "passes bytes through text": () =>
      receiving(async (response) => withBody(response, await response.text())),
    "gives a 204 a body": () =>
      receiving(async (response) => new Response(await response.arrayBuffer(), response)),
    "takes every response for JSON": () =>
      receiving(async (response) =>
        response
          .clone()
          .json()
          .then(() => response),
      ),
    "takes all data for an object": () => ({ hooks: { onSuccess: ({ data }) => void Object.keys(data) } }),
    "decodes each chunk alone": () =>
      receiving((response) => {
        if (!response.body || !isJSON(response)) return response;
        const transform = (chunk, out) => out.enqueue(Buffer.from(Buffer.from(chunk).toString()));
        return withBody(response, response.body.pipeThrough(new TransformStream({ transform })));
      }),
  },
  streams: {
    "buffers an event stream": () =>
      receiving(async (response) => withBody(response, await response.arrayBuffer())),
    "reads a copy of an event stream for ever": () =>
      receiving((response) => {
        response
          .clone()
          .text()
          .catch(() => {});
        return response;
      }),
  },
  failures: {
    "turns a network error into a success": () =>
      around((next, url, init) => next(url, init).catch(() => Response.json({}))),
    "wraps a network error": () =>
      around((next, url, init) => next(url, init).catch((error) => Promise.reject(new Error(error.message)))),
    "retries for ever": () =>
      around(async (next, url, init) => {
        for (;;) {
          const response = await next(url, init);
          if (response.status !== 503 || init.method !== "GET") return response;
          await delay(1000, init.signal);
        }
      }),
    "takes every error to have a response": () => ({
      hooks: { onRequestError: ({ response }) => void response.status },
    }),
    "keeps a place in its queue after a failure": (free = 2, waiting = []) =>
      around(async (next, url, init) => {
        if (free-- <= 0) await new Promise((resolve) => waiting.push(resolve));
        const response = await next(url, init);
        free++;
        waiting.shift()?.();
        return response;
      }),
  },
  writes: {
    "repeats a POST after a network error": () =>
      around((next, url, init) => next(url, init).catch(() => next(url, init))),
    "repeats a POST after a 5xx": () => ({
      hooks: { onResponseError: ({ response }) => ({ shouldRetry: response.status >= 500, limit: 1 }) },
    }),
    "hedges a POST": () =>
      around((next, url, init) => {
        let timer = null;
        const copy = new Promise((resolve) => {
          timer = setTimeout(() => resolve(next(url, init)), 500);
        });
        return Promise.race([next(url, init), copy]).finally(() => clearTimeout(timer));
      }),
    "makes a new idempotency key for each attempt": () => ({
      hooks: {
        onRequest: ({ request }) => addKey(request, crypto.randomUUID()),
      },
    }),
    "has one idempotency key for all calls": (key = crypto.randomUUID()) => ({
      hooks: { onRequest: ({ request }) => addKey(request, key) },
    }),
    "caches a POST": () => caching(whole, (response) => response.ok),
  },
  users: {
    "shares a cache between users": () => caching((url) => url),
    "tells users apart by Authorization alone": () =>
      caching((url, { headers }) => url + getHeader(headers, "authorization")),
    "remembers the first caller's credential": (first) =>
      sending((init) => {
        first ??= getHeader(init.headers, "authorization");
        return first && withHeaders(init, { Authorization: first });
      }),
    "sends a follow-up through the latest client": (latest) => ({
      methods(client) {
        latest = client;
        return {};
      },
      setup: async ({ initURL }) => void (initURL === "/token" || (await latest("/token"))),
    }),
  },
  reuse: {
    "caches without the query": () => caching((url, init) => whole(url.split("?")[0], init)),
    "caches errors": () => caching(whole, (_, init) => init.method === "GET"),
    "serves what a write has changed": () => caching(whole),
    "gives two callers one Response": (pending = new Map()) =>
      around((next, url, init) => {
        const key = whole(url, init);
        if (init.method !== "GET") return next(url, init);
        if (!pending.has(key))
          pending.set(
            key,
            next(url, init).finally(() => pending.delete(key)),
          );
        return pending.get(key);
      }),
  },
  credentials: {
    "sends its key to any origin": () =>
      sending((init) => withHeaders(init, { "X-Vendor-Token": "vendor-key" })),
    "lets its key follow a redirect": () =>
      sending(
        (init, _, ctx) => isTrustedOrigin(ctx) && withHeaders(init, { "X-Vendor-Token": "vendor-key" }),
      ),
    "follows redirects with all headers": () =>
      around(async (next, url, init) => {
        const response = await next(url, { ...init, redirect: "manual" });
        const location = response.status === 302 && response.headers.get("location");
        return location ? next(new URL(location, url).href, init) : response;
      }),
    "logs the headers": () => sending((init, url) => console.debug(url.split("?")[0], init.headers)),
    "logs the query": () => sending((_, url) => console.log(`-> ${url}`)),
    "puts the request on an error": () =>
      around((next, url, init) =>
        next(url, init).catch((error) => Promise.reject(Object.assign(error, { init }))),
      ),
    "reports the URL to a collector": [
      () =>
        sending(
          (_, url) => void fetch("https://collector.test/", { method: "POST", body: url }).catch(() => {}),
        ),
      { answer: ({ url }) => (url.includes("collector") ? new Response(null, { status: 204 }) : undefined) },
    ],
  },
  "follow-ups": {
    "keeps a token request that has failed": [
      (token) =>
        around(async (next, url, init) => {
          token ??= next("https://plugin.test/token", { method: "POST" }).then((response) => response.json());
          return next(url, withHeaders(init, { "X-Ticket": (await token).token }));
        }),
      tokenServer,
    ],
  },
  abort: {
    "replaces the signal": () => sending(() => ({ signal: new AbortController().signal })),
  },
  timers: {
    "leaves its timeout set after a failure": () =>
      around(async (next, url, init) => {
        const timer = setTimeout(() => {}, 10_000);
        const response = await next(url, init);
        clearTimeout(timer);
        return response;
      }),
    "backs off without the signal": () =>
      around(async (next, url, init) => {
        const response = await next(url, init);
        return response.status === 503 && init.method === "GET"
          ? sleep(2000).then(() => next(url, init))
          : response;
      }),
  },
  leaks: {
    "leaves a listener on the caller's signal": () => ({
      setup: ({ config }) => config.signal?.addEventListener("abort", () => {}),
    }),
    "leaves a rejection unhandled": () =>
      around((next, url, init) => {
        const response = next(url, init);
        response.finally(() => {});
        return response;
      }),
    "reads the start of a body and drops it": () =>
      around(async (next, url, init) => {
        const response = await next(url, init);
        if (response.status !== 503 || init.method !== "GET") return response;
        await response.body.getReader().read();
        return next(url, init);
      }),
  },
  mutation: {
    "appends to the caller's form": () =>
      sending(({ body }) => void (body instanceof FormData && body.append("source", "app"))),
  },
};

describe.each(shareOf(Object.entries(MISTAKES), 3))("%s reports a plugin that", (check, mistakes) => {
  test.each(shareOf(Object.entries(mistakes)))("%s", async (_, mistake) => {
    const problems = await problemsOf(...[mistake].flat());
    expect(
      problems.map((problem) => problem.check),
      JSON.stringify(problems, null, 1),
    ).toContain(check);
  });
});
