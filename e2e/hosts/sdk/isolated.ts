import { type CallApiClient, type ClientWith, createFetchClient } from "callapi";
import { type CachePlugin, cachePlugin } from "callapi/plugins";
import { mockPlugin } from "callapi/testing";
import { xhrFetch } from "callapi/xhr";

export const api: CallApiClient = createFetchClient({
  baseURL: "https://api.example.com",
  customFetchImpl: xhrFetch(),
});
export const cached: ClientWith<CachePlugin, { throwOnError: true }> = api.create({
  plugins: [cachePlugin()],
  throwOnError: true,
});
export const id: number = (await cached<number>("/", { cache: { ttl: 1 } })).data;
api.use(mockPlugin({}));
