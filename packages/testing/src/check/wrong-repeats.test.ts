// Plugins that retry, copy or poll wrongly.

import { delay, isStream } from "callapi";
import { expect, test } from "vitest";
import { around, problemsOf, shareOf } from "#test/plugin-shapes";

const MISTAKES = {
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
  "a poller polls with the POST": () =>
    around(async (next, url, init) => {
      const response = await next(url, init);
      const job = response.status === 202 && new URL(response.headers.get("location") ?? url, url);
      return job && job.href !== url && job.origin === new URL(url).origin ? next(job.href, init) : response;
    }),
  "a plugin retries after a timeout that the caller set": () => ({
    hooks: { onRequestError: ({ error }) => ({ shouldRetry: error.kind === "timeout" }) },
  }),
  "a plugin retries a failed validation for ever, through callAgain": () => ({
    hooks: { onValidationError: (ctx) => ctx.callAgain(ctx.config) },
  }),
  "a plugin sends a copy of each call to a canary": () =>
    around((next, url, init) => {
      if (!isStream(init.body)) next(url.replace("plugin.test", "canary.test"), init).catch(() => {});
      return next(url, init);
    }),
};

test.each(shareOf(Object.entries(MISTAKES)))("reports that %s", async (_, mistake) => {
  const problems = await problemsOf(...[mistake].flat());
  expect(problems).not.toEqual([]);
});
