// Random trees of clients, users, tenants, plugin orders, expiries and logouts, against a server that says who asked.
import { AsyncLocalStorage } from "node:async_hooks";
import { createFetchClient, delay } from "callapi";
import * as plugins from "callapi/plugins";
import fc from "fast-check";
import { CookieJar } from "tough-cookie";
import { expect, test } from "vitest";
import { serve } from "#test/server";

const USERS = ["ann", "bob", "cy", "visitor"];
const OTHERS = {
  cache: () => plugins.cachePlugin(),
  retry: () => plugins.retryPlugin({ retryDelay: 1 }),
  id: () => plugins.requestIdPlugin(),
  limit: () =>
    plugins.rateLimitPlugin({ maxConcurrent: 3, windows: [{ maxRequests: 1000 }], followServer: true }),
  breaker: () => plugins.circuitBreakerPlugin(),
  cookie: () => plugins.cookiePlugin(),
  hedge: () => plugins.hedgePlugin({ delay: 2, budget: { ratio: 1 } }),
  failover: (url) => plugins.failoverPlugin({ baseURLs: [`${url}/spare`], cooldown: 5 }),
  paginate: () => plugins.paginatePlugin(),
};

/** What a derived client or a call may say. `who` is the credential that it names, if any. */
const level = fc.record({
  says: fc.constantFrom(
    {},
    {},
    {},
    { who: "dan", auth: "dan" },
    { who: "eve", headers: { Authorization: "Bearer eve" } },
    { who: "nobody", auth: null },
    { who: "nobody", auth: () => "" },
  ),
  tenant: fc.constantFrom(undefined, undefined, "a", "b"),
  cache: fc.constantFrom(undefined, undefined, true, "force-cache"),
  dedupeStrategy: fc.constantFrom(undefined, "defer"),
  dedupeKey: fc.constantFrom(undefined, undefined, "key"),
});
const world = fc.record({
  order: fc
    .shuffledSubarray([...Object.keys(OTHERS), "auth"], { minLength: 4 })
    .filter((names) => names.includes("auth")),
  hasSessionKey: fc.boolean(),
  returnsToken: fc.boolean(),
  tree: fc.array(fc.record({ parent: fc.nat(), level, isFunction: fc.boolean() }), { maxLength: 5 }),
  steps: fc.array(
    fc.record({
      at: fc.nat(25),
      user: fc.constantFrom(...USERS),
      client: fc.nat(),
      level,
      does: fc.constantFrom("call", "call", "call", "call", "page", "expire", "logout", "forget"),
    }),
    { minLength: 12, maxLength: 30 },
  ),
});

function optionsOf({ says: { who: _, headers, ...auth }, tenant, ...rest }) {
  return { ...auth, ...rest, headers: { ...headers, ...(tenant && { "X-Tenant": tenant }) } };
}

test("every request goes out as, and every result belongs to, its own caller", async () => {
  const current = new AsyncLocalStorage();
  const expired = new Set();
  const totals = { refreshes: 0, successes: 0, cookies: 0, moves: 0, pages: 0 };
  let issued = 0;

  const server = await serve(async ({ url, headers }, _, index) => {
    const token = headers.authorization?.slice(7) ?? "nobody";
    await delay(index % 5);
    if (url.startsWith("/spare")) totals.moves++;
    else if (index % 7 === 0) return [502, { who: token.split(".")[0], tenant: headers["x-tenant"] }];
    return [
      token === "nobody" || expired.has(token) ? 401 : 200,
      { who: token.split(".")[0], tenant: headers["x-tenant"], cookie: headers.cookie },
      url.includes("?") ? {} : { link: "<?page=2>; rel=next" },
    ];
  });

  await fc.assert(
    fc.asyncProperty(world, async ({ order, hasSessionKey, returnsToken, tree, steps }) => {
      const sessions = new Map(USERS.slice(0, 3).map((name) => [name, { token: `${name}.${++issued}` }]));
      const jars = Object.fromEntries(USERS.map((name) => [name, new CookieJar()]));
      const wrong = [];

      for (const name of USERS) await jars[name].setCookie(`user=${name}`, server.url);

      const auth = () =>
        plugins.authPlugin({
          getToken: () => sessions.get(current.getStore())?.token,
          sessionKey: hasSessionKey
            ? () => (sessions.has(current.getStore()) ? current.getStore() : undefined)
            : undefined,
          async refreshToken() {
            const session = sessions.get(current.getStore());
            await delay(3);
            if (!session) throw new Error("no session");
            totals.refreshes++;
            session.token = `${current.getStore()}.${++issued}`;
            return returnsToken ? session.token : undefined;
          },
        });
      const root = createFetchClient({
        baseURL: server.url,
        plugins: order.map((name) => (OTHERS[name] ?? auth)(server.url)),
      });
      const clients = [{ api: root, levels: [] }];

      for (const { parent, level, isFunction } of tree) {
        const { api, levels } = clients[parent % clients.length];
        clients.push({
          api: api.create(isFunction ? () => optionsOf(level) : optionsOf(level)),
          levels: [...levels, level],
        });
      }

      async function call(user, { api, levels }, own, isPaged) {
        const who = [...levels, own].findLast(({ says }) => says.who)?.says.who ?? user;
        const tenant = [...levels, own].findLast((each) => each.tenant)?.tenant;
        // A user may have no token just now, but never has another's.
        const check = (what, seen) =>
          (seen.who !== who && !(who === user && seen.who === "nobody")) || seen.tenant !== tenant
            ? wrong.push({ what, who, tenant, seen })
            : undefined;
        const onRequestReady = ({ request: { headers } }) =>
          check("request", {
            who: headers.Authorization?.slice(7).split(".")[0] ?? "nobody",
            tenant: headers["X-Tenant"],
          });

        const options = {
          ...optionsOf(own),
          onRequestReady,
          ...(order.includes("cookie") && { cookie: { jar: jars[user] } }),
        };

        if (isPaged && api.paginate) {
          const pages = api.paginate("/me", { ...options, items: ({ data }) => [data] });
          try {
            for await (const page of pages) check(`page ${++totals.pages}`, page);
          } catch (error) {
            if (!/HTTPError|TokenRefreshError|SessionChangedError/.test(error.name)) throw error;
          }
          return;
        }

        const { data, error } = await api("/me", options);
        if (data) totals.successes++;
        if (data?.cookie) totals.cookies++;
        if (data && order.includes("cookie") && data.cookie !== `user=${user}`) wrong.push({ user, data });
        if (data || error.kind === "http") check("result", data ?? error.errorData);
        else if (error.name === "SessionChangedError" && hasSessionKey && !sessions.has(user)) return;
        else if (error.name !== "TokenRefreshError" || (sessions.has(user) && who === user) || who !== user)
          wrong.push({ user, error: error.message });
      }

      await Promise.all(
        steps.map(async ({ at, user, client, level, does }) => {
          await delay(at);
          if (does === "call" || does === "page")
            return current.run(user, () =>
              call(user, clients[client % clients.length], level, does === "page"),
            );
          if (does === "expire") expired.add(sessions.get(user)?.token);
          if (does === "logout") sessions.delete(user);
          if (does === "forget") delete sessions.get(user)?.token;
        }),
      );
      expect(wrong).toEqual([]);
    }),
    { seed: 12, numRuns: 100, endOnFailure: true },
  );
  expect(Object.entries(totals).filter(([name, count]) => count < (name === "successes" ? 300 : 10))).toEqual(
    [],
  );
}, 60_000);
