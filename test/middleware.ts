// Middleware as a third party would write it.
import { withBody } from "callapi";
import { gate } from "./gate";
import { serve } from "./server";

/** A plugin that has only this middleware. */
export const pluginOf = (fetchMiddleware, layer = undefined) => ({
  id: `third-party-${layer ?? "outer"}`,
  name: "Third party",
  ...(layer && { layer }),
  middlewares: { fetchMiddleware },
});

/** A plugin that adds these headers to each request. */
export const adding = (headers, layer = undefined) =>
  pluginOf(
    ({ fetchImpl }) =>
      (url, init) =>
        fetchImpl(url, { ...init, headers: { ...init.headers, ...headers } }),
    layer,
  );

async function drain(reader) {
  while (!(await reader.read()).done);
}

/** Each way in which a middleware can be done with a response's body. */
export const waysToEndBody = Object.entries({
  text: (response) => response.text(),
  json: (response) => response.json(),
  arrayBuffer: (response) => response.arrayBuffer(),
  blob: (response) => response.blob(),
  "a clone": (response) => response.clone().text(),
  "a reader": (response) => drain(response.body.getReader()),
  iteration: (response) =>
    drain({
      read: (
        (chunks) => () =>
          chunks.next()
      )(response.body.values()),
    }),
  pipeTo: (response) => response.body.pipeTo(new WritableStream()),
  pipeThrough: (response) => drain(response.body.pipeThrough(new TextDecoderStream()).getReader()),
  "another Response": (response) => new Response(response.body).text(),
  cancel: (response) => response.body.cancel(),
  "a reader's cancel": (response) => response.body.getReader().cancel(),
});

/**
 * A server whose body, "aaaaabbbbb", breaks half way, and a plugin that asks for the rest by `Range`.
 * The last four bytes wait for `beforeEnd`.
 */
export async function resumedDownload(beforeEnd = () => {}) {
  const halfRead = gate();
  const server = await serve(async ({ headers }, response) => {
    if (headers.range) {
      response.writeHead(206, { "content-length": 5, "content-range": "bytes 5-9/10" }).write("b");
      await beforeEnd();
      return void response.end("bbbb");
    }
    response.writeHead(200, { "content-type": "text/plain", "content-length": 10 }).write("aaaaa");
    await halfRead.passed;
    response.destroy();
  });

  const plugin = pluginOf(({ fetchImpl }) => async (url, init) => {
    const first = await fetchImpl(url, init);
    async function* chunks() {
      try {
        for await (const chunk of first.body) {
          halfRead.open();
          yield chunk;
        }
      } catch {
        yield* (await fetchImpl(url, { ...init, headers: { ...init.headers, Range: "bytes=5-" } })).body;
      }
    }
    return withBody(first, ReadableStream.from(chunks()));
  });
  return { server, plugin };
}
