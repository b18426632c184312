// Which cookie is the token, and which request may have it.
import { createFetchClient } from "callapi";
import { xsrfPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status, stubFetch } from "#test/clock";

async function post(url, options, reply = () => status(204)) {
  const fetch = stubFetch(reply);
  const { error } = await createFetchClient({ customFetchImpl: fetch, plugins: [xsrfPlugin()] }).post(
    url,
    options,
  );
  const inits = fetch.calls.map(({ init }) => init);
  return { error, inits, tokens: inits.map(({ headers }) => new Headers(headers).get("x-xsrf-token")) };
}

function openPage(url) {
  vi.stubGlobal("location", new URL(url));
  vi.stubGlobal("document", { cookie: "XSRF-TOKEN=page" });
}

test.each([
  ["a=1;XSRF-TOKEN= t ;b=2", "t"],
  ['XSRF-TOKEN="t"', "t"],
  ['XSRF-TOKEN=a"t"', 'a"t"'],
  ['XSRF-TOKEN="t"a', '"t"a'],
  ["XSRF-TOKEN=a%3D%3D", "a=="],
  ["XSRF-TOKEN=a%0Ab", "a%0Ab"],
  ["XSRF-TOKEN=100%", "100%"],
  ["XSRF-TOKEN=", null],
  ["XSRF-TOKENS=t; MY-XSRF-TOKEN=t", null],
])("the cookies %j give the token %j", async (cookie, token) => {
  expect((await post("http://h/", { headers: { cookie } })).tokens).toEqual([token]);
});

test.each([
  ["http://page/a", {}, { mode: "same-origin" }],
  ["http://page/a", { redirect: "error" }, { redirect: "error" }],
  ["http://api/a", { credentialOrigins: ["http://api"] }, { redirect: "manual" }],
])("from a page, the token for %s with %j is kept from redirects by %j", async (url, options, expected) => {
  openPage("http://page/");
  const { inits, tokens } = await post(url, options);
  expect({ tokens, mode: inits[0].mode, redirect: inits[0].redirect }).toEqual({
    tokens: ["page"],
    ...expected,
  });
});

test("a redirect that the browser hides fails the call, and says what to do", async () => {
  openPage("http://page/");
  const hidden = () => Object.defineProperty(status(204), "type", { value: "opaqueredirect" });
  const { error } = await post("/a", { baseURL: "http://api" }, hidden);
  expect(error.message).toBe(
    'POST http://api/a was redirected, and "X-XSRF-TOKEN" must not follow. Call the final URL',
  );
});

test("a page with no origin gives its token to no URL that has none either", async () => {
  openPage("file:///app/");
  expect((await post("file:///other")).tokens).toEqual([null]);
});
