// More mistakes, by the job that the plugin does. Several are kinds that other clients' issue trackers report.
import { createHash } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import { abortable, delay, getHeader, isPlainObject, isStream, isTrustedOrigin, withBody } from "callapi";
import { expect, test } from "vitest";
import { around, problemsOf, receiving, sending, shareOf, withHeaders } from "#test/plugin-shapes";

const hook = (name, run) => ({ hooks: { [name]: (ctx) => void run(ctx) } });
const isJSON = (response) => /json/.test(response.headers.get("content-type"));
const tokenServer = (issued = 0) => ({
  answer: ({ url }) =>
    url.endsWith("/token") ? Response.json({ token: `issued-token-${++issued}` }) : undefined,
});

async function tokenFrom(next, signal) {
  const response = await next("https://plugin.test/token", { method: "POST", signal });
  if (!response.ok) throw new Error("No token was issued");
  return (await response.json()).token;
}

const bearing = (init, token) => {
  const headers = new Headers(init.headers);
  headers.set("authorization", `Bearer ${token}`);
  return { ...init, headers };
};

/** Runs `handle` for requests that may have a credential, and passes the others on. */
const atHome = (handle) =>
  around((next, url, init, ctx) => (isTrustedOrigin(ctx) ? handle(next, url, init, ctx) : next(url, init)));

const mapKeys = (value, rename) =>
  value && typeof value === "object"
    ? Object.fromEntries(Object.entries(value).map(([key, part]) => [rename(key), mapKeys(part, rename)]))
    : value;

const MISTAKES = {
  "a tracer drops the headers of a call to another origin": () =>
    sending((init, _, ctx) =>
      isTrustedOrigin(ctx) ? withHeaders(init, { "X-Trace": "1" }) : { headers: {} },
    ),
  "a tracer's baggage grows from call to call": (baggage = []) =>
    sending((init) => withHeaders(init, { Baggage: `${baggage.push("app=shop") && baggage}` })),
  "a timer writes to the headers of a response": () =>
    receiving((response) => {
      response.headers.set("x-took", "1");
      return response;
    }),
  "a capture makes a Request of the call, and so uses up its body": () =>
    sending(async (init, url) => void (await new Request(url, init).text())),
  "a case converter makes objects of arrays": () =>
    hook(
      "onParse",
      (ctx) => isPlainObject(ctx.data) && Object.assign(ctx, { data: mapKeys(ctx.data, (key) => key) }),
    ),
  "a cleaner drops every falsy parameter": () =>
    hook("onRequest", ({ options }) => {
      options.query = Object.fromEntries(Object.entries(options.query ?? {}).filter(([, value]) => value));
    }),
  "an enricher spreads any body": () =>
    hook(
      "onRequest",
      ({ request }) =>
        typeof request.body === "object" &&
        request.body &&
        Object.assign(request, { body: { ...request.body, app: 1 } }),
    ),
  "an unwrapper takes any data for an envelope": () =>
    hook("onParse", (ctx) => Array.isArray(ctx.data) && Object.assign(ctx, { data: ctx.data[0] })),
  "a path normaliser joins double slashes in the query too": () =>
    sending((_, url) => ({ url: url.replace(/(?<!^https:)\/{2,}/g, "/") })),
  "a cache buster replaces the query": () =>
    sending(
      (init, url) => init.method === "GET" && { url: Object.assign(new URL(url), { search: "_=1" }).href },
    ),
  "a compressor compresses what is already compressed": () =>
    sending(
      (init) =>
        ArrayBuffer.isView(init.body) && {
          ...withHeaders(init, { "Content-Encoding": "gzip" }),
          body: gzipSync(init.body),
        },
    ),
  "a decompressor undoes what fetch has undone": () =>
    receiving(async (response) =>
      response.headers.get("content-encoding") === "gzip"
        ? withBody(response, gunzipSync(await response.arrayBuffer()))
        : response,
    ),
  "an encoder sends the whole buffer behind a view": () =>
    sending(({ body }) => ArrayBuffer.isView(body) && { body: body.buffer }),
  "a digest is of the text of any body": () =>
    sending(
      (init) =>
        init.body &&
        !isStream(init.body) &&
        withHeaders(init, {
          "Content-Digest": `sha-256=:${createHash("sha256").update(`${init.body}`).digest("base64")}:`,
        }),
    ),
  "a form plugin names the multipart type without its boundary": () =>
    sending(
      (init) => init.body instanceof FormData && withHeaders(init, { "Content-Type": "multipart/form-data" }),
    ),
  "a refresher sends the old token again": [
    (token) =>
      atHome(async (next, url, init) => {
        token ??= await tokenFrom(next, init.signal);
        const signed = bearing(init, token);
        const response = await next(url, signed);
        if (response.status !== 401 || isStream(init.body)) return response;
        token = await tokenFrom(next, init.signal);
        return next(url, signed);
      }),
    tokenServer,
  ],
  "a refresher forgets to return the second response": [
    (token) =>
      atHome(async (next, url, init) => {
        const response = await next(url, token ? bearing(init, token) : init);
        if (response.status !== 401 || isStream(init.body)) return response;
        token = await tokenFrom(next, init.signal);
        await next(url, bearing(init, token));
        return response;
      }),
    tokenServer,
  ],
  "a refresher never wakes those who wait when the refresh fails": [
    (waiting) =>
      atHome(async (next, url, init) => {
        const response = await next(url, init);
        if (response.status !== 401 || isStream(init.body)) return response;
        if (waiting) return next(url, bearing(init, await new Promise((resolve) => waiting.push(resolve))));
        waiting = [];
        const token = await tokenFrom(next).catch((error) => {
          waiting = null;
          throw error;
        });
        for (const wake of waiting) wake(token);
        waiting = null;
        return next(url, bearing(init, token));
      }),
    tokenServer,
  ],
  "a shared token request has the first caller's signal": [
    (pending) =>
      atHome(async (next, url, init) => {
        pending ??= tokenFrom(next, init.signal).finally(() => {
          pending = null;
        });
        return next(url, bearing(init, await abortable(pending, init.signal)));
      }),
    tokenServer,
  ],
  "a retrier counts its tries in the plugin": (tries = 0) =>
    around(async (next, url, init) => {
      let response = await next(url, init);
      while (response.status === 503 && init.method === "GET" && tries++ < 2)
        response = await next(url, init);
      return response;
    }),
  "a retrier returns nothing when it has run out of tries": () =>
    around(async (next, url, init) => {
      for (let tries = 0; tries < 3; tries++) {
        const response = await next(url, init);
        if (response.status !== 429) return response;
      }
    }),
  "a retrier takes a date in Retry-After for seconds": () =>
    around(async (next, url, init) => {
      const response = await next(url, init);
      if (response.status !== 429 || init.method !== "GET") return response;
      await delay(Number(response.headers.get("retry-after")) * 1000, init.signal);
      return next(url, init);
    }),
  "a fallback keeps a clone that nobody reads": (last = new Map()) =>
    around(async (next, url, init) => {
      const key = JSON.stringify([url, init.headers]);
      try {
        const response = await next(url, init);
        if (
          init.method === "GET" &&
          response.ok &&
          isJSON(response) &&
          !response.headers.has("cache-control")
        )
          last.set(key, response.clone());
        return response;
      } catch (error) {
        if (last.has(key)) return last.get(key).clone();
        throw error;
      }
    }),
  "a cache never lets an entry expire": (entries = new Map()) =>
    around(async (next, url, init) => {
      const [kept, key] = [entries, JSON.stringify([url, init.headers])];
      if (init.method !== "GET") entries = new Map();
      if (entries.has(key)) return withBody(...entries.get(key));
      const response = await next(url, init);
      if (init.method !== "GET" || !response.ok || !/max-age/.test(response.headers.get("cache-control")))
        return response;
      kept.set(key, [response, await response.arrayBuffer()]);
      return withBody(...kept.get(key));
    }),
  "a conditional GET hands the caller its 304": (tags = new Map()) =>
    around(async (next, url, init) => {
      const response = await next(
        url,
        tags.has(url) ? withHeaders(init, { "If-None-Match": tags.get(url) }) : init,
      );
      if (response.headers.has("etag")) tags.set(url, response.headers.get("etag"));
      return response;
    }),
  "a latest-wins plugin cancels calls to other URLs": (latest) =>
    sending((init) => {
      latest?.abort();
      latest = new AbortController();
      return { signal: AbortSignal.any([latest.signal, init.signal ?? latest.signal]) };
    }),
  "a poller polls with the POST": () =>
    around(async (next, url, init) => {
      const response = await next(url, init);
      const job = response.status === 202 && new URL(response.headers.get("location") ?? url, url);
      return job && job.href !== url && job.origin === new URL(url).origin ? next(job.href, init) : response;
    }),
  "a warning about a 403 quotes the credential": () =>
    around(async (next, url, init) => {
      const response = await next(url, init);
      if (response.status === 403) console.warn(`Refused for ${getHeader(init.headers, "authorization")}`);
      return response;
    }),
  "a progress meter passes no cancel on": () =>
    receiving((response) => {
      if (!response.body) return response;
      const reader = response.body.getReader();
      const start = async (out) => {
        for (let step = await reader.read(); !step.done; step = await reader.read()) out.enqueue(step.value);
        out.close();
      };
      return withBody(
        response,
        new ReadableStream({ start: (out) => void start(out).catch((error) => out.error(error)) }),
      );
    }),
  "a seam forgets to pass on the reply": () => ({
    seams: (inner) => ({ validate: (ctx) => inner.validate(ctx) }),
  }),
};

test.each(shareOf(Object.entries(MISTAKES)))("reports that %s", async (_, mistake) => {
  const problems = await problemsOf(...[mistake].flat());
  expect(problems).not.toEqual([]);
});
