// Plugins that spoil the request that they pass on.

import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { getHeader, isPlainObject, isStream, isTrustedOrigin } from "callapi";
import { expect, test } from "vitest";
import { problemsOf, sending, shareOf, withHeaders } from "#test/plugin-shapes";

const hook = (name, run) => ({ hooks: { [name]: (ctx) => void run(ctx) } });

const mapKeys = (value, rename) =>
  value && typeof value === "object"
    ? Object.fromEntries(Object.entries(value).map(([key, part]) => [rename(key), mapKeys(part, rename)]))
    : value;

const MISTAKES = {
  "a tracer drops the headers of a call to another origin": () =>
    sending((init, _, ctx) =>
      isTrustedOrigin(ctx) ? withHeaders(init, { "X-Trace": "1" }) : { headers: {} },
    ),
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
  "a plugin lower-cases the URL": () => sending((_, url) => ({ url: url.toLowerCase() })),
  "a plugin decodes the URL to look at it, and sends that": () =>
    sending((_, url) => ({ url: decodeURIComponent(url) })),
  "a plugin sorts the query with its repeated values": () =>
    sending((_, url) => ({ url: url.replace(/(?<=\?)[^#]*/, (query) => query.split("&").sort().join("&")) })),
  "a plugin lower-cases the values of headers with their names": () =>
    sending(({ headers }) => ({ headers: JSON.parse(JSON.stringify(headers).toLowerCase()) })),
  "a plugin gives a GET an empty body": () => sending(({ body }) => ({ body: body ?? "" })),
  "a plugin drops the body of a DELETE": () =>
    sending(({ method }) => !/POST|PUT|PATCH/.test(method) && { body: null }),
  "a plugin encodes JSON text again": () =>
    sending(
      ({ body, headers }) =>
        /json/.test(getHeader(headers, "content-type")) && { body: JSON.stringify(body) },
    ),
  "a plugin puts a text body in a header by btoa": () =>
    sending(
      (init) =>
        typeof init.body === "string" && withHeaders(init, { "X-Preview": btoa(init.body.slice(0, 40)) }),
    ),
  "a plugin copies a form field by field": () =>
    sending(({ body }) => {
      if (!(body instanceof FormData)) return;
      const copy = new FormData();
      for (const [name, value] of body) copy.set(name, value);
      return { body: copy };
    }),
  "a plugin compresses a large body, and keeps its old length": () =>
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
  "a plugin copies a body deeply and loses its dates": () =>
    hook("onRequest", ({ request }) => {
      const copy = (value) =>
        Array.isArray(value)
          ? value.map(copy)
          : Object(value) === value
            ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)]))
            : value;
      if (isPlainObject(request.body)) request.body = copy(request.body);
    }),
  "a plugin always follows redirects": () => sending(() => ({ redirect: "follow" })),
};

test.each(shareOf(Object.entries(MISTAKES)))("reports that %s", async (_, mistake) => {
  const problems = await problemsOf(...[mistake].flat());
  expect(problems).not.toEqual([]);
});
