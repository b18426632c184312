import { getHeader, isTrustedOrigin, setHeader } from "callapi";
import { requestIdPlugin } from "callapi/plugins";
import { checkPlugin } from "callapi/testing";
import { expect, test } from "vitest";
import { around, problemsOf, sending, withHeaders } from "#test/plugin-shapes";

const checksOf = async (...given) => (await problemsOf(...given)).map(({ check }) => check);

test("a problem names the case, what happened, the mend and the declaration", async () => {
  const problems = await problemsOf(() => sending(() => ({ body: null })));
  expect(problems.find(({ check }) => check === "request").message).toBe(
    'A POST of JSON: the server got no body. Pass init.body along; one that is a stream can be read only once. If that is meant, declare changes: ["body"].',
  );
});

test("a declaration allows that change and no other", async () => {
  const rewriting = () => sending((_, url) => ({ url: url.replace("zero=0", "zero=none") }));
  expect(await checksOf(rewriting, { changes: ["url"] })).toEqual([]);
  expect(await checksOf(rewriting, { changes: ["body", "headers"] })).toEqual(["request"]);
});

test.each([
  [{ changes: ["query"] }, "changes must be a list of: url, method"],
  [{ changes: "url" }, "changes must be a list"],
  [{ users: [{}] }, "the options of two users"],
])("%j is refused, and the next check still runs", async (settings, message) => {
  await expect(problemsOf(() => ({}), settings)).rejects.toThrow(message);
  expect(await checksOf(() => ({ setup: 1 }))).toEqual(["shape"]);
});

test("what `answer` throws is reported", async () => {
  const answer = ({ method, headers }) => {
    if (!headers.has("x-stamp")) throw new Error(`No stamp on a ${method}`);
  };
  const stamping = () => sending((init) => init.method !== "PATCH" && withHeaders(init, { "X-Stamp": "1" }));
  expect(await problemsOf(stamping, { answer })).toContainEqual({
    check: "answer",
    message: expect.stringContaining("No stamp on a PATCH"),
  });
});

test("a problem says when the plugin's own request had no answer", async () => {
  const discovering = () =>
    around(async (next, url, init) => {
      const { region } = await (await next("https://plugin.test/region", { method: "POST" })).json();
      return next(url, withHeaders(init, { "X-Region": region.name }));
    });
  const [{ message }] = await problemsOf(discovering);
  expect(message).toContain('POST /region got "200 {}": give checkPlugin an `answer`');
});

test("`users` shows that the cache cannot tell apart those whom the plugin does", async () => {
  const users = [{ account: "ann" }, { account: "bob" }];
  const keyed = (saysWho) => () => ({
    setup: (ctx) => void (saysWho && ctx.provide({ askerId: ctx.options.account })),
    seams: (inner) => ({
      send: (ctx, url, init, onBodyEnd) =>
        inner.send(ctx, url, withHeaders(init, { "X-Account": `${ctx.options.account}` }), onBodyEnd),
    }),
  });
  expect(await checksOf(keyed(false), { users })).toEqual(["neighbours"]);
  expect(await checksOf(keyed(true), { users })).toEqual([]);
});

test("`users` shows that a plugin remembers the first of them", async () => {
  const remembering = (first) => ({
    hooks: {
      onRequest({ options, request }) {
        first ??= options.account;
        setHeader(request.headers, "X-Account", first);
      },
    },
  });
  expect(await checksOf(remembering, { users: [{ account: "ann" }, { account: "bob" }] })).toContain("users");
});

test("`written` is searched for credentials", async () => {
  const keys = new Set();
  const storing = () => sending((init) => void keys.add(`user:${getHeader(init.headers, "authorization")}`));
  expect(await checksOf(storing, { written: () => keys })).toEqual(["credentials"]);
});

test("`options` may name another baseURL, and another shape of result", async () => {
  const options = {
    baseURL: "https://api.shop.test/v1",
    throwOnError: true,
    resultMode: "onlyData",
    headers: { "X-A": "1" },
  };
  const bearing = () => ({
    hooks: {
      onRequestReady: (ctx) =>
        void (isTrustedOrigin(ctx) && setHeader(ctx.request.headers, "Authorization", "Bearer own-token")),
    },
  });
  expect(await problemsOf(bearing, { options })).toEqual([]);
});

test("a required plugin that makes up a header for each call hides no mistake", async () => {
  const plugins = () => [requestIdPlugin()];
  expect(
    await checksOf(() => sending(({ body }) => body instanceof FormData && { body: null }), { plugins }),
  ).toEqual(["request", "neighbours"]);
});

test("the globals are as they were afterwards", async () => {
  const globals = () => [
    fetch,
    setTimeout,
    clearTimeout,
    setInterval,
    console.log,
    process.listeners("unhandledRejection"),
  ];
  const before = globals();

  await checkPlugin(() => ({ id: "p", name: "P", setup: () => new Promise(() => {}) }), { timeout: 20 });
  expect(globals()).toEqual(before);
});
