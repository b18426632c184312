// What goes between a jar and the headers.
import { createFetchClient } from "callapi";
import { cookiePlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status, stubFetch } from "#test/clock";

/** `stored` is what the jar gives, each time that it is read. */
async function send(stored, url, options, reply = () => status(204)) {
  const jar = {
    getCookieString: vi.fn(() => (stored.length > 1 ? stored.shift() : stored[0])),
    setCookie: vi.fn(),
  };
  const fetch = stubFetch(reply);
  await createFetchClient({ customFetchImpl: fetch, plugins: [cookiePlugin({ jar })] })(url, options);
  return { jar, cookies: fetch.calls.map(({ init }) => new Headers(init.headers).get("cookie")) };
}

test.each([
  [["a=1; b=2"], "c=3;  b =own", "c=3; b =own; a=1"],
  [[""], "a=own;b=own", "a=own;b=own"],
  [[""], undefined, null],
  [["a=1; b=2", "a=3"], "c=own;d=own", "c=own; d=own; a=3"],
  [["a=1", ""], undefined, null],
])("a jar that gives %j and the call's cookies %j make %j", async (stored, cookie, expected) => {
  expect((await send(stored, "https://h/", { headers: { cookie } })).cookies).toEqual([expected]);
});

test.each(["data:,http:", "/relative"])("the jar is not asked about %s", async (url) => {
  expect((await send(["a=1"], url)).jar.getCookieString).not.toHaveBeenCalled();
});

test("with credentials: omit, not even a hook sees the jar's cookies", async () => {
  const onRequestReady = vi.fn(({ request }) => ({ ...request.headers }));
  await send(["a=1"], "http://h/", { credentials: "omit", onRequestReady });
  expect(onRequestReady).toHaveReturnedWith({});
});

test("with credentials: same-origin, a redirect to another origin has no cookies", async () => {
  const reply = (index) =>
    index < 2 ? status(302, { location: index ? "http://other/" : "/b" }) : status(204);
  const { cookies } = await send(["a=1"], "http://h/", { credentials: "same-origin" }, reply);
  expect(cookies).toEqual(["a=1", "a=1", null]);
});

test.each([
  ["getSetCookie", {}, ["a=1"]],
  ["node-fetch's raw", { getSetCookie: undefined, raw: () => ({ "set-cookie": ["b=2"] }) }, ["b=2"]],
  ["a raw that has none", { getSetCookie: undefined, raw: () => ({}) }, []],
  ["neither", { getSetCookie: undefined }, []],
])(
  "the jar gets the cookies of headers that have %s, and may ignore a bad one",
  async (_, methods, cookies) => {
    const response = status(204, { "set-cookie": "a=1" });
    Object.assign(response.headers, methods);
    const onSuccess = vi.fn();
    const { jar } = await send([""], "http://h/", { onSuccess }, () => response);

    expect(jar.setCookie.mock.calls).toEqual(
      cookies.map((cookie) => [cookie, "http://h/", { ignoreError: true }]),
    );
    expect(onSuccess).toHaveBeenCalled();
  },
);
