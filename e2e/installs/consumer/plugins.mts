import { createFetchClient } from "callapi";
import { hmacPlugin } from "callapi-plugin-hmac";
import { MSGPACK, msgpackPlugin } from "callapi-plugin-msgpack";
import { pollPlugin } from "callapi-plugin-poll";
import { sigv4Plugin } from "callapi-plugin-sigv4";

declare const process: { argv: [string, string, string] };

const api = createFetchClient({
  baseURL: process.argv[2],
  plugins: [
    hmacPlugin({ keyId: "k1", secret: "right" }),
    sigv4Plugin({ service: "execute-api", credentials: { accessKeyId: "id", secretAccessKey: "secret" } }),
    msgpackPlugin(),
    pollPlugin({ interval: 1 }),
  ],
});

const results = [
  await api.post("/orders", { query: { q: "é" }, body: { n: 1 }, headers: { "Content-Type": MSGPACK } }),
  await api.post("/orders", { body: new FormData(), poll: { maxPolls: 1 }, sigv4: { region: "eu-west-1" } }),
  await api("/orders", { hmac: { secret: "wrong" } }),
];
const isAccepted: boolean = await api.checkKey("/");
console.log([...results.map(({ data, response }) => data ?? response?.status), isAccepted].join());

export const misuses = () => [
  // @ts-expect-error each plugin's option is typed
  api("/", { hmac: { secret: 1 } }),
  // @ts-expect-error
  api("/", { sigv4: { credentials: "id" } }),
  // @ts-expect-error
  api("/", { poll: { interval: "1s" } }),
  // @ts-expect-error and so is a method
  api.checkKey(1),
];
