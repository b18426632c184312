// Loads the library under test from a build.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** `entry` is "index", which has the built-in plugins, or one that lists them, "core" or "mini". */
export async function loadLibrary(dist, entry) {
  const load = (name) => import(pathToFileURL(resolve(dist, `${name}.js`)));
  const [main, plugins, otel] = await Promise.all([entry, "plugins", "otel"].map(load));
  return {
    createFetchClient: main.createFetchClient,
    isTrustedOrigin: main.isTrustedOrigin,
    plugins: { ...plugins, ...otel },
    hasBuiltIns: entry === "index",
    /** Plugins that a scenario's client lists first. Mini is bare, unless there are invalid bytes, which fetch accepts. */
    featuresFor: (scenario) =>
      entry === "mini" && JSON.stringify(scenario).includes('"garbled"') ? [main.decodingPlugin()] : [],
  };
}
