import { bodyWatchPlugin } from "callapi/kit";
import { createFetchClient, diagnosticsPlugin } from "callapi/mini";
import { expect, test } from "vitest";
import { serve } from "#test/server";

/** Calls `url` through a middleware that reads the body, and then takes `pause` ms. */
async function readInMiddleware(url, plugins, { pause = 0, ...options } = {}) {
  let record = null;
  let afterReading = null;
  const fetchMiddleware = (ctx) => async (to, init) => {
    record = ctx.passing();
    const text = await (await ctx.fetchImpl(to, init)).text();
    await new Promise((resolve) => setTimeout(resolve, pause));
    afterReading = record.outcome;
    return new Response(text);
  };

  const { error } = await createFetchClient({ plugins, fetchMiddleware })(url, options);
  return { afterReading, atEnd: record.outcome, kind: error?.kind };
}

test("a record ends with its body if that is watched, and otherwise with its attempt", async () => {
  const { url } = await serve();

  expect(await readInMiddleware(url, [])).toEqual({ afterReading: undefined, atEnd: "handed-over" });
  expect(await readInMiddleware(url, [bodyWatchPlugin()])).toEqual({
    afterReading: "complete",
    atEnd: "complete",
  });
});

test("`timeout` stops with a body only if that is watched", async () => {
  const options = { customFetchImpl: async () => new Response("a"), timeout: 200, pause: 300 };
  const outcomeWith = async (...plugins) =>
    (await readInMiddleware("https://api.test", plugins, options)).atEnd;

  expect({ alone: await outcomeWith(), watched: await outcomeWith(bodyWatchPlugin()) }).toEqual({
    alone: "failed",
    watched: "complete",
  });
});

test("a body that breaks in a middleware is the network's failure, with a watch or with diagnostics", async () => {
  const { url } = await serve((_, response) => {
    response.write("a");
    setTimeout(() => response.destroy(), 100);
  });
  const kindWith = async (...plugins) => (await readInMiddleware(url, plugins)).kind;

  expect({
    watched: await kindWith(bodyWatchPlugin()),
    diagnosed: await kindWith(diagnosticsPlugin()),
  }).toEqual({ watched: "network", diagnosed: "network" });
});
