// Small slips in plugins that are otherwise right.
import { gzipSync } from "node:zlib";
import { abortable, delay, getHeader, isPlainObject, isStream, withBody } from "callapi";
import { expect, test } from "vitest";
import { around, problemsOf, receiving, sending, shareOf, withHeaders } from "#test/plugin-shapes";

const hook = (name, run) => ({ hooks: { [name]: (ctx) => void run(ctx) } });
const isJSON = (response) => /json/.test(response.headers.get("content-type"));

const SLIPS = {
  "lower-cases the URL": () => sending((_, url) => ({ url: url.toLowerCase() })),
  "decodes the URL to look at it, and sends that": () =>
    sending((_, url) => ({ url: decodeURIComponent(url) })),
  "sorts the query with its repeated values": () =>
    sending((_, url) => ({ url: url.replace(/(?<=\?)[^#]*/, (query) => query.split("&").sort().join("&")) })),
  "lower-cases the values of headers with their names": () =>
    sending(({ headers }) => ({ headers: JSON.parse(JSON.stringify(headers).toLowerCase()) })),
  "gives a GET an empty body": () => sending(({ body }) => ({ body: body ?? "" })),
  "drops the body of a DELETE": () =>
    sending(({ method }) => !/POST|PUT|PATCH/.test(method) && { body: null }),
  "encodes JSON text again": () =>
    sending(
      ({ body, headers }) =>
        /json/.test(getHeader(headers, "content-type")) && { body: JSON.stringify(body) },
    ),
  "puts a text body in a header by btoa": () =>
    sending(
      (init) =>
        typeof init.body === "string" && withHeaders(init, { "X-Preview": btoa(init.body.slice(0, 40)) }),
    ),
  "copies a form field by field": () =>
    sending(({ body }) => {
      if (!(body instanceof FormData)) return;
      const copy = new FormData();
      for (const [name, value] of body) copy.set(name, value);
      return { body: copy };
    }),
  "compresses a large body, and keeps its old length": () =>
    sending(
      (init) =>
        init.body?.length > 1024 && {
          ...withHeaders(init, {
            "Content-Encoding": "gzip",
            "Content-Length": `${Buffer.byteLength(init.body)}`,
          }),
          body: gzipSync(init.body),
        },
    ),
  "copies a body deeply and loses its dates": () =>
    hook("onRequest", ({ request }) => {
      const copy = (value) =>
        Array.isArray(value)
          ? value.map(copy)
          : Object(value) === value
            ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)]))
            : value;
      if (isPlainObject(request.body)) request.body = copy(request.body);
    }),
  "always follows redirects": () => sending(() => ({ redirect: "follow" })),
  "takes only a 200 for a success": () =>
    receiving((response) =>
      response.ok && response.status !== 200 ? Promise.reject(new Error("Unexpected status")) : response,
    ),
  "throws a plain error for a 4xx": () =>
    receiving((response) => (response.status === 404 ? Promise.reject(new Error("Not found")) : response)),
  "reads only the first chunk of JSON": () =>
    receiving(async (response) => {
      if (!isJSON(response) || !response.body) return response;
      const reader = response.body.getReader();
      const { value } = await reader.read();
      await reader.cancel();
      return withBody(response, value);
    }),
  "takes a cut body for an empty one": () =>
    receiving(async (response) =>
      isJSON(response) ? withBody(response, await response.arrayBuffer().catch(() => null)) : response,
    ),
  "takes every response to have a content type": () =>
    hook("onResponse", ({ response }) => response.headers.get("content-type").includes("json")),
  "takes every error's data for an object": () =>
    hook("onResponseError", ({ error }) => error.errorData.code),
  "retries after a timeout that the caller set": () => ({
    hooks: { onRequestError: ({ error }) => ({ shouldRetry: error.kind === "timeout" }) },
  }),
  "retries a failed validation for ever, through callAgain": () => ({
    hooks: { onValidationError: (ctx) => ctx.callAgain(ctx.config) },
  }),
  "sends a copy of each call to a canary": () =>
    around((next, url, init) => {
      if (!isStream(init.body)) next(url.replace("plugin.test", "canary.test"), init).catch(() => {});
      return next(url, init);
    }),
  "adds its key to the query of any origin": () =>
    hook("onRequest", ({ options }) =>
      Object.assign(options, { query: { ...options.query, apikey: "vendor-key" } }),
    ),
  "logs a response's Set-Cookie": () =>
    hook("onResponse", ({ response }) => console.log(response.status, [...response.headers])),
  "stamps data with another call's path": (path) => ({
    hooks: {
      onRequest({ options }) {
        path = options.initURL;
      },
      onParse: (ctx) => void (isPlainObject(ctx.data) && Object.assign(ctx, { data: { ...ctx.data, path } })),
    },
  }),
  "debounces, and never settles the calls that it skips": (timer) =>
    around((next, url, init) =>
      new Promise((resolve) => {
        clearTimeout(timer);
        timer = setTimeout(resolve, 1);
      }).then(() => next(url, init)),
    ),
  "lets a waiter that has aborted keep its place": (isBusy, waiting = []) =>
    around(async (next, url, init) => {
      if (isBusy) await abortable(new Promise((resolve) => waiting.push(resolve)), init.signal);
      isBusy = true;
      return next(url, init).finally(() => {
        isBusy = waiting.length > 0;
        waiting.shift()?.();
      });
    }),
  "races a timeout and never clears it": () =>
    around((next, url, init) =>
      Promise.race([next(url, init), delay(30_000).then(() => Promise.reject(new Error("Too slow")))]),
    ),
};

test.each(shareOf(Object.entries(SLIPS)))("reports a plugin that %s", async (_, slip) => {
  const problems = await problemsOf(...[slip].flat());
  expect(problems).not.toEqual([]);
});
