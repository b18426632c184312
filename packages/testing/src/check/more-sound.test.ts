// More plugins that may not be refused. None of them declares anything.
import { createHash } from "node:crypto";
import {
  defineCallState,
  delay,
  isPlainObject,
  isStream,
  isTrustedOrigin,
  secretTest,
  setHeader,
  withBody,
} from "callapi";
import { expect, test } from "vitest";
import { around, problemsOf, receiving, sending, shareOf, withHeaders } from "#test/plugin-shapes";

const hook = (name, run) => ({ hooks: { [name]: (ctx) => void run(ctx) } });
const startOf = defineCallState(() => performance.now());

const SOUND = {
  "sets a default timeout": () => ({
    setup: ({ options }) => ({ options: { timeout: options.timeout ?? 10_000 } }),
  }),
  "sends cookies with every call": () => sending(() => ({ credentials: "include" })),
  "adds a trace header through Headers": () =>
    sending((init) => {
      const headers = new Headers(init.headers);
      headers.set("traceparent", `00-${crypto.randomUUID().replaceAll("-", "")}-00f067aa0ba902b7-01`);
      return { headers };
    }),
  "busts caches": () =>
    sending((init, url) => {
      const target = new URL(url);
      if (init.method === "GET") target.searchParams.set("_", `${Math.random()}`);
      return { url: target.href };
    }),
  "sends calls through a proxy": () =>
    sending(
      (_, url, ctx) =>
        isTrustedOrigin(ctx) && { url: url.replace("https://plugin.test", "https://proxy.test/plugin.test") },
    ),
  "adds a header to the response": () =>
    receiving((response, ctx) => {
      const { body, status, statusText } = response;
      const headers = new Headers(response.headers);
      headers.set("x-took", `${performance.now() - startOf(ctx)}`);
      return new Response(body, { status, statusText, headers });
    }),
  "freezes the data": () => hook("onSuccess", ({ data }) => isPlainObject(data) && Object.freeze(data)),
  "logs headers without the secret ones": () =>
    sending((init, _, ctx) =>
      console.log(Object.entries(init.headers).filter(([name]) => !secretTest(ctx)(name))),
    ),
  "reports each failure to a collector": () => ({
    middlewares: {
      fetchMiddleware: (ctx) => async (url, init) => {
        const response = await ctx.fetchImpl(url, init);
        const body = JSON.stringify({ path: new URL(url).pathname, status: response.status });
        if (response.status >= 500)
          await ctx.fetchImpl("https://collector.test/", { method: "PUT", body }).catch(() => {});
        return response;
      },
    },
  }),
  "strips a prefix from JSON": () =>
    receiving(async (response, { options }) =>
      response.body && options.responseType !== "stream" && /json/.test(response.headers.get("content-type"))
        ? withBody(response, (await response.text()).replace(/^\)]}',\n/, ""))
        : response,
    ),
  "peeks at the JSON of errors": () =>
    receiving(async (response) => {
      if (!response.ok)
        await response
          .clone()
          .json()
          .catch(() => {});
      return response;
    }),
  "hashes every body that it can": () =>
    sending(async (init) => {
      if (!init.body || isStream(init.body)) return;
      const encoded = new Response(init.body, { headers: init.headers });
      const body = Buffer.from(await encoded.arrayBuffer());
      encoded.headers.set(
        "content-digest",
        `sha-256=:${createHash("sha256").update(body).digest("base64")}:`,
      );
      return { body, headers: encoded.headers };
    }),
  "waits out one 429": () =>
    around(async (next, url, init) => {
      const response = await next(url, init);
      if (response.status !== 429 || isStream(init.body)) return response;
      const wait = response.headers.get("retry-after") ?? "1";
      await delay(/^\d+$/.test(wait) ? wait * 1000 : Date.parse(wait) - Date.now(), init.signal);
      return next(url, init);
    }),
  "stops calling after five failures": (failures = 0) =>
    around(async (next, url, init) => {
      if (failures >= 5) throw new Error("The circuit is open");
      const response = await next(url, init).catch((error) => {
        if (!init.signal?.aborted) failures++;
        throw error;
      });
      failures = response.status >= 500 ? failures + 1 : 0;
      return response;
    }),
  "shares equal reads of JSON": (pending = new Map()) =>
    around(async (next, url, init, { options }) => {
      if (init.method !== "GET" || init.signal || options.responseType) return next(url, init);
      const key = JSON.stringify([url, init]);
      const shared = pending.has(key) && (await pending.get(key));
      if (shared) return shared[1] ? withBody(...shared) : next(url, init);

      const ask = async () => {
        const response = await next(url, init);
        return [
          response,
          /json/.test(response.headers.get("content-type")) && (await response.arrayBuffer()),
        ];
      };
      pending.set(
        key,
        ask().finally(() => pending.delete(key)),
      );
      const [response, bytes] = await pending.get(key);
      return bytes ? withBody(response, bytes) : response;
    }),
  "slows each call down": () => sending((init) => delay(5, init.signal)),
  "names its version": () =>
    hook("onRequest", ({ request }) => setHeader(request.headers, "User-Agent", "shop/1.0")),
  "asks for a CSRF token with a HEAD": () =>
    around(async (next, url, init, ctx) => {
      if (/GET|HEAD|OPTIONS/.test(init.method) || !isTrustedOrigin(ctx)) return next(url, init);
      const { headers } = await next(url, {
        method: "HEAD",
        headers: { "X-Form-Guard": "fetch" },
        signal: init.signal,
      });
      return next(url, withHeaders(init, { "X-Form-Guard": headers.get("x-form-guard") ?? "none" }));
    }),
};

test.each(shareOf(Object.entries(SOUND)))("passes a plugin that %s", async (_, sound) => {
  const problems = await problemsOf(sound);
  expect(problems, JSON.stringify(problems, null, 1)).toEqual([]);
});
