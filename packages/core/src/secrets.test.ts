// Which names are secret, how a secret is masked, and where the client's may go.
import { createFetchClient, describeRequest, secretMask, secretTest } from "callapi";
import { originOf, queryOf, withoutSecrets } from "callapi/kit";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch } from "#test/clock";

describe("secretTest", () => {
  test("knows the usual names of credentials", () => {
    const names =
      "auth Authorization authorisation x-auth-user apikey api_key app-key xkey key sig pass".split(" ");
    expect(names.filter((name) => !secretTest({})(name))).toEqual([]);
  });

  test("leaves alone the names that only look like them", () => {
    const names = "author authors monkey keys design signal passed bypass max-key api.key undefined".split(
      " ",
    );
    expect(names.filter(secretTest({}))).toEqual([]);
  });

  test("takes more names, in any case", () => {
    const isSecret = secretTest({ credentialNames: ["X-One"] }, ["x-two"]);
    expect(["x-one", "X-TWO", "x-three"].filter(isSecret)).toEqual(["x-one", "X-TWO"]);
  });
});

test.each([
  ["six characters", { authorization: "123456" }, "a 123456", "a REDACTED"],
  ["nothing shorter", { authorization: "12345" }, "a 12345", "a 12345"],
  ["nothing that is no secret", { accept: "123456" }, "a 123456", "a 123456"],
  ["a token without its scheme", { authorization: "Bearer abcdef" }, "abcdef!", "REDACTED!"],
  ["only a scheme at the start", { authorization: "a-b cdefgh" }, "a-cdefgh", "a-cdefgh"],
  ["the form that it has in a URL", { authorization: "ab/cd+ef" }, "ab%2Fcd%2Bef", "REDACTED"],
  ["each cookie", { cookie: "a=first1; b=second" }, "second first1", "REDACTED REDACTED"],
  [
    "the longer of two first",
    { token: "abcdef", cookie: "abcdefgh", pwd: "abcdefg" },
    "abcdefgh",
    "REDACTED",
  ],
])("secretMask masks %s", (_, headers, text, masked) => {
  expect(secretMask({ url: "/", headers }, secretTest({}))(text)).toBe(masked);
});

test("a request is described without its password, query, fragment and secret parts", () => {
  const request = { method: "GET", url: "https://me:pw@h/hook/abcdef?a=1\n#b", secrets: ["abcdef"] };
  expect(describeRequest(request)).toBe("GET https://h/hook/REDACTED");
});

test("an @ in a path is no password", () => {
  expect(withoutSecrets("https://h/@me#a")).toBe("https://h/@me");
});

test.each([
  ["/a?b=1&c=?#d=2", { b: "1", c: "?" }],
  ["/a=1", {}],
])("the query of %s is %j", (url, query) => {
  expect(Object.fromEntries(queryOf(url))).toEqual(query);
});

test.each([
  ["HTTPS://H:443/a", "https://h"],
  ["//other/a", "http://other"],
  ["/to/http://other", "http://page"],
  ["http://[", "http://["],
])("in a page, the origin of %s is %s", (url, origin) => {
  vi.stubGlobal("location", new URL("http://page/app"));
  expect(originOf(url)).toBe(origin);
});

describe("the client's secrets", () => {
  async function sent(baseURL, url, call) {
    const fetch = stubFetch(() => status(204));
    const client = { baseURL, headers: { "X-Token": "h", "X-Plain": "p" }, query: { token: "q", page: 1 } };
    await createFetchClient({ ...client, customFetchImpl: fetch })(url, call);
    const [{ url: target, init }] = fetch.calls;
    return { header: new Headers(init.headers).get("x-token"), query: queryOf(target).get("token") };
  }

  test.each([
    ["http://h/v1", "http://h/other"],
    ["/", "/a"],
    ["/api", "/a"],
  ])("go from %s to %s", async (baseURL, url) => {
    expect(await sent(baseURL, url)).toEqual({ header: "h", query: "q" });
  });

  test.each([
    ["http://h", "http://h.other/"],
    ["http://h", "http://h:81/"],
    ["http://h/", "http://other/http://h/"],
    ["http://ab", "http://cd/ab"],
    ["/", "http://other/"],
  ])("stay behind from %s to %s", async (baseURL, url) => {
    expect(await sent(baseURL, url)).toEqual({ header: null, query: null });
  });

  test("go to another origin where the call has given the same ones itself", async () => {
    const call = { headers: { "x-token": "h" }, query: { token: "q" } };
    expect(await sent("http://h", "http://other/", call)).toEqual({ header: "h", query: "q" });
  });

  test("are not the call's own because its function passes them on", async () => {
    const call = { headers: ({ baseHeaders }) => baseHeaders };
    expect((await sent("http://h", "http://other/", call)).header).toBeNull();
  });

  test("give way to those that a hook sets for another origin", async () => {
    function onRequest({ request, options }) {
      request.headers["X-Token"] = "theirs";
      options.query.token = "theirs";
    }
    expect(await sent("http://h", "http://other/", { onRequest })).toEqual({
      header: "theirs",
      query: "theirs",
    });
  });
});
