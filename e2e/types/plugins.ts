import {
  type CallApiClient,
  type CallApiPlugin,
  callApi,
  createFetchClient,
  defineCallState,
  definePlugin,
  type ErrorContext,
  type InferPluginExtraOptions,
  type RequestContext,
  type ResponseErrorContext,
  type RetryContext,
  type SuccessContext,
} from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import * as all from "callapi/plugins";
import { z } from "zod";
import { is, type Problem, type User } from "./expect.js";

// Inside its own hooks, a plugin's options have their defaults, or their schema's output.
const tenant = definePlugin({
  id: "tenant",
  name: "Tenant",
  defineExtraOptions: () => ({ tenant: "public", region: { name: "eu", zone: 1 } }),
  setup: ({ options }) => ({ options: { tenant: options.tenant.trim() }, request: { headers: { a: "1" } } }),
  hooks: { onRequest: ({ options }) => is<string>()(options.tenant) },
  middlewares: ({ options }) => ({
    fetchMiddleware: (context) => (url, init) => context.fetchImpl(url + options.region.name, init),
  }),
});

const level = definePlugin({
  id: "level",
  name: "Level",
  defineExtraOptions: () => z.object({ level: z.string().transform(Number) }),
  hooks: async ({ options }) => ({ onSuccess: () => is<number>()(options.level) }),
});

const trace = definePlugin<{ trace?: boolean }, { traceId: string }>({
  id: "trace",
  name: "Trace",
  hooks: {
    onError: ({ options, traceId }) => [is<boolean | undefined>()(options.trace), is<string>()(traceId)],
  },
});

const bare = definePlugin({ id: "bare", name: "Bare" });
const object = { id: "object", name: "Object", defineExtraOptions: () => ({ size: 1 }) };

is<{ level: string }>()({} as InferPluginExtraOptions<typeof level>);
is<{ level: string } & { size: number }>()({} as InferPluginExtraOptions<[typeof level, typeof object]>);
is<all.LoggerOptions>()({} as InferPluginExtraOptions<typeof all.loggerPlugin>);

// Options appear on exactly the clients and calls that have the plugin.
const api = createFetchClient({
  plugins: [bare, tenant, level, object],
  tenant: "acme",
  onRequest: ({ options }) => is<number>()(options.level),
});
api("/", {
  region: { zone: 2 },
  level: "1",
  size: null,
  onSuccess: ({ options }) => is<string>()(options.tenant),
});
is<User | null>()((await api<User, Problem>("/", { tenant: "acme" })).data);
// @ts-expect-error the wrong type
api("/", { tenant: 1 });
// @ts-expect-error the schema's output, not its input
api<User>("/", { level: 1 });
// @ts-expect-error misspelled
api("/", { tenat: "acme" });
// @ts-expect-error not on this client
api("/", { trace: true });
// @ts-expect-error nor on this one
callApi("/", { tenant: "acme" });

api.create({ plugins: [trace], trace: true, tenant: "a" })("/", {
  trace: false,
  tenant: "b",
  onError: ({ traceId }) => is<string>()(traceId),
});
api("/", { plugins: [trace], trace: true, tenant: "a" });
api("/", { plugins: ({ basePlugins }) => [...basePlugins, trace], trace: true, tenant: "a" });
api("/", { plugins: ({ basePlugins }) => basePlugins.filter(({ id }) => id !== "bare"), tenant: "a" });
api<User>("/", { plugins: [trace], trace: true });
// @ts-expect-error the wrong type for the call's plugin
api("/", { plugins: [trace], trace: "yes" });
// @ts-expect-error the list has dropped it
api("/", { plugins: () => [trace], tenant: "a" });
// @ts-expect-error here too
api.create({ plugins: () => [trace] })("/", { tenant: "a" });
// @ts-expect-error a factory must be called
createFetchClient({ plugins: [all.cachePlugin] });

// A list that is built elsewhere keeps its types, and any plugin fits a list of plugins.
const list = [bare, tenant, trace, all.retryPlugin()];
createFetchClient({ plugins: list })("/", { tenant: "a", trace: true, maxRetries: 1 });
const anyPlugins: CallApiPlugin[] = [...list, level, object, all.cachePlugin(), all.streamPlugin()];
createFetchClient({ plugins: anyPlugins })("/", { timeout: 1 });
api.use(level);
export const anyClient: CallApiClient = api;

// A plugin may be written in place, or by a factory with an annotation.
createFetchClient({
  plugins: [{ id: "a", name: "A", hooks: { onRequest: ({ request }) => is<string>()(request.url) } }],
});
const annotated = (): CallApiPlugin<{ mine?: number }> =>
  definePlugin({ id: "m", name: "M", setup: ({ options }) => is<number | undefined>()(options.mine) });
callApi("/", { plugins: [annotated()], mine: 1 });

// It may take over the name of a built-in's option, or of cache.
const own = definePlugin({
  id: "own",
  name: "Own",
  defineExtraOptions: () => ({ auth: { key: 1 }, cache: 5 }),
});
createFetchClient({ plugins: [own] })("/", {
  auth: { key: 2 },
  cache: 6,
  onRequest: ({ options }) => is<number>()(options.auth.key),
});
// @ts-expect-error no longer the built-in's
createFetchClient({ plugins: [own] })("/", { auth: "token" });

// First-party plugins.
const full = createCoreClient({
  plugins: [
    all.authPlugin(),
    all.cachePlugin(),
    all.loggerPlugin(),
    all.rateLimitPlugin(),
    all.requestIdPlugin(),
    all.retryPlugin(),
    all.streamPlugin(),
  ],
  cache: { ttl: 1 },
  throwOnError: true,
  onResponse: ({ cacheStatus, requestId }) => [
    is<all.CacheStatus | undefined>()(cacheStatus),
    is<string | undefined>()(requestId),
  ],
});
full("/", {
  cache: "no-cache",
  logger: false,
  rateLimit: { maxRequests: 1 },
  retry: false,
  auth: { type: "Basic", username: "u" },
});
full("/", { retryCondition: ({ error }) => error.kind === "http", auth: { getToken: async () => "t" } });
// @ts-expect-error misspelled inside
full("/", { rateLimit: { maxRequest: 1 } });
// @ts-expect-error a Basic credential needs its username
callApi("/", { auth: { type: "Basic" } });
// @ts-expect-error settings need the plugin
callApi("/", { cache: { ttl: 1 } });

const schema = { data: z.object({ id: z.number() }) };
is<AsyncIterable<all.ServerSentEvent<string>>>()((await full("/", { responseType: "sse" })).data);
is<AsyncIterable<all.ServerSentEvent<{ id: number }>>>()(
  (await full("/", { responseType: "sse", schema })).data,
);
is<AsyncIterable<User>>()((await full<User>("/", { responseType: "ndjson" })).data);
is<AsyncIterable<unknown> | null>()(
  (await callApi("/", { plugins: [all.streamPlugin()], responseType: "ndjson" })).data,
);
// @ts-expect-error needs the plugin
callApi("/", { responseType: "sse" });

// A plugin may use the hooks of another.
const meter = definePlugin<all.ProgressOptions>({
  id: "m",
  name: "M",
  hooks: { onResponseStream: ({ event }) => is<number>()(event.loaded) },
});
callApi.create({ plugins: [meter] });

// Hooks and state that stand alone.
const stateOf = defineCallState(() => ({ count: 0 }));
callApi<User, Problem>("/", {
  onRequest: (context: RequestContext) => is<number>()(stateOf(context).count),
  onSuccess: (context: SuccessContext<User>) => context.data.id,
  onResponseError: (context: ResponseErrorContext<Problem>) => context.error.errorData.code,
  onRetry: (context: RetryContext) => context.retryReason,
  onError: (context: ErrorContext) => context.error.kind,
  onResponseStream: ({ event }) => is<number>()(event.progress),
});
