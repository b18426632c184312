// Plugins that cache, share, delay or hold back calls, none of which may be refused.
import { delay, forwardAbort, getHeader, isTrustedOrigin, withBody } from "callapi";
import { expect, test } from "vitest";
import { around, problemsOf, sending, shareOf, withHeaders } from "#test/plugin-shapes";

const SOUND = {
  "batches reads": [
    (batch) =>
      around(async (next, url, init, { options }) => {
        if (!options.batch || init.method !== "GET" || init.signal || options.timeout) return next(url, init);
        batch ??= {
          items: [],
          answers: delay(2).then(async () => {
            const body = JSON.stringify(batch.items);
            batch = undefined;
            const response = await next(new URL("/batch", url).href, { method: "POST", body });
            if (!response.ok) throw new Error(`The batch failed with ${response.status}`);
            return response.json();
          }),
        };
        const index = batch.items.push({ url, headers: init.headers }) - 1;
        const { body, ...head } = (await batch.answers)[index];
        return withBody(head, Buffer.from(body, "base64"));
      }),
    {
      options: { batch: true },
      changes: ["streaming"],
      async answer(request, next) {
        if (!request.url.endsWith("/batch")) return;
        const answers = (await request.json()).map(async ({ url, headers }) => {
          const response = await next(new Request(url, { headers }));
          const body = Buffer.from(await response.arrayBuffer()).toString("base64");
          return { status: response.status, headers: [...response.headers], body };
        });
        return Response.json(await Promise.all(answers));
      },
    },
  ],
  "queues writes that never left": [
    (queue = []) => ({
      methods: (client) => ({
        flush: () => Promise.all(queue.splice(0).map(([url, init]) => client(url, init))),
      }),
      ...around((next, url, init) =>
        next(url, init).catch((error) => {
          if (init.method === "GET" || error.cause?.code !== "ECONNREFUSED") throw error;
          queue.push([url, init]);
          return Response.json({ queued: true }, { status: 202 });
        }),
      ),
    }),
    { changes: ["errors"] },
  ],
  "caches for as long as the server allows": (current = new Map()) =>
    around(async (next, url, init, { options }) => {
      const key = JSON.stringify([url, init.headers]);
      // A read that a write overtakes is kept where nobody looks.
      const entries = current;
      if (init.method !== "GET")
        return next(url, init).finally(() => {
          current = new Map();
        });
      if (entries.has(key)) return withBody(...entries.get(key));
      const response = await next(url, init);
      if (
        response.status !== 200 ||
        options.responseType === "stream" ||
        !/max-age=[1-9]/.test(response.headers.get("cache-control"))
      )
        return response;
      entries.set(key, [response, await response.arrayBuffer()]);
      return withBody(...entries.get(key));
    }),
  "revalidates by ETag": (entries = new Map()) =>
    around(async (next, url, init) => {
      if (init.method !== "GET" || getHeader(init.headers, "if-none-match")) return next(url, init);
      const known = entries.get(url);
      const response = await next(
        url,
        known ? withHeaders(init, { "If-None-Match": known[0].headers.get("etag") }) : init,
      );
      if (known && response.status === 304) return withBody(...known);
      if (response.status !== 200 || !response.headers.has("etag")) return response;
      entries.set(url, [response, await response.arrayBuffer()]);
      return withBody(...entries.get(url));
    }),
  "lets two requests run at a time": (lanes = [Promise.resolve(), Promise.resolve()]) =>
    around((next, url, init) => {
      const response = lanes.shift().then(() => next(url, init));
      lanes.push(response.catch(() => {}));
      return response;
    }),
  "has a timeout of its own": () =>
    around((next, url, init, ctx) => {
      const controller = new AbortController();
      const timer = setTimeout(() => controller.abort(new DOMException("Too slow", "TimeoutError")), 5000);
      ctx.afterBody(forwardAbort(init.signal, controller));
      return next(url, { ...init, signal: controller.signal }).finally(() => clearTimeout(timer));
    }),
  "refuses other origins": () =>
    sending((_, url, ctx) => {
      if (!isTrustedOrigin(ctx)) throw new Error(`${new URL(url).host} is not allowed`);
    }),
  "answers every call itself": [
    () => around(async () => Response.json({ demo: true })),
    { changes: ["sending"] },
  ],
  "stops calling after five failures": (failures = 0) =>
    around(async (next, url, init) => {
      if (failures >= 5) throw new Error("The circuit is open");
      const response = await next(url, init).catch((error) => {
        if (!init.signal?.aborted) failures++;
        throw error;
      });
      failures = response.status >= 500 ? failures + 1 : 0;
      return response;
    }),
  "shares equal reads of JSON": (pending = new Map()) =>
    around(async (next, url, init, { options }) => {
      if (init.method !== "GET" || init.signal || options.responseType) return next(url, init);
      const key = JSON.stringify([url, init]);
      const shared = pending.has(key) && (await pending.get(key));
      if (shared) return shared[1] ? withBody(...shared) : next(url, init);

      const ask = async () => {
        const response = await next(url, init);
        return [
          response,
          /json/.test(response.headers.get("content-type")) && (await response.arrayBuffer()),
        ];
      };
      pending.set(
        key,
        ask().finally(() => pending.delete(key)),
      );
      const [response, bytes] = await pending.get(key);
      return bytes ? withBody(response, bytes) : response;
    }),
  "slows each call down": () => sending((init) => delay(5, init.signal)),
};

test.each(shareOf(Object.entries(SOUND)))("passes a plugin that %s", async (_, sound) => {
  const problems = await problemsOf(...[sound].flat());
  expect(problems, JSON.stringify(problems, null, 1)).toEqual([]);
});
