// node examples/cli/main.mjs <url> [cache folder]
// Prints a URL's body. Run it twice: if the server gives an ETag, the second run gets a 304 and reads from the disk.
import { homedir } from "node:os";
import { join } from "node:path";
import { createFetchClient } from "callapi";
import { cachePlugin, keyValueCacheStore } from "callapi/plugins";
import { createStorage } from "unstorage";
import fsDriver from "unstorage/drivers/fs-lite";

const [url, base = join(homedir(), ".cache", "callapi-example")] = process.argv.slice(2);
if (!url) throw new Error("Give a URL to fetch");

const store = keyValueCacheStore(createStorage({ driver: fsDriver({ base }) }), { maxBytes: 10_000_000 });
const api = createFetchClient({
  plugins: [cachePlugin({ store, onStoreError: (error) => console.warn(`cache: ${error}`) })],
  onResponse({ cacheStatus, requests }) {
    console.error(`${cacheStatus}: the server said ${requests.at(-1)?.response?.status ?? "nothing"}`);
  },
});

// "no-cache" asks the server each time whether the stored copy is still good.
const { data, error } = await api(url, { cache: "no-cache", responseType: "text" });
if (error) {
  console.error(error.message);
  process.exitCode = 1;
} else {
  console.log(data);
}
