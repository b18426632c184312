import { createFetchClient } from "callapi";
import { cachePlugin, memoryCacheStore } from "callapi/plugins";
import { vi } from "vitest";
import { stubFetch, useFakeClock } from "./clock";

/**
 * A client with a cache, on a fake clock. Its requests get `replies` in turn, and the last one from then on. A reply is
 * `[status, headers, body]`, or a function of `(init, url)` that gives that or a response. Without a body, it has
 * the request's number.
 */
export function caching(replies = [[200]], settings = {}, options = {}) {
  useFakeClock();
  const fetch = stubFetch(async (index, url, init) => {
    const given = replies[Math.min(index, replies.length - 1)];
    const reply = typeof given === "function" ? await given(init, url) : given;
    if (!Array.isArray(reply)) return reply;

    const [status, headers, body = `${index + 1}`] = reply;
    return new Response([204, 205, 304].includes(status) ? null : body, { status, headers });
  });
  const cache = cachePlugin(settings);
  const api = createFetchClient({
    baseURL: "http://h",
    customFetchImpl: fetch,
    responseType: "text",
    plugins: [cache],
    ...options,
  });

  /** Such as "hit 1": where the response came from, and its body, or else the status or kind of the failure. */
  async function get(path = "/", more = {}) {
    const onResponse = vi.fn();
    const { data, error } = await api(path, { ...more, onResponse });
    return `${onResponse.mock.lastCall?.[0].cacheStatus} ${error ? (error.status ?? error.kind) : data}`;
  }
  return { api, cache, fetch, get };
}

/** A memory store whose methods are spies. The cache takes it for one that outlives the process. */
export function spiedStore() {
  const memory = memoryCacheStore();
  const spies = Object.entries(memory).map(([name, method]) => [name, vi.fn(method)]);
  return { ...Object.fromEntries(spies), memory };
}

export const control = (value, more) => ({ "cache-control": value, ...more });
export const wait = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);
/** An HTTP date, this many seconds after the fake clock's start. */
export const dateAt = (seconds) => new Date(Date.UTC(2026, 0, 1) + seconds * 1000).toUTCString();
