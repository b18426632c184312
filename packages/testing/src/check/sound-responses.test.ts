// Plugins that read or change responses, none of which may be refused.
import { defineCallState, describeRequest, isPlainObject, secretTest, withBody } from "callapi";
import { expect, test } from "vitest";
import { problemsOf, receiving, sending, shareOf } from "#test/plugin-shapes";

const startOf = defineCallState(() => performance.now());

const hook = (name, run) => ({ hooks: { [name]: (ctx) => void run(ctx) } });

const SOUND = {
  "wraps the body and the data": () => ({
    hooks: {
      onSerialize: ({ request }) =>
        void (isPlainObject(request.body) && Object.assign(request, { body: { payload: request.body } })),
      onParse: (ctx) => void (isPlainObject(ctx.data) && Object.assign(ctx, { data: { value: ctx.data } })),
    },
  }),
  "counts the bytes of a response": () =>
    receiving((response) =>
      response.body ? withBody(response, response.body.pipeThrough(new TransformStream())) : response,
    ),
  "logs each call": () => ({
    hooks: { onResponse: ({ request, response }) => console.log(describeRequest(request), response.status) },
  }),
  "turns a 404 into null": [
    () => receiving((response) => (response.status === 404 ? Response.json(null) : response)),
    { changes: ["errors"] },
  ],
  "adds a header to the response": () =>
    receiving((response, ctx) => {
      const { body, status, statusText } = response;
      const headers = new Headers(response.headers);
      headers.set("x-took", `${performance.now() - startOf(ctx)}`);
      return new Response(body, { status, statusText, headers });
    }),
  "freezes the data": () => hook("onSuccess", ({ data }) => isPlainObject(data) && Object.freeze(data)),
  "logs headers without the secret ones": () =>
    sending((init, _, ctx) =>
      console.log(Object.entries(init.headers).filter(([name]) => !secretTest(ctx)(name))),
    ),
  "strips a prefix from JSON": () =>
    receiving(async (response, { options }) =>
      response.body && options.responseType !== "stream" && /json/.test(response.headers.get("content-type"))
        ? withBody(response, (await response.text()).replace(/^\)]}',\n/, ""))
        : response,
    ),
  "peeks at the JSON of errors": () =>
    receiving(async (response) => {
      if (!response.ok)
        await response
          .clone()
          .json()
          .catch(() => {});
      return response;
    }),
};

test.each(shareOf(Object.entries(SOUND)))("passes a plugin that %s", async (_, sound) => {
  const problems = await problemsOf(...[sound].flat());
  expect(problems, JSON.stringify(problems, null, 1)).toEqual([]);
});
