import { createFetchClient } from "callapi";
import { followUp, isFollowUp, locationOf } from "callapi/kit";
import { authPlugin, cachePlugin, failoverPlugin, rateLimitPlugin, retryPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { hang, inTurn, serve } from "#test/server";

/** Answers a 202 with what its `Location` gives. */
const polling = (options) => ({
  id: "poll",
  name: "Poll",
  middlewares: {
    fetchMiddleware: (context) => async (url, init) => {
      const response = await context.fetchImpl(url, init);
      return response.status === 202 ? followUp(context, locationOf(response, url), options) : response;
    },
  },
});

const accepted = (location = "/jobs/1") => [202, "accepted", { location }];
const DONE = [200, { done: true }];
const told = (requests) =>
  requests.map(({ method, url, headers }) => `${method} ${url} ${headers.authorization}`);

async function setUp(handle, { plugins = [], ...options } = {}) {
  const server = await serve(handle);
  return {
    ...server,
    api: createFetchClient({ baseURL: server.url, plugins: [polling(), ...plugins], ...options }),
  };
}

describe("a follow-up", () => {
  test("that gets a 401 refreshes the token, and the POST is not repeated", async () => {
    const auth = authPlugin({ getToken: () => "old", refreshToken: () => "new" });
    const { api, requests } = await setUp(inTurn(accepted(), [401], DONE), { plugins: [auth] });

    expect((await api.post("/jobs")).data).toEqual({ done: true });
    expect(told(requests)).toEqual([
      "POST /jobs Bearer old",
      "GET /jobs/1 Bearer old",
      "GET /jobs/1 Bearer new",
    ]);
  });

  test("that is refused for good fails the call, and the POST is not repeated", async () => {
    const auth = authPlugin({ getToken: () => "old", refreshToken: () => "new" });
    const { api, requests } = await setUp(inTurn(accepted(), [401]), { plugins: [auth] });

    expect((await api.post("/jobs")).error.status).toBe(401);
    expect(requests.map(({ method }) => method)).toEqual(["POST", "GET", "GET"]);
  });

  test("is retried by itself", async () => {
    const { api, requests } = await setUp(inTurn(accepted(), [503], DONE), {
      plugins: [retryPlugin({ retryDelay: 0 })],
    });

    expect((await api.post("/jobs")).data).toEqual({ done: true });
    expect(requests.map(({ method }) => method)).toEqual(["POST", "GET", "GET"]);
  });

  test.each([
    ["auth", { auth: "ann" }],
    ["header", { headers: new Headers({ authorization: "Bearer ann" }) }],
    [
      "hook",
      { onRequest: ({ request }) => void Object.assign(request.headers, { Authorization: "Bearer ann" }) },
    ],
    ["function of headers", { headers: () => ({ Authorization: "Bearer ann" }) }],
  ])("goes out with the call's own %s", async (_, options) => {
    const { api, requests } = await setUp(inTurn(accepted(), DONE), {
      headers: { Authorization: "Bearer service" },
    });
    await api.post("/jobs", options);
    expect(told(requests)).toEqual(["POST /jobs Bearer ann", "GET /jobs/1 Bearer ann"]);
  });

  test("goes without a credential that the call has removed", async () => {
    const { api, requests } = await setUp(inTurn(accepted(), DONE), {
      headers: { Authorization: "Bearer service" },
    });
    await api.post("/jobs", { headers: { authorization: null } });
    expect(told(requests)).toEqual(["POST /jobs undefined", "GET /jobs/1 undefined"]);
  });

  test("goes out as the user whom a config function gave when the call began", async () => {
    const users = ["ann"];
    const { url, requests } = await serve(inTurn(() => users.push("bob") && accepted(), DONE));
    const poll = polling();
    await createFetchClient(() => ({ baseURL: url, auth: users.at(-1), plugins: [poll] })).post("/jobs");

    expect(told(requests)).toEqual(["POST /jobs Bearer ann", "GET /jobs/1 Bearer ann"]);
  });

  test("has the secret of the call's own URL, and not the client's", async () => {
    const { api, requests } = await setUp(inTurn(accepted(), DONE), { query: { api_key: "service" } });
    await api.post("/jobs?api_key=ann");
    expect(requests[1].url).toBe("/jobs/1?api_key=ann");
  });

  test("is a GET with no body, whatever the client's method", async () => {
    const { api, requests } = await setUp(inTurn(accepted(), DONE), { method: "POST", body: { a: 1 } });
    await api("/jobs", { headers: { "X-HTTP-Method-Override": "DELETE" } });

    expect(requests[1]).toMatchObject({ method: "GET", body: "" });
    expect(requests[1].headers).not.toHaveProperty("x-http-method-override");
  });

  test("runs the client's request hooks once, and neither onSuccess nor onError", async () => {
    const heard = [];
    const { api } = await setUp(inTurn(accepted(), DONE, accepted(), [500]), {
      onRequest: ({ request }) => heard.push(request.method),
      onSuccess: ({ data }) => heard.push(data.done),
      onError: ({ error }) => heard.push(error.status),
    });
    await api.post("/jobs");
    await api.post("/jobs");

    expect(heard).toEqual(["POST", "GET", true, "POST", "GET", 500]);
  });

  test("stays with the backup server that has accepted the job", async () => {
    const backup = await serve(inTurn(accepted(), DONE));
    const { api } = await setUp(inTurn([503], [404]), {
      plugins: [failoverPlugin({ baseURLs: [backup.url], cooldown: 0 })],
    });
    expect((await api.put("/jobs")).data).toEqual({ done: true });
  });

  test("goes out as the derived client that made the call", async () => {
    const { api, requests } = await setUp(({ method }) => (method === "POST" ? accepted() : DONE));
    const [ann] = [api.create({ auth: "ann" }), api.create({ auth: "bob" })];
    await ann.post("/jobs");
    expect(told(requests)).toEqual(["POST /jobs Bearer ann", "GET /jobs/1 Bearer ann"]);
  });

  test("has nothing that belongs to the call's own request, but its secret query", async () => {
    const { api, requests } = await setUp(inTurn(accepted(), DONE));
    const headers = { "Idempotency-Key": "k", "If-Match": '"a"', "X-Tenant": "acme" };
    await api.post("/jobs", { body: { a: 1 }, headers, query: { size: 5, api_key: "k1" } });

    expect(requests[1]).toMatchObject({
      url: "/jobs/1?api_key=k1",
      body: "",
      headers: { "x-tenant": "acme" },
    });
    expect(Object.keys(requests[1].headers).filter((name) => /^(content|if|idem)/.test(name))).toEqual([]);
  });

  test.each([
    ["with a baseURL", (url) => [{ baseURL: url }, "/jobs"]],
    ["without one", (url) => [{}, `${url}/jobs`]],
  ])("to another origin takes no credential of the client or the call, %s", async (_, place) => {
    const other = await serve(() => DONE);
    const { url } = await serve(() => accepted(`${other.url}/1`));
    const [base, target] = place(url);
    const api = createFetchClient({ ...base, headers: { "X-API-Key": "client" }, plugins: [polling()] });
    const { data } = await api.post(target, {
      auth: "ann",
      headers: { "X-Token": "call" },
      query: { api_key: "k" },
    });

    expect(data).toEqual({ done: true });
    expect(other.requests[0].url).toBe("/1");
    expect(Object.keys(other.requests[0].headers).filter((name) => /auth|key|token/.test(name))).toEqual([]);
  });

  test("to one of credentialOrigins takes the call's credential, and to any origin its own", async () => {
    const [trusted, stranger] = [await serve(() => DONE), await serve(() => DONE)];
    const { url } = await serve(inTurn(accepted(trusted.url), accepted(stranger.url)));
    const api = createFetchClient({ baseURL: url, credentialOrigins: [trusted.url] });

    await api.post("/jobs", { auth: "ann", plugins: [polling()] });
    await api.post("/jobs", { auth: "ann", plugins: [polling({ auth: "own" })] });
    expect(told([...trusted.requests, ...stranger.requests])).toEqual([
      "GET / Bearer ann",
      "GET / Bearer own",
    ]);
  });

  test("is not sent once somebody else has signed in", async () => {
    const users = ["ann"];
    const auth = authPlugin({ getToken: () => users.at(-1), sessionKey: () => users.at(-1) });
    const { api, requests } = await setUp(() => users.push("bob") && accepted(), { plugins: [auth] });

    expect((await api.post("/jobs")).error.name).toBe("SessionChangedError");
    expect(told(requests)).toEqual(["POST /jobs Bearer ann"]);
  });

  test("does not wait for the place that its call holds", async () => {
    const endless = (_, response) => void response.writeHead(202, { location: "/jobs/1" }).write("…");
    const { api } = await setUp(inTurn(endless, DONE), { plugins: [rateLimitPlugin({ maxConcurrent: 1 })] });
    expect((await api.post("/jobs", { totalTimeout: 5000 })).data).toEqual({ done: true });
  });

  test("is never answered by the cache, and never cancels an equal one", async () => {
    const handle = ({ method }, _, index) =>
      method === "POST" ? accepted() : [200, { index }, { "cache-control": "max-age=60" }];
    const { api } = await setUp(handle, { dedupeStrategy: "cancel", plugins: [cachePlugin()] });
    const results = await Promise.all([api.post("/a"), api.post("/b")]);
    results.push(await api.post("/c"));

    expect(new Set(results.map(({ data }) => data.index)).size).toBe(3);
  });

  test("whose body stalls is held to the timeout", async () => {
    const stall = (_, response) =>
      void response.writeHead(200, { "content-type": "application/json" }).write("[");
    const { api } = await setUp(inTurn(accepted(), stall), {
      onRequest: ({ options, request }) =>
        request.method === "POST" && Object.assign(options, { timeout: 0 }),
    });
    expect((await api.post("/jobs", { timeout: 500 })).error).toMatchObject({
      kind: "timeout",
      message: expect.stringContaining("/jobs/1"),
    });
  });

  test("keeps its credential where the transport resolves a relative baseURL", async () => {
    const { url, requests } = await serve(inTurn(accepted("/api/jobs/1"), DONE));
    const customFetchImpl = (path, init) => fetch(new URL(path, url), init);

    await createFetchClient({ baseURL: "/api", auth: "ann", customFetchImpl, plugins: [polling()] }).post(
      "/jobs",
    );
    expect(told(requests)).toEqual(["POST /api/jobs Bearer ann", "GET /api/jobs/1 Bearer ann"]);
  });

  test("ends with its call", async () => {
    const { api, requests } = await setUp(inTurn(accepted(), hang));
    const controller = new AbortController();
    const call = api.post("/jobs", { signal: controller.signal });

    await vi.waitFor(() => expect(requests).toHaveLength(2), 5000);
    controller.abort();
    expect((await call).error.kind).toBe("abort");
    await vi.waitFor(() => expect(requests[1].closed).toBe(true), 5000);
  });

  test("can be told from other calls, and one that never ends is stopped by name", async () => {
    const seen = [];
    const { api } = await setUp(() => accepted(), { onRequest: (context) => seen.push(isFollowUp(context)) });
    const { error } = await api.post("/jobs");

    expect(seen).toEqual([false, true, true, true, true, true]);
    expect(error.message).toContain("isFollowUp");
  });

  test.each(["jobs/1", "/api/jobs/1"])("finds %s under a relative baseURL", async (location) => {
    const urls = [];
    const customFetchImpl = async (url) =>
      urls.push(url) === 1 ? new Response(null, { status: 202, headers: { location } }) : Response.json(1);
    const api = createFetchClient({ baseURL: "/api", customFetchImpl, plugins: [polling()] });

    expect((await api.post("/jobs")).data).toBe(1);
    expect(urls).toEqual(["/api/jobs", "/api/jobs/1"]);
  });
});

describe("locationOf", () => {
  const to = (location) => new Response(null, { headers: { location } });

  test.each([
    ["../b?c=d", "https://api.test/v1/a/x", "https://api.test/v1/b?c=d"],
    ["//other.test/b", "https://api.test/a", "https://other.test/b"],
    ["b", "/api/a", "/api/b"],
    ["https://other.test", "/api/a", "https://other.test/"],
    ["/caf\xc3\xa9", "https://api.test/", "https://api.test/caf%C3%A9"],
  ])("resolves %s against %s", (location, url, expected) => {
    expect(locationOf(to(location), url)).toBe(expected);
  });

  test("resolves a relative URL against the page", () => {
    vi.stubGlobal("location", new URL("https://app.test/home"));
    expect(locationOf(to("b"), "/api/a")).toBe("https://app.test/api/b");
  });

  test("gives nothing without the header", () => {
    expect(locationOf(to("b"), "/a", "Operation-Location")).toBe(undefined);
  });

  test.each(["file:///etc/hosts", "https://ann:secret@api.test/", "http://"])("refuses %s", (location) => {
    expect(() => locationOf(to(location), "https://api.test/")).toThrow("Location is not an HTTP URL");
  });
});
