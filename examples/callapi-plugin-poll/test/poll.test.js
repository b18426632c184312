import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createFetchClient } from "callapi";
import { authPlugin, rateLimitPlugin } from "callapi/plugins";
import { checkPlugin } from "callapi/testing";
import { pollPlugin } from "../dist/index.js";
import { hang, inTurn, neighbours, orders, reply, serve } from "./stage.js";

const accepted =
  (Location = "/jobs/1", more = {}) =>
  () =>
    new Response("Accepted", { status: 202, headers: { Location, ...more } });
const running = () => reply(202);
const done = ({ headers }) => Response.json({ for: headers.authorization ?? "anybody" });
const linesOf = (requests) => requests.map(({ method, url }) => `${method} ${url}`);

async function setUp(t, handle, { plugins = [], ...options } = {}) {
  const server = await serve(t, handle);
  const all = [pollPlugin({ interval: 1 }), ...plugins];
  return { ...server, api: createFetchClient({ baseURL: server.url, plugins: all, ...options }) };
}

test("keeps the plugin contract, with each POST as a job", async () => {
  const outcomes = [];
  async function answer(request, next) {
    const job = /\/jobs\/(\d+)$/.exec(request.url)?.[1];
    if (job) return outcomes[job];

    const response = await next(request);
    if (request.method !== "POST" || !response.ok || response.status === 202) return response;
    return reply(202, { Location: `/jobs/${outcomes.push(response) - 1}` });
  }
  assert.deepEqual((await checkPlugin(pollPlugin, { answer })).problems, []);
});

test("polls the latest Location until the answer is no 202", async (t) => {
  const { api, requests } = await setUp(t, inTurn(accepted(), running, accepted("2?step=b"), done));

  assert.deepEqual((await api.post("/reports", { body: { year: 2020 } })).data, { for: "anybody" });
  assert.deepEqual(linesOf(requests), ["POST /reports", "GET /jobs/1", "GET /jobs/1", "GET /jobs/2?step=b"]);
});

test("asks for the outcome in the format that the call has asked for", async (t) => {
  const { api, requests } = await setUp(t, inTurn(accepted(), done));
  await api.post("/reports", { responseType: "json" });
  assert.match(requests[1].headers.accept, /^application\/json/);
});

test("gives the 202 itself if it has no Location, or with poll: false", async (t) => {
  const { api } = await setUp(t, inTurn(running, accepted()));
  assert.equal((await api.post("/reports")).response.status, 202);
  assert.equal((await api.post("/reports", { poll: false })).data, "Accepted");
});

for (const [name, headers] of Object.entries({
  seconds: { "Retry-After": "1" },
  "a date on the server's clock": {
    Date: "Mon, 01 Jan 2001 00:00:00 GMT",
    "Retry-After": "Mon, 01 Jan 2001 00:00:01 GMT",
  },
})) {
  test(`waits for a Retry-After of ${name}`, async (t) => {
    const { api } = await setUp(t, inTurn(accepted("/jobs/1", headers), done));
    const start = performance.now();

    assert.equal((await api.post("/reports")).error, null);
    assert.ok(performance.now() - start > 990);
  });
}

test("gives up after maxPolls, and refuses bad settings by name", async (t) => {
  const { api, requests } = await setUp(t, accepted("/jobs/1", { "Retry-After": "soon" }));

  assert.match(
    (await api.post("/reports", { poll: { maxPolls: 8 } })).error.message,
    /not done after 8 polls/,
  );
  assert.equal(requests.length, 9);
  assert.throws(() => pollPlugin({ interval: "1s" }), /poll.interval must be a number/);
});

test("a 401 on a poll refreshes the token, and does not repeat the POST", async (t) => {
  const plugins = [authPlugin({ getToken: () => "old", refreshToken: () => "new" })];
  const { api, requests } = await setUp(
    t,
    inTurn(accepted(), () => reply(401), running, done),
    { plugins },
  );

  assert.deepEqual((await api.post("/reports")).data, { for: "Bearer new" });
  assert.deepEqual(linesOf(requests), ["POST /reports", "GET /jobs/1", "GET /jobs/1", "GET /jobs/1"]);
});

for (const status of [401, 500]) {
  test(`a poll that always gets ${status} fails the call, and even a POST that may be retried is sent once`, async (t) => {
    const plugins = [authPlugin({ getToken: () => "old", refreshToken: () => "new" })];
    const options = { plugins, retryAttempts: 1, retryDelay: 0, headers: { "Idempotency-Key": "k" } };
    const { api, requests } = await setUp(
      t,
      inTurn(accepted(), () => reply(status)),
      options,
    );

    assert.equal((await api.post("/reports")).error.status, status);
    assert.equal(requests.filter(({ method }) => method === "POST").length, 1);
  });
}

for (const place of ["on a page", "in a server framework"]) {
  test(`works with baseURL: "/api" ${place}`, async (t) => {
    const { url, requests } = await serve(t, inTurn(accepted("jobs/1"), accepted("/api/jobs/2"), done));
    if (place === "on a page") globalThis.location = new URL("/home", url);
    t.after(() => delete globalThis.location);

    async function customFetchImpl(path, init) {
      const response = await fetch(new URL(path, url), init);
      // A server framework answers a relative URL itself, so its response has no `url`.
      return globalThis.location ? response : new Response(response.body, response);
    }
    const plugins = [pollPlugin({ interval: 1 })];
    const api = createFetchClient({ baseURL: "/api", auth: "ann", customFetchImpl, plugins });

    assert.deepEqual((await api.post("/reports")).data, { for: "Bearer ann" });
    assert.deepEqual(linesOf(requests), ["POST /api/reports", "GET /api/jobs/1", "GET /api/jobs/2"]);
  });
}

test("with maxConcurrent: 1, other calls go while one waits for its job", async (t) => {
  const plugins = [rateLimitPlugin({ maxConcurrent: 1 })];
  const { api } = await setUp(t, inTurn(accepted("/jobs/1", { "Retry-After": "3600" }), accepted(), done), {
    plugins,
  });
  const controller = new AbortController();
  const slow = api.post("/yearly", { signal: controller.signal });

  assert.deepEqual((await api.post("/daily")).data, { for: "anybody" });
  controller.abort();
  assert.equal((await slow).error.kind, "abort");
});

test("an abort ends a poll that is under way", async (t) => {
  const controller = new AbortController();
  const { api } = await setUp(
    t,
    inTurn(accepted(), () => controller.abort() ?? hang()),
  );
  assert.equal((await api.post("/reports", { signal: controller.signal })).error.kind, "abort");
});

for (const [name, handle] of Object.entries({
  "a wait": accepted("/jobs/1", { "Retry-After": "3600" }),
  "a poll": inTurn(accepted(), hang),
})) {
  test(`totalTimeout ends ${name}`, async (t) => {
    const { api } = await setUp(t, handle);
    assert.equal((await api.post("/reports", { totalTimeout: 200 })).error.kind, "timeout");
  });
}

test("timeout is for each request, and not for the job", async (t) => {
  const { api } = await setUp(t, inTurn(accepted(), done), { timeout: 1000, poll: { interval: 1100 } });
  assert.equal((await api.post("/reports")).error, null);
});

test("a job on another origin gets no credentials, unless it is in credentialOrigins", async (t) => {
  const other = await serve(t, inTurn(accepted("/jobs/2"), done));
  const { api } = await setUp(t, accepted(`${other.url}/jobs/1`), { headers: { "X-API-Key": "k" } });

  assert.deepEqual((await api.post("/reports", { auth: "ann" })).data, { for: "anybody" });
  assert.deepEqual(linesOf(other.requests), ["GET /jobs/1", "GET /jobs/2"]);
  assert.doesNotMatch(JSON.stringify(other.requests), /authorization|x-api-key/);

  const trusting = api.create({ credentialOrigins: [other.url] });
  assert.deepEqual((await trusting.post("/reports", { auth: "ann" })).data, { for: "Bearer ann" });
});

for (const [order, arrange] of Object.entries(orders)) {
  describe(`listed ${order}`, () => {
    async function setUp(t, handle, handleSpare = done) {
      const [main, standIn] = [await serve(t, handle), await serve(t, handleSpare)];
      const plugins = arrange(pollPlugin({ interval: 1 }), neighbours(standIn.url));
      const lines = () => linesOf([...main.requests, ...standIn.requests]);
      return {
        api: createFetchClient({ baseURL: main.url, totalTimeout: 10_000, auth: "ann", plugins }),
        lines,
      };
    }

    for (const [name, first, last, options] of [
      ["is retried", () => reply(500), "GET /jobs/1"],
      ["is hedged", hang, "GET /jobs/1", { hedge: { delay: 20 } }],
      ["moves to a stand-in", () => reply(503), "GET /jobs/1"],
      ["follows a redirect to the result", () => reply(303, { Location: "/reports/1" }), "GET /reports/1"],
    ]) {
      test(`a poll ${name}, as the user who called`, async (t) => {
        const { api, lines } = await setUp(t, inTurn(accepted(), first, done));
        assert.deepEqual((await api.post("/reports", { auth: "bob", ...options })).data, {
          for: "Bearer bob",
        });
        assert.deepEqual(lines(), ["POST /reports", "GET /jobs/1", last]);
      });
    }

    test("finds a job from where a redirect has led", async (t) => {
      const moved = () => reply(307, { Location: "/v2/reports" });
      const { api, lines } = await setUp(t, inTurn(moved, accepted("jobs/1"), done));

      assert.deepEqual((await api.post("/reports")).data, { for: "Bearer ann" });
      assert.deepEqual(lines(), ["POST /reports", "POST /v2/reports", "GET /v2/jobs/1"]);
    });

    test("polls the stand-in that has taken the job", async (t) => {
      const { api, lines } = await setUp(t, () => reply(503), inTurn(accepted(), running, done));

      assert.deepEqual((await api.put("/reports/1", { auth: "bob" })).data, { for: "Bearer bob" });
      assert.deepEqual(lines(), ["PUT /reports/1", "PUT /reports/1", "GET /jobs/1", "GET /jobs/1"]);
    });

    test("the cache answers no poll, and two users at one URL each get their own outcome", async (t) => {
      const jobs = {};
      const { api, lines } = await setUp(t, (request) => {
        const { authorization } = request.headers;
        if (request.method === "POST") jobs[authorization] = inTurn(accepted(), running, done);
        return jobs[authorization](request);
      });
      const bob = api.create({ auth: "bob" });
      const start = async (client) => (await client.post("/reports")).data.for;

      assert.deepEqual(await Promise.all([api, bob].map(start)), ["Bearer ann", "Bearer bob"]);
      assert.equal(await start(api), "Bearer ann");
      assert.equal(lines().length, 9);
    });
  });
}
