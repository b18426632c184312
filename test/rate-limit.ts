import { createFetchClient } from "callapi";
import { rateLimitPlugin } from "callapi/plugins";
import { vi } from "vitest";
import { stubFetch, useFakeClock } from "./clock";

/** A client that follows the server's quota, on a fake clock. `reply(index, path)` answers its requests. */
export function following(reply, settings, options) {
  useFakeClock();
  const fetch = stubFetch((index, url) => reply(index, new URL(url).pathname));
  const plugins = [rateLimitPlugin({ followServer: true, ...settings })];
  const api = createFetchClient({ baseURL: "http://h", customFetchImpl: fetch, plugins, ...options });

  /** Makes these calls at once, and gives the milliseconds for which each was held back. A call is a path, or `[path, options]`. */
  async function waitsOf(...calls) {
    const start = Date.now();
    const waits = [];
    const pending = calls.map((call, index) => {
      const [path, more] = [call].flat();
      function customFetchImpl(url, init) {
        waits[index] ??= Date.now() - start;
        return fetch(url, init);
      }
      return api(path, { customFetchImpl, ...more });
    });
    await vi.runAllTimersAsync();
    await Promise.all(pending);
    return waits;
  }
  return { api, fetch, waitsOf };
}

/** The common headers for a quota, which has a name if `bucket` is given. */
export const quotaHeaders = (remaining, seconds = 60, bucket) => ({
  "x-ratelimit-remaining": remaining,
  "x-ratelimit-reset": seconds,
  ...(bucket && { "x-ratelimit-resource": bucket }),
});
