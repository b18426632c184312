import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { hang, inTurn, serve } from "../test/server";
import { root } from "./compile";
import { node, runSample, samples, todoServer, writeSample } from "./guide-samples";

// guide-react.test.ts runs this one.
const tested = new Set(["Use it with React and TanStack Query"]);

/** A test of the sample under `heading`. `check` gets a function that runs it, and its code. */
function sample(heading, behaviour, check) {
  tested.add(heading);
  const code = samples.get(heading);
  test(`${heading}: ${behaviour}`, () => check((handle, options) => runSample(code, handle, options), code));
}

const busy = [503, {}, { "retry-after": "0" }];

sample("Your first client", "sends its headers and token, and retries the GET", async (run) => {
  const { sent, requests } = await run(inTurn(busy, busy, [200, { name: "Ada" }], [201, { id: 2 }]));

  expect(sent).toEqual(["GET /users/1", "GET /users/1", "GET /users/1", "POST /users"]);
  expect(requests[3]).toMatchObject({
    body: '{"name":"Grace"}',
    headers: { authorization: "Bearer my-token", "x-app-version": "1.0" },
  });
});

sample("Add path and query parameters", "calls the URL in its comment", async (run, code) => {
  expect((await run()).sent).toEqual([code.match(/\/\/ (GET .*)/)[1]]);
});

sample("Send JSON", "sends JSON and parses the answer", async (run) => {
  expect((await run(() => [201, { id: 1 }])).requests).toMatchObject([
    { method: "POST", body: '{"name":"Ada"}', headers: { "content-type": "application/json" } },
  ]);
});

sample("Send a form", "encodes its fields", async (run) => {
  const [{ body, headers }] = (await run()).requests;

  expect(body).toBe("email=ada%40example.com&plan=free");
  expect(headers["content-type"]).toMatch(/^application\/x-www-form-urlencoded/);
});

sample("Upload a file", "sends a multipart form, and reports progress", async (run) => {
  const { requests, lines } = await run();
  const form = await new Response(requests[0].bytes, { headers: requests[0].headers }).formData();

  expect(form.get("title")).toBe("Notes");
  expect(form.get("file")).toMatchObject({ name: "notes.txt", type: "text/plain" });
  expect(await form.get("file").text()).toBe("Buy milk");
  expect(lines.at(-1)).toBe("100% sent");
});

sample("Set headers", "lays the call's over the clients'", async (run) => {
  const { requests } = await run(() => [200, [], { "x-total-count": "42" }]);
  expect(requests).toMatchObject([{ headers: { "accept-language": "fr", "x-tenant": "acme" } }]);
});

sample("Handle errors", "takes each of its branches", async (run) => {
  const printed = async (reply) => (await run(inTurn(reply))).lines.join("\n");

  expect(await printed([200, { name: "Ada" }])).toBe("Ada");
  expect(await printed([404, { code: "no_user" }])).toBe("404 no_user");
  expect(await printed((_, response) => void response.destroy())).toBe("Check your connection.");
  expect(await printed([200, "{", { "content-type": "application/json" }])).toContain("JSON");
});

sample("Throw on failure", "gives the data, catches a 404 and throws the rest", async (run) => {
  expect((await run(() => [200, { name: "Ada" }])).lines).toEqual(["Ada"]);
  expect((await run(() => [404, {}])).lines).toEqual(["No such user."]);
  await expect(run(() => [500, {}])).rejects.toThrow("HTTPError");
});

sample("Set a timeout", "gives up on a server that never answers", async (run) => {
  expect((await run(hang)).lines).toEqual(["timeout"]);
});

sample("Cancel a call", "aborts the report and the older search", async (run) => {
  const { lines } = await run(({ url }) => url === "/search?q=ada" && [200, []]);
  expect(lines).toEqual(["abort", "abort 200"]);
});

sample("Retry", "repeats the GET and the POST with a key, but not the other POST", async (run) => {
  const { sent, requests } = await run(() => busy);

  expect(sent).toEqual([...Array(3).fill("GET /prices"), "POST /emails", ...Array(3).fill("POST /orders")]);
  expect(new Set(requests.slice(4).map(({ headers }) => headers["idempotency-key"])).size).toBe(1);
});

sample("Add a token", "sends one credential with each call, and none with the last", async (run) => {
  const { requests } = await run();

  expect(requests.map(({ headers }) => ({ auth: headers.authorization, key: headers["x-api-key"] }))).toEqual(
    [{ auth: "Bearer abc" }, { key: "k1" }, { auth: `Basic ${btoa("ada:secret")}` }, {}],
  );
});

sample("Refresh a token", "refreshes once for two calls, and sends both again", async (run) => {
  const { requests, lines } = await run(({ url, headers }) => {
    if (url === "/refresh") return [200, { access: "fresh", refresh: "r2" }];
    return [headers.authorization === "Bearer fresh" ? 200 : 401, {}];
  });
  const replayed = requests.filter(({ headers }) => headers.authorization === "Bearer fresh");

  expect(requests.filter(({ url }) => url === "/refresh")).toMatchObject([{ body: '{"token":"r1"}' }]);
  expect(replayed.map(({ url }) => url).sort()).toEqual(["/me", "/orders"]);
  expect(lines).toEqual([]);
});

sample("Refresh a token", "asks the user to sign in if the refresh is refused", async (run) => {
  expect((await run(() => [401, {}])).lines).toContain("Please sign in again.");
});

sample("Validate a response", "passes good data, and names bad fields", async (run) => {
  expect((await run(() => [200, { id: 1, name: "Ada" }])).lines).toEqual(["Ada"]);
  expect((await run(() => [200, { id: "1" }])).lines).toEqual(["Bad fields: id,name"]);
});

sample("Download a file", "writes every byte, and reports progress", async (run) => {
  const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 251));
  const { folder, lines } = await run(({ url }) => [
    200,
    bytes,
    { "content-type": url === "/logo.png" ? "image/png" : "application/zip" },
  ]);

  expect(readFileSync(join(folder, "backup.zip")).equals(bytes)).toBe(true);
  expect(lines.at(-1)).toBe("300000 bytes");
});

sample("Stream from an LLM", "prints each piece as it comes, and stops at [DONE]", async (run) => {
  const event = (delta) => `data: ${JSON.stringify({ choices: delta ? [{ delta }] : [] })}\n\n`;
  let onOutput = null;
  const printed = new Promise((resolve) => {
    onOutput = resolve;
  });

  // The rest is sent only once the start has been printed, and the server never ends the response.
  const { lines, requests } = await run(
    async (_, response) => {
      response.writeHead(200, { "content-type": "text/event-stream" });
      response.write(event({ role: "assistant", content: null }) + event({ content: "Hel" }));
      await printed;
      response.write(`${event({ content: "lo" })}${event({})}${event()}data: [DONE]\n\n`);
    },
    { env: { LLM_API_KEY: "test-key" }, onOutput },
  );

  expect(lines).toEqual(["Hello"]);
  expect(requests).toMatchObject([
    { url: "/v1/chat/completions", headers: { authorization: "Bearer test-key" } },
  ]);
});

sample("Read every page", "follows a Link header and a cursor", async (run) => {
  const pages = {
    "/issues": [200, [{ title: "One" }], { link: '</issues?page=2>; rel="next"' }],
    "/issues?page=2": [200, [{ title: "Two" }]],
    "/users": [200, { users: [{ name: "Ada" }], cursor: "c2" }],
    "/users?cursor=c2": [200, { users: [{ name: "Bob" }] }],
  };
  expect((await run(({ url }) => pages[url] ?? [404])).lines).toEqual(["One", "Two", "Ada", "Bob"]);
});

sample("Cache responses", "skips the server for the second read alone", async (run) => {
  expect((await run(todoServer())).sent).toEqual([
    "GET /todos",
    "DELETE /todos/1",
    "GET /todos",
    "GET /todos",
  ]);
});

sample("Call a rate-limited API", "spreads its calls out, and gets past a 429", async (run) => {
  const times = [];
  await run(() => (times.push(performance.now()) === 2 ? [429, {}, { "retry-after": "0" }] : [200, {}]));

  expect(times).toHaveLength(11);
  // The eleventh starts two seconds after the first. The margin is for a first request that is slow to arrive.
  expect(times[10] - times[0]).toBeGreaterThan(1000);
});

const names = { "Bearer ada-token": "Ada", "Bearer bob-token": "Bob" };
const whoAmI = ({ headers: { authorization } }) =>
  authorization in names ? [200, { name: names[authorization] }] : [401, {}];

sample("Serve many users", "gives no user the cached answer of another", async (run) => {
  const { requests } = await run(whoAmI);
  expect(requests.map(({ headers }) => headers.authorization)).toEqual([...Object.keys(names), undefined]);
});

sample("Serve many users 2", "refreshes the token of each user", async (run) => {
  const { requests } = await run((request) =>
    request.url === "/refresh"
      ? [200, { access: JSON.parse(request.body).token.replace("refresh", "token"), refresh: "next" }]
      : whoAmI(request),
  );
  const refreshes = requests
    .filter(({ url }) => url === "/refresh")
    .map(({ body }) => JSON.parse(body).token);

  expect(refreshes.sort()).toEqual(["ada-refresh", "bob-refresh"]);
});

sample("Log each call", "logs the request and the response, without the key", async (run) => {
  const { lines, sent } = await run();

  expect(sent).toEqual(["GET /users?api_key=my-secret"]);
  expect(lines).toEqual([expect.stringMatching(/^→ GET .*\/users/), expect.stringMatching(/^← GET .* 200/)]);
  expect(lines.join()).not.toContain("my-secret");
});

for (const heading of ["Test your code", "Test with fake timers"]) {
  sample(heading, "passes in vitest, and sends nothing", async (_, code) => {
    const server = await serve();
    const { folder } = writeSample(code, server.url, "sample.test.mjs");
    writeFileSync(join(folder, "vitest.config.mjs"), "export default {};");

    const { stdout } = await node([join(root, "node_modules/vitest/vitest.mjs"), "run"], folder);

    expect(stdout).toMatch(/Tests +1 passed \(1\)/);
    expect(server.requests).toEqual([]);
  });
}

test("every sample of the README and the guide has a test", () => {
  expect([...samples.keys()].sort()).toEqual([...tested].sort());
});

test("links lead from the README to every page of the docs", () => {
  const pages = readdirSync(join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`);
  const reached = new Set(["README.md"]);

  for (const page of reached) {
    for (const [, link] of readFileSync(join(root, page), "utf8").matchAll(/\]\(([^)#]+)/g)) {
      const target = posix.join(posix.dirname(page), link);
      if (pages.includes(target)) reached.add(target);
    }
  }
  expect(pages.filter((page) => !reached.has(page))).toEqual([]);
});
