// recordPlugin beside real runtimes: the HAR files that Chromium saves, its import in a page, and Bun and Deno.
import { execFile, execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { createFetchClient } from "callapi";
import { recordPlugin } from "callapi/testing";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../../scripts/bundle.mjs";
import { serve } from "../../test/server";
import { root, scratchIn } from "../compile";

const here = join(root, "e2e/runtimes");

async function launch(options) {
  const folder = scratchIn("e2e");
  const file = join(folder, "saved.har");
  const context = await chromium.launchPersistentContext(join(folder, "profile"), {
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic", "--remote-debugging-port=0", "--remote-allow-origins=*"],
    ...options?.(file),
  });
  onTestFinished(() => context.close());
  return { context, file, page: await context.newPage() };
}

function createHandler() {
  let count = 0;
  return ({ url, method, headers, body }, response) => {
    const routes = {
      "/count": () => [200, { count: ++count }],
      "/users": () => [201, { method, body }],
      "/old": () => [302, "", { location: "/count", "set-cookie": ["a=1", "b=2"] }],
      "/bytes": () => [200, Buffer.of(0, 255, 128, 10), { "content-type": "application/octet-stream" }],
      "/gzip": () => [
        200,
        gzipSync('"é"'),
        { "content-type": "application/json", "content-encoding": "gzip" },
      ],
      "/latin": () => [
        200,
        Buffer.from("café", "latin1"),
        { "content-type": "text/plain; charset=iso-8859-1" },
      ],
      "/upload": () => [200, { isStored: true }],
      "/missing": () => [404, { message: "No such thing" }],
      "/empty": () => [204],
      "/reset": () => void response.destroy(),
      "/tagged": () =>
        headers["if-none-match"] ? [304] : [200, { tag: 1 }, { etag: '"1"', "cache-control": "no-cache" }],
    };
    return (routes[url.split("?")[0]] ?? (() => [200, "page", { "content-type": "text/html" }]))();
  };
}

/** Runs in the page to be saved, and in Node.js to be replayed. */
async function journey(api, credential) {
  const form = new FormData();
  form.append("file", new Blob([Uint8Array.of(255, 0)]), "a.bin");
  const calls = [
    ["/count", { query: { api_key: credential } }],
    ["/count", { query: { api_key: credential } }],
    ["/old"],
    ["@post/users", { body: { name: "Ada" }, auth: credential }],
    ["@post/users", { body: new URLSearchParams({ name: "A & B" }) }],
    ["@post/upload", { body: form }],
    ["/bytes", { responseType: "arrayBuffer" }],
    ...["/gzip", "/latin", "/missing", "/empty", "/tagged", "/tagged", "/reset"].map((path) => [path]),
  ];
  const results = [];
  for (const [path, options] of calls) {
    const { data, error, response } = await api(path, options);
    const shown = data instanceof ArrayBuffer ? [...new Uint8Array(data)] : data;
    results.push({
      path,
      data: shown,
      kind: error?.kind,
      status: response?.status,
      isRedirected: response?.redirected,
    });
  }
  return results;
}

async function runInPage(page, url) {
  const { text } = await bundle('import { callApi } from "callapi"; globalThis.api = callApi;', here);
  await page.goto(url);
  await page.evaluate(`(() => { ${text} })()`);
  return page.evaluate(`(${journey})(api, "hush-in-the-page")`);
}

/** Has the code behind the Network panel's "Export HAR" write what the page does. */
async function savedByDevTools(url) {
  const { context, file, page } = await launch();
  const [port] = readFileSync(join(dirname(file), "profile/DevToolsActivePort"), "utf8").split("\n");
  const { targetInfo } = await (await context.newCDPSession(page)).send("Target.getTargetInfo");
  const tools = await context.newPage();

  await tools.goto(
    `http://127.0.0.1:${port}/devtools/inspector.html?panel=network&ws=127.0.0.1:${port}/devtools/page/${targetInfo.targetId}`,
  );
  await tools.locator(".panel.network").waitFor();
  const seen = await runInPage(page, url);

  const save = `(async () => {
    const [{ Writer }, { NetworkLog }, { Progress }] = await Promise.all(
      ["models/har/har", "models/logs/logs", "core/common/common"].map((name) => import("./" + name + ".js")));
    const requests = NetworkLog.NetworkLog.instance().requests();
    if (!requests.some((each) => each.url().endsWith("/reset") && each.finished)) return "";
    let text = "";
    const stream = { write: async (part) => void (text += part), close: async () => {} };
    await Writer.Writer.write(stream, requests, { sanitize: false }, new Progress.Progress());
    return text;
  })()`;
  await expect.poll(() => tools.evaluate(save), { timeout: 30_000 }).not.toBe("");
  writeFileSync(file, await tools.evaluate(save));
  return { file, seen };
}

async function savedByPlaywright(url) {
  const { context, file, page } = await launch((path) => ({ recordHar: { path } }));
  const seen = await runInPage(page, url);
  await context.close();
  return { file, seen };
}

test.each([
  ["WebInspector", savedByDevTools],
  ["Playwright", savedByPlaywright],
])("a HAR that %s has saved from Chromium gives the results that the page got", async (creator, save) => {
  const { file, seen } = await save((await serve(createHandler())).url);
  const unused = await serve();
  const api = createFetchClient({ baseURL: unused.url, plugins: [recordPlugin({ file })] });

  expect(JSON.parse(readFileSync(file, "utf8")).log.creator.name).toBe(creator);
  expect(seen.map(({ status }) => status)).toEqual([
    200,
    200,
    200,
    201,
    201,
    200,
    200,
    200,
    200,
    404,
    204,
    200,
    200,
    undefined,
  ]);
  expect(await journey(api, "another-key")).toEqual(seen);
  expect((await api("/count", { query: { page: 2 } })).error.originalError.message).toMatch(
    /^No recording(?!.*hush)/s,
  );
  expect(unused.requests).toEqual([]);
});

test("a page can import all of callapi/testing, and recordPlugin says what it lacks there", async () => {
  const { page } = await launch();
  const { text } = await bundle(
    'import { callApi } from "callapi"; import * as testing from "callapi/testing"; Object.assign(globalThis, { callApi, testing });',
    here,
  );
  await page.goto((await serve(createHandler())).url);
  await page.evaluate(`(() => { ${text} })()`);

  expect(
    await page.evaluate(
      'callApi("/a", { plugins: [testing.mockPlugin({ "/a": { body: [1] } })] }).then(({ data }) => data)',
    ),
  ).toEqual([1]);
  await expect(page.evaluate('testing.recordPlugin({ file: "a.har" })')).rejects.toThrow(
    "In a browser, use mockPlugin",
  );
});

const bin = (name) => join(here, "node_modules/.bin", name);

test.each([
  ["Node.js", process.execPath, []],
  ["Bun", bin("bun"), ["--no-install"]],
  [
    "Deno",
    bin("deno"),
    [
      "run",
      "--allow-net=127.0.0.1",
      "--allow-read",
      "--allow-write",
      "--node-modules-dir=manual",
      "--no-lock",
    ],
  ],
])("%s records until it exits in the middle of a body, and replays that", async (_, command, flags) => {
  const server = await serve((_, response) => void response.write("first part"));
  const folder = scratchIn("e2e");
  const program = join(folder, "main.mjs");
  writeFileSync(
    program,
    `import process from "node:process";
    import { callApi } from "callapi";
    import { recordPlugin } from "callapi/testing";
    const plugins = [recordPlugin({ file: new URL("test.har", import.meta.url), mode: process.argv[2] })];
    const { data } = await callApi("${server.url}", { plugins, responseType: "stream" });
    console.log(new TextDecoder().decode((await data.getReader().read()).value));
    process.exit();`,
  );
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const run = async (mode) =>
    (await promisify(execFile)(command, [...flags, program, mode], { env })).stdout.trim();

  expect([await run("record"), await run("replay"), server.requests.length]).toEqual([
    "first part",
    "first part",
    1,
  ]);
});
