// Plugins that spoil a response, or misread one.

import { gunzipSync } from "node:zlib";
import { withBody } from "callapi";
import { expect, test } from "vitest";
import { problemsOf, receiving, shareOf } from "#test/plugin-shapes";

const hook = (name, run) => ({ hooks: { [name]: (ctx) => void run(ctx) } });
const isJSON = (response) => /json/.test(response.headers.get("content-type"));

const MISTAKES = {
  "a timer writes to the headers of a response": () =>
    receiving((response) => {
      response.headers.set("x-took", "1");
      return response;
    }),
  "an unwrapper takes any data for an envelope": () =>
    hook("onParse", (ctx) => Array.isArray(ctx.data) && Object.assign(ctx, { data: ctx.data[0] })),
  "a decompressor undoes what fetch has undone": () =>
    receiving(async (response) =>
      response.headers.get("content-encoding") === "gzip"
        ? withBody(response, gunzipSync(await response.arrayBuffer()))
        : response,
    ),
  "a progress meter passes no cancel on": () =>
    receiving((response) => {
      if (!response.body) return response;
      const reader = response.body.getReader();
      const start = async (out) => {
        for (let step = await reader.read(); !step.done; step = await reader.read()) out.enqueue(step.value);
        out.close();
      };
      return withBody(
        response,
        new ReadableStream({ start: (out) => void start(out).catch((error) => out.error(error)) }),
      );
    }),
  "a seam forgets to pass on the reply": () => ({
    seams: (inner) => ({ validate: (ctx) => inner.validate(ctx) }),
  }),
  "a plugin takes only a 200 for a success": () =>
    receiving((response) =>
      response.ok && response.status !== 200 ? Promise.reject(new Error("Unexpected status")) : response,
    ),
  "a plugin throws a plain error for a 4xx": () =>
    receiving((response) => (response.status === 404 ? Promise.reject(new Error("Not found")) : response)),
  "a plugin reads only the first chunk of JSON": () =>
    receiving(async (response) => {
      if (!isJSON(response) || !response.body) return response;
      const reader = response.body.getReader();
      const { value } = await reader.read();
      await reader.cancel();
      return withBody(response, value);
    }),
  "a plugin takes a cut body for an empty one": () =>
    receiving(async (response) =>
      isJSON(response) ? withBody(response, await response.arrayBuffer().catch(() => null)) : response,
    ),
  "a plugin takes every response to have a content type": () =>
    hook("onResponse", ({ response }) => response.headers.get("content-type").includes("json")),
  "a plugin takes every error's data for an object": () =>
    hook("onResponseError", ({ error }) => error.errorData.code),
};

test.each(shareOf(Object.entries(MISTAKES)))("reports that %s", async (_, mistake) => {
  const problems = await problemsOf(...[mistake].flat());
  expect(problems).not.toEqual([]);
});
