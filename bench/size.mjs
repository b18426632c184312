// What each client adds to a browser bundle, at equal features.
import { bundle } from "../scripts/bundle.mjs";

const ours = (entry, ...names) =>
  `export { createFetchClient } from "callapi/${entry}"; export { ${names.map((name) => `${name}Plugin`)} } from "callapi/plugins";`;
const AXIOS = 'export { default } from "axios"; export { default as retry } from "axios-retry";';

const ROWS = [
  ["retry and a timeout", "callapi/mini, retry", ours("mini", "retry")],
  ["retry and a timeout", "callapi/core, retry", ours("core", "retry")],
  ["retry and a timeout", "ky 2", 'export { default } from "ky";'],
  ["retry and a timeout", "ofetch", 'export { ofetch } from "ofetch";'],
  ["retry and a timeout", "axios, axios-retry", AXIOS],
  ["and a cache", "callapi/mini, retry, cache", ours("mini", "retry", "cache")],
  ["and a cache", "callapi/core, retry, cache", ours("core", "retry", "cache")],
  [
    "and a cache",
    "axios, axios-retry, axios-cache-interceptor",
    `${AXIOS} export { setupCache } from "axios-cache-interceptor";`,
  ],
];

console.log("| features | client | kB |\n|---|---|--:|");
for (const [features, client, contents] of ROWS) {
  const { bytes } = await bundle(contents, import.meta.dirname);
  console.log(`| ${features} | ${client} | ${(bytes / 1000).toFixed(1)} |`);
}
