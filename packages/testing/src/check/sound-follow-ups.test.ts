// Plugins that make requests of their own, none of which may be refused.
import { abortable, defineCallState, delay, discardBody, isStream, isTrustedOrigin } from "callapi";
import { redirectFollower, showHops } from "callapi/kit";
import { expect, test } from "vitest";
import { around, problemsOf, shareOf, withHeaders } from "#test/plugin-shapes";

const keyOf = defineCallState(() => crypto.randomUUID());
const seesHops = { layer: "network", brings: [redirectFollower], setup: (ctx) => showHops(ctx) };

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
  "waits out one 429": () =>
    around(async (next, url, init) => {
      const response = await next(url, init);
      if (response.status !== 429 || isStream(init.body)) return response;
      const wait = response.headers.get("retry-after") ?? "1";
      await delay(/^\d+$/.test(wait) ? wait * 1000 : Date.parse(wait) - Date.now(), init.signal);
      return next(url, init);
    }),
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
  const problems = await problemsOf(...[sound].flat());
  expect(problems, JSON.stringify(problems, null, 1)).toEqual([]);
});
