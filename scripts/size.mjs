// What the built package adds to a browser bundle, minified and gzipped. Fails if a bundle is over its ceiling, or
// if an import brings something that it does not use.
import * as plugins from "callapi/plugins";
import { bundle } from "./bundle.mjs";

const clientOf = (entry) => `export { createFetchClient } from "${entry}";`;
const pluginsOf = (...names) => `export { ${names} } from "callapi/plugins";`;
const MINI = clientOf("callapi/mini");

const CEILINGS = [
  ["callapi/mini", MINI, 10_800],
  ["callapi/mini with retry", MINI + pluginsOf("retryPlugin"), 14_000],
  ["callapi/mini with retry and auth", MINI + pluginsOf("retryPlugin", "authPlugin"), 19_500],
  ["callapi/core", clientOf("callapi/core"), 17_500],
  ["callapi", clientOf("callapi"), 25_500],
];

function report(line, hasFailed) {
  console.log(hasFailed ? `${line}  FAILED` : line);
  if (hasFailed) process.exitCode = 1;
}

for (const [name, contents, ceiling] of CEILINGS) {
  const { bytes } = await bundle(contents);
  report(`${name}: ${bytes} bytes, of ${ceiling}`, bytes > ceiling);
}

// A bundler cannot drop a constant whose making may have an effect. Such a one shows beside any small import.
for (const [entry, name] of [
  ["callapi/plugins", "RateLimitError"],
  ["callapi", "getHeader"],
  ["callapi/mini", "getHeader"],
  ["callapi/kit", "providedAs"],
]) {
  const { text } = await bundle(`export { ${name} } from "${entry}";`);
  report(`${name} alone from ${entry}: ${text.length} characters`, text.length > 250);
}

// Each vendor's reader is known by a string that only it has.
const READERS = {
  githubQuota: "secondary rate limit",
  openAIQuota: "project-tokens",
  anthropicQuota: "anthropic-ratelimit",
  discordQuota: "x-ratelimit-scope",
  shopifyQuota: "x-shopify",
};

for (const name of ["rateLimitPlugin", ...Object.keys(READERS)]) {
  const { text, bytes } = await bundle(pluginsOf(name));
  const found = Object.keys(READERS).filter((each) => text.includes(READERS[each]));
  report(
    `${name}: ${bytes} bytes, with the readers [${found.join(", ")}]`,
    `${found}` !== (name in READERS ? name : ""),
  );
}

const factories = Object.entries(plugins).filter(([name]) => name.endsWith("Plugin"));

for (const [name] of factories) {
  const { text, bytes } = await bundle(pluginsOf(name));
  // One plugin may mention another's id, but only its own code has its name.
  const found = factories
    .filter(([, factory]) => text.includes(`name:"${factory().name}"`))
    .map(([each]) => each);
  report(`${name}: ${bytes} bytes, with ${found.join(", ")}`, `${found}` !== name);
}
