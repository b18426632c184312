import {
  type CallApiClient,
  type ClientWith,
  createFetchClient,
  definePlugin,
  type MergedOptions,
  type PluginHooks,
  type PluginMiddlewares,
  toFetch,
} from "callapi";
import { cachePlugin, cookiePlugin, paginatePlugin } from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { z } from "zod";
import { is } from "./expect.js";

const reader = definePlugin({
  id: "reader",
  name: "Reader",
  requires: ["callapi:cache"],
  defineExtraOptions: () => ({ depth: 1 }),
  methods: (client) => ({
    read: async <Data>(url: string) => (await client<Data>(url, { throwOnError: true })).data,
  }),
});
const counter = { id: "counter", name: "Counter", methods: () => ({ count: () => 1 }) };
const api = createFetchClient({ plugins: [cachePlugin(), reader] });

is<string>()(await api.read<string>("/"));
is<number>()(
  api
    .create({ timeout: 1 })
    .create({ plugins: [counter] })
    .count(),
);
api.create({ plugins: [counter] }).read("/");
api.create({ plugins: ({ basePlugins }) => [...basePlugins, counter] }).read("/");
api.create(() => ({ timeout: 1 })).read("/");
api.create({ plugins: null }).cancel("/");
api("/", { depth: 2, mapError: ({ error }) => new Error(error.plugin ?? error.request?.url) });
export const wider: CallApiClient = api;
export const named: ClientWith<typeof reader> = api;
export const asFetch: typeof fetch = toFetch(api);

// @ts-expect-error only a client with the plugin has it
createFetchClient().read;
// @ts-expect-error the parent has not gained it
api.count;
// @ts-expect-error dropped
api.create({ plugins: null }).read;
// @ts-expect-error dropped
api.create({ plugins: () => [counter] }).read;
// @ts-expect-error a config function runs only for a call
createFetchClient(() => ({ plugins: [reader] })).read;

const depthOf = ({ depth }: MergedOptions<{ depth: number }>) => depth;
const hooks: PluginHooks<{ depth: number }> = { onRequest: ({ options }) => depthOf(options) };
const middlewares: PluginMiddlewares<{ depth: number }> = { fetchMiddleware: ({ fetchImpl }) => fetchImpl };
definePlugin<{ depth: number }>({ id: "p", name: "P", hooks, middlewares });

const paged = createFetchClient({ plugins: [paginatePlugin(), cookiePlugin({ jar: new CookieJar() })] });
const schema = { data: z.object({ rows: z.array(z.string()), cursor: z.string().optional() }) };

for await (const item of paged.paginate<number>("/", { maxItems: 1, cache: false })) is<number>()(item);
for await (const item of paged.paginate("/")) is<unknown>()(item);
for await (const item of paged.paginate("/", { schema: { data: z.array(z.date()) } })) is<Date>()(item);
for await (const item of paged.paginate("/", {
  schema,
  items: ({ data }) => data.rows,
  next: ({ data: { cursor } }) => cursor && { query: { cursor } },
}))
  is<string>()(item);
// @ts-expect-error a limit is a number
paged.paginate("/", { maxPages: "1" });
