import { callApi, createFetchClient } from "callapi";
import { cachePlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { inTurn, serve } from "#test/server";

async function sent(base, call) {
  const server = await serve();
  await createFetchClient({ baseURL: server.url, ...base })("/", call);
  return server.requests[0].headers.authorization;
}

test.each([
  ["t", "Bearer t"],
  [async () => "t", "Bearer t"],
  [{ bearer: () => "t" }, "Bearer t"],
  [{ token: "t" }, "Token t"],
  [{ type: "Bearer", value: "t" }, "Bearer t"],
  [{ type: "Token", value: async () => "t" }, "Token t"],
  [
    { type: "Basic", username: "zoë", password: () => "€" },
    `Basic ${Buffer.from("zoë:€").toString("base64")}`,
  ],
  [{ type: "Basic", username: "key" }, `Basic ${btoa("key:")}`],
  [{ type: "Custom", prefix: "Sig", value: "t" }, "Sig t"],
  [{ bearer: () => "" }, undefined],
  [{ type: "Basic", username: () => undefined }, undefined],
])("auth: %j sends %s", async (auth, expected) => {
  expect(await sent({ auth })).toBe(expected);
});

test("the call and hooks have the last word", async () => {
  const base = { auth: { type: "Basic", username: "u" }, headers: { Authorization: "inherited" } };

  expect(await sent(base, { auth: { bearer: "call" } })).toBe("Bearer call");
  expect(await sent(base, { headers: { authorization: "header" } })).toBe("header");
  expect(
    await sent(base, {
      onRequest: ({ request }) => Object.assign(request.headers, { authorization: "hook" }),
    }),
  ).toBe("hook");
  for (const call of [{ skipAuth: true }, { auth: false }, { auth: null }])
    expect(await sent({ auth: "t" }, call)).toBeUndefined();
});

test("a function is asked again for each attempt", async () => {
  const server = await serve(inTurn([503], [200]));
  let count = 0;
  await callApi(server.url, { auth: () => `t${count++}`, retry: 1, retryDelay: 0 });
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(["Bearer t0", "Bearer t1"]);
});

describe.each([
  ["a token", "s3cret"],
  ["an API key in a header", { type: "ApiKey", value: "s3cret" }],
  ["an API key in the query", { type: "ApiKey", value: "s3cret", query: "k" }],
])("%s", (_, auth) => {
  const has = (request) => JSON.stringify([request.url, request.headers]).includes("s3cret");

  test("goes to an absolute URL on another origin only if the call gives it", async () => {
    const [home, other] = [await serve(), await serve()];
    const api = createFetchClient({ baseURL: home.url, auth });
    await api(other.url);
    await api(other.url, { auth });
    expect(other.requests.map(has)).toEqual([false, true]);
  });

  test("follows a redirect within the origin, and not out of it", async () => {
    const other = await serve();
    const home = await serve(({ url }) => [
      307,
      "",
      { location: url.startsWith("/a") ? url.replace("/a", "/b") : other.url + url },
    ]);
    const { response } = await createFetchClient({ baseURL: home.url, auth }).post("/a?x=1", {
      body: "payload",
    });

    expect([...home.requests, ...other.requests].map(has)).toEqual([true, true, false]);
    expect(other.requests[0]).toMatchObject({ method: "POST", url: "/b?x=1", body: "payload" });
    expect([response.redirected, response.url]).toEqual([true, `${other.url}/b?x=1`]);
  });
});

test("an API key stays guarded when another plugin names credentials of its own", async () => {
  const other = await serve();
  const home = await serve(({ url, headers }) =>
    url === "/away" ? [302, "", { location: other.url }] : [200, headers["x-odd"]],
  );
  const naming = { id: "p", name: "P", hooks: ({ provide }) => provide({ credentialNames: ["X-Mine"] }) };
  const api = createFetchClient({ baseURL: home.url, plugins: [naming, cachePlugin()] });
  const as = (value) => ({ auth: { type: "ApiKey", header: "X-Odd", value } });

  await api("/away", as("ann"));
  expect(other.requests[0].headers).not.toHaveProperty("x-odd");
  expect([(await api("/", as("ann"))).data, (await api("/", as("bob"))).data]).toEqual(["ann", "bob"]);
});
