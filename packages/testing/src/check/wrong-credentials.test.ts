// Plugins that leak a credential, or renew one wrongly.
import { abortable, getHeader, isStream, isTrustedOrigin } from "callapi";
import { expect, test } from "vitest";
import { around, problemsOf, shareOf } from "#test/plugin-shapes";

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

const hook = (name, run) => ({ hooks: { [name]: (ctx) => void run(ctx) } });

const MISTAKES = {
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
  "a warning about a 403 quotes the credential": () =>
    around(async (next, url, init) => {
      const response = await next(url, init);
      if (response.status === 403) console.warn(`Refused for ${getHeader(init.headers, "authorization")}`);
      return response;
    }),
  "a plugin adds its key to the query of any origin": () =>
    hook("onRequest", ({ options }) =>
      Object.assign(options, { query: { ...options.query, apikey: "vendor-key" } }),
    ),
  "a plugin logs a response's Set-Cookie": () =>
    hook("onResponse", ({ response }) => console.log(response.status, [...response.headers])),
};

test.each(shareOf(Object.entries(MISTAKES)))("reports that %s", async (_, mistake) => {
  const problems = await problemsOf(...[mistake].flat());
  expect(problems).not.toEqual([]);
});
