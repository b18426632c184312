import { createFetchClient } from "callapi";
import { hmacPlugin } from "callapi-plugin-hmac";

declare const process: { argv: [string, string, string] };

const api = createFetchClient({
  baseURL: process.argv[2],
  plugins: [hmacPlugin({ keyId: "k1", secret: "right" })],
});

const results = [
  await api.post("/orders", { query: { q: "é" }, body: { n: 1 } }),
  await api.post("/orders", { body: new FormData() }),
  await api("/orders", { hmac: { secret: "wrong" } }),
];
console.log(results.map(({ response }) => response?.status).join());

// @ts-expect-error the plugin's option is typed
export const misuse = () => api("/", { hmac: { secret: 1 } });
