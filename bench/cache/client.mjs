// Runs the suite through one cache, and sends the parent each test's result. The suite keeps global state,
// so each cache gets a process.
import { pathToFileURL } from "node:url";
import { createFetchClient } from "callapi/core";
import { cachePlugin } from "callapi/plugins";
import { Agent, cacheStores, fetch, interceptors } from "undici";

const caches = {
  callapi() {
    const api = createFetchClient({
      plugins: [cachePlugin({ ttl: 0 })],
      resultMode: "fetchApi",
      throwOnError: ({ response }) => !response,
    });
    return (url, init) => api(url, init);
  },
  undici() {
    const dispatcher = new Agent().compose(
      interceptors.cache({ type: "private", store: new cacheStores.MemoryCacheStore() }),
    );
    return (url, init) => fetch(url, { ...init, dispatcher });
  },
};

const [name, suite, baseURL] = process.argv.slice(2);
const { runTests, getResults } = await import(pathToFileURL(`${suite}/client/runner.mjs`));
const { default: groups } = await import(pathToFileURL(`${suite}/tests/index.mjs`));

await runTests(groups, caches[name](), true, baseURL);
process.send(getResults(), () => process.exit());
