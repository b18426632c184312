// The ways to write `auth`, and how a call's is laid over its client's.
import { createFetchClient } from "callapi";
import { authPlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { status, stubFetch } from "#test/clock";

/** The headers and the query that a call sends, or its error's message. */
async function sent(client, call, path = "/") {
  const fetch = stubFetch(() => status(204));
  const { error } = await createFetchClient({ baseURL: "http://h", customFetchImpl: fetch, ...client })(
    path,
    call,
  );
  if (error) return error.message;

  const [{ url, init }] = fetch.calls;
  const { search } = new URL(url);
  return { ...Object.fromEntries(new Headers(init.headers)), ...(search && { search }) };
}

const basic = (pair) => ({ authorization: `Basic ${btoa(pair)}` });
const HELP = ". Give a token, or { type } with the fields of one of Bearer, Token, Basic, Custom, ApiKey";

test.each([
  [{ tokens: "a", keys: "b" }, "has no known key among { tokens, keys }"],
  [{ mytoken: "a" }, "has no known key among { mytoken }"],
  [{ block: 1, locked: 1 }, "has no known key among { block, locked }"],
  [["a"], "has no known key"],
  [new Date(0), "has no known key among {  }"],
  [{ bearer: "a", token: "b" }, "mixes two forms: { bearer, token }"],
  [{ value: "a", password: "b" }, "mixes two forms: { value, password }"],
  [{ type: "Digest", value: "a" }, "has an unknown type"],
  [{ value: "a" }, "needs a type"],
  [{ type: "Basic", value: "a" }, "of type Basic cannot have { type, value }"],
  [{ type: "Bearer", password: "a" }, "of type Bearer cannot have { type, password }"],
  [{ type: "Basic" }, "of type Basic needs a username"],
  [{ type: "ApiKey", header: "X-A" }, "of type ApiKey needs a value"],
  [() => ({}), "gave an object where a string belongs"],
])("auth: %j %s", async (auth, problem) => {
  expect(await sent({}, { auth })).toBe(`auth ${problem}${HELP}`);
});

test.each([
  [undefined, true, {}],
  [undefined, {}, {}],
  [undefined, { lock: undefined, other: 1 }, {}],
  [undefined, { refreshTimeout: 1 }, {}],
  [undefined, { tokenPrefix: "a" }, {}],
  [undefined, Promise.resolve("a"), { authorization: "Bearer a" }],
  [undefined, { type: "api_key", value: "a" }, { "x-api-key": "a" }],
  [undefined, { bearer: "", value: "a" }, { authorization: "Bearer a" }],
  [undefined, { password: "b" }, basic(":b")],
  [undefined, { username: "", password: "" }, {}],
  [undefined, { type: "Custom", value: "a" }, { authorization: "a" }],
  [undefined, { type: "Custom", prefix: () => "P", value: "a" }, { authorization: "P a" }],
  ["a", true, { authorization: "Bearer a" }],
  ["a", { other: 1, token: "b" }, { authorization: "Token b" }],
  [{ username: "a", password: "b" }, { password: "c" }, basic("a:c")],
  [{ username: "a", password: "b" }, { type: "Basic" }, basic("a:b")],
  [{ username: "a", password: "b" }, { type: "Basic", username: "c" }, basic("c:")],
  [{ type: "ApiKey", query: "k", value: "a" }, { header: "X-K" }, { "x-k": "a" }],
  [{ type: "ApiKey", query: "k", value: "a" }, { value: "b &" }, { search: "?k=b%20%26" }],
  [{ type: "ApiKey", header: "X-K", value: "a" }, { type: "ApiKey", value: "b" }, { "x-k": "b" }],
])("under a client's %j, a call's %j sends %j", async (inherited, auth, expected) => {
  expect(await sent({ auth: inherited }, { auth })).toEqual(expected);
});

describe("a key in the query", () => {
  const client = { auth: { type: "ApiKey", query: "k", value: "a" } };

  test.each([
    ["/?x=1#part", {}, "?x=1&k=a"],
    ["/#part?", {}, "?k=a"],
    ["/?k=own", {}, "?k=own"],
    ["/", { query: { k: undefined } }, undefined],
  ])("makes %s with %j into %s", async (path, call, search) => {
    expect((await sent(client, call, path)).search).toBe(search);
  });

  test("that is empty leaves a header of its name alone", async () => {
    expect(await sent({ headers: { k: "h" } }, { auth: { ...client.auth, value: "" } })).toEqual({ k: "h" });
  });
});

test.each([
  [{ tokenHeader: "AUTHORIZATION" }, { authorization: "Bearer t" }],
  [{ tokenHeader: "X-T" }, { "x-t": "t" }],
  [{ tokenHeader: "X-T", tokenPrefix: "P" }, { "x-t": "P t" }],
  [{ tokenPrefix: "" }, { authorization: "t" }],
])("a token with the settings %j is sent as %j", async (settings, expected) => {
  expect(await sent({ plugins: [authPlugin({ getToken: () => "t", ...settings })] })).toEqual(expected);
});

test("getToken without authPlugin is refused", async () => {
  expect(await sent({ auth: { getToken: () => "t" } })).toBe("auth.getToken needs authPlugin()");
});

describe.each([
  ["the built-in", []],
  ["authPlugin", [authPlugin()]],
])("%s", (_, plugins) => {
  const declaring = (name) => ({ id: "own", name: "Own", defineExtraOptions: () => ({ [name]: undefined }) });

  test.each([
    ["skipAuth", { auth: "t", skipAuth: "theirs" }, { authorization: "Bearer t" }],
    ["auth", { auth: "theirs" }, {}],
  ])("leaves %s to a plugin that declares it: %j", async (name, call, expected) => {
    expect(await sent({ plugins: [...plugins, declaring(name)] }, call)).toEqual(expected);
  });

  test("takes one field that a setup changes in auth", async () => {
    const setup = () => ({ options: { auth: { password: "c" } } });
    const client = {
      auth: { username: "a", password: "b" },
      plugins: [...plugins, { id: "s", name: "S", setup }],
    };
    expect(await sent(client)).toEqual(basic("a:c"));
  });

  test("sends nothing for a call that removes the header", async () => {
    expect(await sent({ plugins, auth: "t" }, { headers: { "x-a": "1", AUTHORIZATION: null } })).toEqual({
      "x-a": "1",
    });
  });
});

test("getToken is left to a plugin that declares auth", async () => {
  const plugins = [{ id: "own", name: "Own", defineExtraOptions: () => ({ auth: undefined }) }];
  expect(await sent({ plugins, auth: { getToken: () => "t" } })).toEqual({});
});
