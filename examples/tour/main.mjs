// `npm start` runs this tour against a local API. `npm start -- <url>` calls your own URL instead.
import { createFetchClient, definePlugin } from "callapi";
import {
  authPlugin,
  cachePlugin,
  debugPlugin,
  loggerPlugin,
  rateLimitPlugin,
  requestIdPlugin,
  retryPlugin,
} from "callapi/plugins";
import { z } from "zod";
import { startAPI } from "./api.mjs";

const tenantPlugin = definePlugin({
  id: "tenant",
  name: "Tenant",
  defineExtraOptions: () => ({ tenant: "public" }),
  hooks: {
    onRequest({ options, request }) {
      request.headers["X-Tenant"] = options.tenant;
    },
  },
});

let calls = 0;
const client = createFetchClient({
  timeout: 10_000,
  plugins: [
    retryPlugin({ retryDelay: 100 }),
    requestIdPlugin({ generate: () => `call-${++calls}` }),
    loggerPlugin({ logger: (line) => console.log(`  ${line}`) }),
  ],
});

/** Prints a call's result, and fails the tour if the kind of error is not the one that the title promises. */
async function show(title, call, expectedKind) {
  console.log(`\n${title}`);
  const { data, error } = await call();

  console.log("  =", ...(error ? [`${error.kind} error:`, error.message] : [data]));
  if (error?.kind !== expectedKind) process.exitCode = 1;
}

async function tour() {
  const server = await startAPI();
  const api = client.create({
    baseURL: server.url,
    plugins: [
      tenantPlugin,
      cachePlugin({ ttl: 0 }),
      rateLimitPlugin({ maxRequests: 100 }),
      authPlugin({
        getToken: () => "expired",
        refreshToken: async () =>
          (await api.post("/token", { skipAuth: true, throwOnError: true })).data.token,
      }),
    ],
    schema: {
      routes: { "/users/:id": { data: z.object({ id: z.number(), name: z.string(), tenant: z.string() }) } },
    },
  });

  await show("A custom plugin adds a header", () => api("/users/:id", { params: { id: 1 } }));
  await show("One call overrides its option", () => api("/users/:id", { params: { id: 1 }, tenant: "acme" }));
  await show("Two 503s are retried with backoff", () => api("/flaky"));
  await show("A 429 is retried when Retry-After says", () => api("/busy"));
  await show("A slow reply times out", () => api("/slow", { timeout: 200, retry: false }), "timeout");
  await show(
    "A body of the wrong shape is caught",
    () => api("/users/:id", { params: { id: 2 } }),
    "validation",
  );
  await show("A 401 refreshes the token, and the call is replayed", () => api("/account"));
  await show("The second call is a cache hit", () => api("/prices").then(() => api("/prices")));
  await show("Six calls at two in 300 ms reach the server after (ms)", async () => {
    const rateLimit = { maxRequests: 2, perMilliseconds: 300 };
    const start = Date.now();
    const pings = await Promise.all(
      Array.from({ length: 6 }, () => api("/ping", { rateLimit, cache: false, logger: false })),
    );
    return { data: pings.map(({ data }) => data - start), error: pings.find(({ error }) => error)?.error };
  });

  await show("The debugger explains a call, and spots a slip", () =>
    api("/users/:id", { params: { id: 1 }, timeOut: 50, logger: false, plugins: [debugPlugin()] }),
  );

  server.close();
}

const [url] = process.argv.slice(2);
await (url ? show("Your URL", () => client(url)) : tour());
