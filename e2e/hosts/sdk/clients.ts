// What an SDK exports. Every type here is inferred, and must have a name that the SDK's declarations can use.
import {
  type CallApiConfig,
  callApi,
  createFetchClient,
  definePlugin,
  defineSchema,
  openAPISchema,
} from "callapi";
import { cachePlugin, retryPlugin, streamPlugin } from "callapi/plugins";

export const api = createFetchClient({ baseURL: "https://api.example.com" });
export const tenant = definePlugin({ id: "t", name: "T", defineExtraOptions: () => ({ tenant: "a" }) });
export const plain = () =>
  definePlugin({
    id: "p",
    name: "P",
    middlewares: { fetchMiddleware: () => (url, init) => fetch(url, init) },
  });
export const schema = defineSchema({ "/users/:id": { data: (value) => value as { id: number } } });
export const derived = api.create({
  plugins: [tenant, cachePlugin(), retryPlugin(), streamPlugin()],
  schema,
  throwOnError: true,
  customFetchImpl: fetch,
});
export const listed = derived.create({ plugins: ({ basePlugins }) => [...basePlugins, plain()] });
export const pinging = definePlugin({
  id: "m",
  name: "M",
  methods: (client) => ({ ping: () => client("/") }),
});
export const withMethods = api.create({ plugins: [pinging], headers: { a: "1" } });
export const without = withMethods.create({ plugins: null });
export const dynamic = createFetchClient(() => ({ resultMode: "onlyData" as const }));
export const { get, create, use, cancel } = derived;
export const client = (auth: string) => api.create({ auth });
export const user = (id: number) => derived("/users/:id", { params: { id } });
export const events = () => derived("/events", { responseType: "sse" });
export const failure = async () => (await api("/")).error;
export const passOn = (url: string, config?: CallApiConfig) => api.get(url, config);
export const passOnTyped = <Data>(url: string, config: CallApiConfig<Data>) => api.post<Data>(url, config);

export async function request<Data>(url: string, config?: CallApiConfig<Data>): Promise<Data> {
  return (await callApi<Data>(url, { ...config, throwOnError: true })).data;
}

export interface Paths {
  "/a": { get: { responses: { 200: { content: { "application/json": number } } } } };
}
export const described = createFetchClient({ schema: openAPISchema<Paths>() });
export const count: number = (await described.get("/a", { throwOnError: true })).data;

// @ts-expect-error no form of headers
api("/", { headers: 5 });
// @ts-expect-error no cache mode
api("/", { cache: "never" });
// @ts-expect-error the method is fixed
api.get("/", { method: "POST" });
