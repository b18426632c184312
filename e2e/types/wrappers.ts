// A function that takes a `CallApiConfig` can pass it on: to every method, of a client from every entry.
import * as full from "callapi";
import * as core from "callapi/core";
import * as mini from "callapi/mini";
import { cachePlugin, paginatePlugin, retryPlugin, streamPlugin } from "callapi/plugins";
import { is, type Problem, type User } from "./expect.js";

const api = full.createFetchClient({ baseURL: "https://api.example.com" });
const coreApi = core.createFetchClient();
const miniApi = mini.createFetchClient();

export const ofFull = <Data>(url: string, config?: full.CallApiConfig<Data>) => [
  full.callApi<Data>(url, config),
  api<Data>(url, config),
  api.get<Data>(url, config),
  api.post<Data>(url, config),
  api.put<Data>(url, config),
  api.patch<Data>(url, config),
  api.delete<Data>(url, config),
  api.head<Data>(url, config),
];

export const ofCore = <Data>(url: string, config?: core.CallApiConfig<Data>) => [
  coreApi<Data>(url, config),
  coreApi.get<Data>(url, config),
  coreApi.post<Data>(url, config),
  coreApi.put<Data>(url, config),
  coreApi.patch<Data>(url, config),
  coreApi.delete<Data>(url, config),
  coreApi.head<Data>(url, config),
];

export const ofMini = <Data>(url: string, config?: mini.CallApiConfig<Data>) => [
  miniApi<Data>(url, config),
  miniApi.get<Data>(url, config),
  miniApi.post<Data>(url, config),
  miniApi.put<Data>(url, config),
  miniApi.patch<Data>(url, config),
  miniApi.delete<Data>(url, config),
  miniApi.head<Data>(url, config),
];

// With no type argument, and to make a client.
export const untyped = (url: string, config?: full.CallApiConfig) => [
  api(url, config),
  api.get(url, config),
  api.post(url, { ...config, body: {} }),
  api.create(config),
  full.createFetchClient(config),
];
export const untypedCore = (url: string, config?: core.CallApiConfig) => [
  coreApi(url, config),
  coreApi.delete(url, config),
  coreApi.create(config),
];
export const untypedMini = (url: string, config?: mini.CallApiConfig) => [
  miniApi(url, config),
  miniApi.put(url, config),
  miniApi.create(config),
];

// The wrapper's result keeps its type, whatever shape the client or the wrapper chooses.
const strict = api.create({ resultMode: "onlyData", throwOnError: true });
const read = <Data>(url: string, config?: full.CallApiConfig<Data>) => strict.get<Data>(url, config);
const send = <Data, ErrorData>(url: string, config: full.CallApiConfig<Data, ErrorData>) =>
  api.post<Data, ErrorData>(url, config);
const forceData = <Data>(url: string, config?: full.CallApiConfig<Data>) =>
  api.put<Data>(url, { ...config, resultMode: "onlyData", throwOnError: true });

is<User>()(await read<User>("/"));
is<User | null>()((await send<User, Problem>("/", {})).data);
is<User>()(await forceData<User>("/"));

// With plugins.
const plugins = [cachePlugin(), retryPlugin(), streamPlugin(), paginatePlugin()] as const;
const extended = full.createFetchClient({ plugins });
const extendedMini = mini.createFetchClient({ plugins: [retryPlugin(), mini.validationPlugin()] });

export const withPlugins = <Data>(
  url: string,
  config?: full.CallApiConfig<Data, unknown, (typeof plugins)[number]>,
) => extended.get<Data>(url, config);
export const lines = <Item>(url: string, config?: full.CallApiConfig) =>
  extended<Item>(url, { ...config, responseType: "ndjson" });
export const withoutTheirOptions = <Data>(url: string, config?: full.CallApiConfig<Data>) =>
  extended.get<Data>(url, config);
export const withFeatures = <Data>(url: string, config?: mini.CallApiConfig<Data>) =>
  extendedMini.get<Data>(url, config);
export const withTheirOptions = <Data>(
  url: string,
  config?: mini.CallApiConfig<Data, unknown, ReturnType<typeof mini.decodingPlugin>>,
) => miniApi.create({ plugins: [mini.decodingPlugin()] }).get<Data>(url, { maxResponseSize: 1, ...config });
export const pages = (url: string, config?: Omit<full.CallApiConfig, "next">) =>
  extended.paginate(url, config);

// An option that a wrapper has not been given is passed on as `undefined`.
export const byName = <Data>(url: string, config: full.CallApiConfig<Data> = {}) => {
  const { method, body, query, headers, signal, timeout, auth, retry, onSuccess, onError, fetchMiddleware } =
    config;
  return api<Data>(url, {
    method,
    body,
    query,
    headers,
    signal,
    timeout,
    auth,
    retry,
    onSuccess,
    onError,
    fetchMiddleware,
  });
};

export const choosing = (url: string, responseType?: "json", throwOnError?: false) => [
  api(url, { responseType, throwOnError, plugins: undefined }),
  api.get<User>(url, { responseType, throwOnError, schema: undefined, plugins: undefined }),
  api.create({ responseType, throwOnError, schema: undefined, plugins: undefined }),
];

// @ts-expect-error mini still refuses an option whose feature is not listed
miniApi.get<User>("/", { maxResponseSize: 1 });
// @ts-expect-error an option is still checked
read<User>("/", { timeout: "1" });
// @ts-expect-error so is a hook's data
read<User>("/", { onSuccess: ({ data }) => data.name });
