// Plugins that mix up calls, or leave one waiting.

import { abortable, delay, isPlainObject, withBody } from "callapi";
import { expect, test } from "vitest";
import { around, problemsOf, sending, shareOf, withHeaders } from "#test/plugin-shapes";

const isJSON = (response) => /json/.test(response.headers.get("content-type"));

const MISTAKES = {
  "a tracer's baggage grows from call to call": (baggage = []) =>
    sending((init) => withHeaders(init, { Baggage: `${baggage.push("app=shop") && baggage}` })),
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
  "a plugin stamps data with another call's path": (path) => ({
    hooks: {
      onRequest({ options }) {
        path = options.initURL;
      },
      onParse: (ctx) => void (isPlainObject(ctx.data) && Object.assign(ctx, { data: { ...ctx.data, path } })),
    },
  }),
  "a plugin debounces, and never settles the calls that it skips": (timer) =>
    around((next, url, init) =>
      new Promise((resolve) => {
        clearTimeout(timer);
        timer = setTimeout(resolve, 1);
      }).then(() => next(url, init)),
    ),
  "a plugin lets a waiter that has aborted keep its place": (isBusy, waiting = []) =>
    around(async (next, url, init) => {
      if (isBusy) await abortable(new Promise((resolve) => waiting.push(resolve)), init.signal);
      isBusy = true;
      return next(url, init).finally(() => {
        isBusy = waiting.length > 0;
        waiting.shift()?.();
      });
    }),
  "a plugin races a timeout and never clears it": () =>
    around((next, url, init) =>
      Promise.race([next(url, init), delay(30_000).then(() => Promise.reject(new Error("Too slow")))]),
    ),
};

test.each(shareOf(Object.entries(MISTAKES)))("reports that %s", async (_, mistake) => {
  const problems = await problemsOf(...[mistake].flat());
  expect(problems).not.toEqual([]);
});
