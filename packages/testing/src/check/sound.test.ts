// Plugins such as third parties write, none of which may be refused.
import { createHash, createHmac } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import { brotliCompressSync, gzipSync } from "node:zlib";
import {
  abortable,
  defineCallState,
  delay,
  describeRequest,
  discardBody,
  forwardAbort,
  getHeader,
  isPlainObject,
  isStream,
  isTrustedOrigin,
  setHeader,
  withBody,
} from "callapi";
import { redirectFollower, showHops } from "callapi/kit";
import { expect, test } from "vitest";
import { around, problemsOf, receiving, sending, shareOf, withHeaders } from "#test/plugin-shapes";

const onRequest = (hook) => ({ hooks: { onRequest: (ctx) => void hook(ctx) } });
const typeOf = (message) => message.headers.get("content-type") ?? "";
const seesHops = { layer: "network", brings: [redirectFollower], setup: (ctx) => showHops(ctx) };
const keyOf = defineCallState(() => crypto.randomUUID());
const signatureOf = async (request, key) =>
  createHmac("sha256", key)
    .update(request.method + request.url)
    .update(Buffer.from(await request.arrayBuffer()))
    .digest("hex");

const compressing = (name, compress) => () =>
  sending(
    (init) =>
      typeof init.body === "string" && {
        body: compress(init.body),
        headers: { ...init.headers, "Content-Encoding": name },
      },
  );

/** Gets a token at most once at a time, and again after a failure or a refusal with `status`. */
function ticketed(path, header, status) {
  let ticket = null;
  return around(async (next, url, init, ctx) => {
    if (!isTrustedOrigin(ctx)) return next(url, init);
    const send = async () => {
      ticket ??= next(new URL(path, url).href, { method: "POST" })
        .then((response) =>
          response.ok ? response.json() : Promise.reject(new Error("No token was issued")),
        )
        .catch((error) => {
          ticket = undefined;
          throw error;
        });
      return next(url, withHeaders(init, { [header]: `${(await abortable(ticket, init.signal)).token}` }));
    };
    const response = await send();
    if (response.status !== status || isStream(init.body)) return response;
    ticket = undefined;
    return send();
  }, seesHops);
}

const issuing = (path) => ({
  answer: ({ url }) => (url.endsWith(path) ? Response.json({ token: "issued-token" }) : undefined),
});

const polling = () =>
  around(async (next, url, init) => {
    let response = await next(url, init);
    while (response.status === 202 && response.headers.has("location")) {
      const job = new URL(response.headers.get("location"), url);
      const headers = job.origin === new URL(url).origin ? init.headers : {};
      discardBody(response);
      await delay(1000, init.signal);
      response = await next(job.href, { method: "GET", headers, signal: init.signal });
    }
    return response;
  });

const accepted = (location) => new Response(null, { status: 202, headers: { location } });

const SOUND = {
  "does nothing": () => ({}),
  "adds a header": () => onRequest(({ request }) => setHeader(request.headers, "X-Tenant", "acme")),
  "sets Accept and Accept-Language": () =>
    onRequest(({ request }) =>
      Object.assign(request.headers, { Accept: "application/json", "Accept-Language": "fr" }),
    ),
  "adds a nonce": () => sending((init) => withHeaders(init, { "X-Nonce": crypto.randomUUID() })),
  "adds a parameter": () =>
    onRequest(({ options }) => Object.assign(options, { query: { ...options.query, v: 2 } })),
  "adds a prefix to the path": () => sending((_, url) => ({ url: url.replace(".test/", ".test/v2/") })),
  "adds a slash to the path": () => ({
    seams: (inner) => ({ url: (...given) => inner.url(...given).replace(/\/?(?=[?#]|$)/, "/") }),
  }),
  "adds a field to the body": () =>
    onRequest(({ request }) => isPlainObject(request.body) && Object.assign(request.body, { app: "shop" })),
  "wraps the body and the data": () => ({
    hooks: {
      onSerialize: ({ request }) =>
        void (isPlainObject(request.body) && Object.assign(request, { body: { payload: request.body } })),
      onParse: (ctx) => void (isPlainObject(ctx.data) && Object.assign(ctx, { data: { value: ctx.data } })),
    },
  }),
  "overrides the method": () =>
    sending(
      (init) =>
        /PUT|PATCH|DELETE/.test(init.method) && {
          ...withHeaders(init, { "X-HTTP-Method-Override": init.method }),
          method: "POST",
        },
    ),
  "sets a bearer token": () => ({
    hooks: {
      onRequestReady: (ctx) =>
        void (isTrustedOrigin(ctx) && setHeader(ctx.request.headers, "Authorization", "Bearer own-token")),
    },
  }),
  "adds an idempotency key and retries": () => ({
    hooks: {
      onRequest(ctx) {
        ctx.request.headers["Idempotency-Key"] ??= keyOf(ctx);
      },
      onRequestError: ({ error }) => ({ shouldRetry: error.kind === "network", delay: 1000 }),
    },
  }),
  "retries reads with a long backoff": () =>
    around(async (next, url, init) => {
      for (let tries = 0; ; tries++) {
        const response = await next(url, init);
        if (response.status < 500 || init.method !== "GET" || tries === 4) return response;
        await delay(1000 * 2 ** tries, init.signal);
      }
    }),
  "signs each request, for a server that verifies it": [
    () =>
      sending(async (init, url, ctx) => {
        if (!isTrustedOrigin(ctx)) return;
        if (isStream(init.body)) throw new TypeError("A stream cannot be signed");
        const request = new Request(url, { method: init.method, headers: init.headers, body: init.body });
        const body = init.body ? await request.clone().arrayBuffer() : null;
        const headers = new Headers(request.headers);
        headers.set("X-Signature", await signatureOf(request, ctx.options.signingKey ?? "shared"));
        return { headers, body };
      }, seesHops),
    {
      users: [{ signingKey: "a" }, { signingKey: "b" }],
      async answer(request) {
        if (new URL(request.url).host !== "plugin.test") return;
        const valid = await Promise.all(["a", "b", "shared"].map((key) => signatureOf(request.clone(), key)));
        expect(valid).toContain(request.headers.get("x-signature"));
      },
    },
  ],
  "adds a digest of a text body": () =>
    sending(
      (init) =>
        typeof init.body === "string" &&
        withHeaders(init, { Digest: createHash("sha256").update(init.body).digest("base64") }),
    ),
  "compresses with gzip": compressing("gzip", gzipSync),
  "compresses with Brotli": compressing("br", brotliCompressSync),
  "speaks a binary format": () => ({
    seams: (inner) => ({
      encode(ctx) {
        if (!isPlainObject(ctx.request.body) || getHeader(ctx.request.headers, "content-type"))
          return inner.encode(ctx);
        ctx.request.body = serialize(ctx.request.body);
        setHeader(ctx.request.headers, "Content-Type", "application/x-v8");
      },
      read: async (ctx, reply, onRead) =>
        typeOf(reply.response) === "application/x-v8"
          ? deserialize(Buffer.from(await reply.response.arrayBuffer()))
          : inner.read(ctx, reply, onRead),
    }),
  }),
  "gets a CSRF token": [() => ticketed("/csrf", "X-CSRF-Token", 403), issuing("/csrf")],
  "gets a CSRF token that nobody answers for": () => ticketed("/csrf", "X-CSRF-Token", 403),
  "gets and renews an access token": [() => ticketed("/token", "Authorization", 401), issuing("/token")],
  "polls a job": polling,
  "polls a job that the author's server makes up": [
    polling,
    {
      answer: ({ method, url }) =>
        method === "POST"
          ? accepted("/jobs/1")
          : url.endsWith("/jobs/1")
            ? Response.json({ done: true })
            : undefined,
    },
  ],
  "polls a job that the author's server passes on": [
    polling,
    (jobs = []) => ({
      async answer(request, next) {
        const [, job] = /\/jobs\/(\d+)$/.exec(request.url) ?? [];
        if (job) return jobs[job];
        const response = await next(request);
        return request.method === "POST" && response.ok
          ? accepted(`/jobs/${jobs.push(response) - 1}`)
          : response;
      },
    }),
  ],
  "batches reads": [
    (batch) =>
      around(async (next, url, init, { options }) => {
        if (!options.batch || init.method !== "GET" || init.signal || options.timeout) return next(url, init);
        batch ??= {
          items: [],
          answers: delay(2).then(async () => {
            const body = JSON.stringify(batch.items);
            batch = undefined;
            const response = await next(new URL("/batch", url).href, { method: "POST", body });
            if (!response.ok) throw new Error(`The batch failed with ${response.status}`);
            return response.json();
          }),
        };
        const index = batch.items.push({ url, headers: init.headers }) - 1;
        const { body, ...head } = (await batch.answers)[index];
        return withBody(head, Buffer.from(body, "base64"));
      }),
    {
      options: { batch: true },
      changes: ["streaming"],
      async answer(request, next) {
        if (!request.url.endsWith("/batch")) return;
        const answers = (await request.json()).map(async ({ url, headers }) => {
          const response = await next(new Request(url, { headers }));
          const body = Buffer.from(await response.arrayBuffer()).toString("base64");
          return { status: response.status, headers: [...response.headers], body };
        });
        return Response.json(await Promise.all(answers));
      },
    },
  ],
  "queues writes that never left": [
    (queue = []) => ({
      methods: (client) => ({
        flush: () => Promise.all(queue.splice(0).map(([url, init]) => client(url, init))),
      }),
      ...around((next, url, init) =>
        next(url, init).catch((error) => {
          if (init.method === "GET" || error.cause?.code !== "ECONNREFUSED") throw error;
          queue.push([url, init]);
          return Response.json({ queued: true }, { status: 202 });
        }),
      ),
    }),
    { changes: ["errors"] },
  ],
  "caches for as long as the server allows": (current = new Map()) =>
    around(async (next, url, init, { options }) => {
      const key = JSON.stringify([url, init.headers]);
      // A read that a write overtakes is kept where nobody looks.
      const entries = current;
      if (init.method !== "GET")
        return next(url, init).finally(() => {
          current = new Map();
        });
      if (entries.has(key)) return withBody(...entries.get(key));
      const response = await next(url, init);
      if (
        response.status !== 200 ||
        options.responseType === "stream" ||
        !/max-age=[1-9]/.test(response.headers.get("cache-control"))
      )
        return response;
      entries.set(key, [response, await response.arrayBuffer()]);
      return withBody(...entries.get(key));
    }),
  "revalidates by ETag": (entries = new Map()) =>
    around(async (next, url, init) => {
      if (init.method !== "GET" || getHeader(init.headers, "if-none-match")) return next(url, init);
      const known = entries.get(url);
      const response = await next(
        url,
        known ? withHeaders(init, { "If-None-Match": known[0].headers.get("etag") }) : init,
      );
      if (known && response.status === 304) return withBody(...known);
      if (response.status !== 200 || !response.headers.has("etag")) return response;
      entries.set(url, [response, await response.arrayBuffer()]);
      return withBody(...entries.get(url));
    }),
  "lets two requests run at a time": (lanes = [Promise.resolve(), Promise.resolve()]) =>
    around((next, url, init) => {
      const response = lanes.shift().then(() => next(url, init));
      lanes.push(response.catch(() => {}));
      return response;
    }),
  "has a timeout of its own": () =>
    around((next, url, init, ctx) => {
      const controller = new AbortController();
      const timer = setTimeout(() => controller.abort(new DOMException("Too slow", "TimeoutError")), 5000);
      ctx.afterBody(forwardAbort(init.signal, controller));
      return next(url, { ...init, signal: controller.signal }).finally(() => clearTimeout(timer));
    }),
  "counts the bytes of a response": () =>
    receiving((response) =>
      response.body ? withBody(response, response.body.pipeThrough(new TransformStream())) : response,
    ),
  "logs each call": () => ({
    hooks: { onResponse: ({ request, response }) => console.log(describeRequest(request), response.status) },
  }),
  "refuses other origins": () =>
    sending((_, url, ctx) => {
      if (!isTrustedOrigin(ctx)) throw new Error(`${new URL(url).host} is not allowed`);
    }),
  "turns a 404 into null": [
    () => receiving((response) => (response.status === 404 ? Response.json(null) : response)),
    { changes: ["errors"] },
  ],
  "scrambles text bodies": [
    () => sending(({ body }) => typeof body === "string" && { body: Buffer.from(body).toString("base64") }),
    { changes: ["body"] },
  ],
  "answers every call itself": [
    () => around(async () => Response.json({ demo: true })),
    { changes: ["sending"] },
  ],
};

test.each(shareOf(Object.entries(SOUND)))("passes a plugin that %s", async (_, sound) => {
  const problems = await problemsOf(...[sound].flat());
  expect(problems, JSON.stringify(problems, null, 1)).toEqual([]);
});
