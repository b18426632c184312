// Loads the library under test from a build.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** Mini is bare, but for the cases in which its manual promises no more than fetch does. */
function neededBy(scenario) {
  const text = JSON.stringify(scenario);
  const readsBodies = scenario.plugins.csrf || scenario.plugins.poller?.body === "read";

  return [
    text.includes('"garbled"') && "decodingPlugin",
    readsBodies && text.includes('"cut"') && "diagnosticsPlugin",
  ].filter(Boolean);
}

/** `entry` is "index", which has the built-in plugins, or one that lists them, "core" or "mini". */
export async function loadLibrary(dist, entry) {
  const load = (name) => import(pathToFileURL(resolve(dist, `${name}.js`)));
  const [main, plugins, otel] = await Promise.all([entry, "plugins", "otel"].map(load));
  return {
    createFetchClient: main.createFetchClient,
    isTrustedOrigin: main.isTrustedOrigin,
    plugins: { ...plugins, ...otel },
    hasBuiltIns: entry === "index",
    /** Plugins that a scenario's client lists first. */
    featuresFor: (scenario) => (entry === "mini" ? neededBy(scenario).map((name) => main[name]()) : []),
  };
}
