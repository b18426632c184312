import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../test/server";
import { root, scratchIn } from "../compile";
import { bundle, openPage } from "./browser";
import { createHandler } from "./server.mjs";
import { checks } from "./suite.mjs";

const here = join(root, "e2e/runtimes");
const bin = (name) => join(here, "node_modules/.bin", name);
const allPassed = Object.fromEntries(Object.keys(checks).map((name) => [name, "ok"]));

async function resultsOf(command, args) {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { stdout, stderr } = await promisify(execFile)(command, args, { cwd: here, env });
  return JSON.parse(/\{".*\}/.exec(stdout + stderr)[0]);
}

test.each([
  [`Node.js ${process.versions.node}`, process.execPath, []],
  ["Node.js 24", bin("node"), []],
  ["Bun", bin("bun"), ["--no-install"]],
  ["Deno", bin("deno"), ["run", "--allow-net=127.0.0.1", "--node-modules-dir=manual", "--no-lock"]],
])("%s passes the smoke suite", async (_, command, args) => {
  expect(await resultsOf(command, [...args, "main.mjs", (await serve(createHandler())).url])).toEqual(
    allPassed,
  );
});

test("workerd passes the smoke suite", async () => {
  const { url } = await serve(createHandler());
  const folder = scratchIn("e2e");
  const worker = `import { run } from "./suite.mjs"; export default { test: async () => console.log(JSON.stringify(await run("${url}"))) };`;

  writeFileSync(join(folder, "worker.js"), await bundle(worker, "esm"));
  writeFileSync(
    join(folder, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01")),
      (name = "internet", network = (allow = ["127.0.0.1/32"])),
    ]);`,
  );
  expect(await resultsOf(bin("workerd"), ["test", join(folder, "config.capnp")])).toEqual(allPassed);
});

test("Chromium passes the smoke suite", async () => {
  const { url } = await serve(createHandler());
  const page = await openPage(url);
  await page.addScriptTag({
    content: await bundle('import { run } from "./suite.mjs"; globalThis.run = run;', "iife"),
  });
  expect(await page.evaluate(`run("${url}")`)).toEqual(allPassed);
});

test("two tabs of Chromium refresh a shared token once, and an API key follows no redirect", async () => {
  const server = await serve(async ({ url, headers }) => {
    if (url === "/refresh") return new Promise((resolve) => setTimeout(resolve, 300, [200, "new"]));
    if (url === "/moved") return [302, "", { location: "/target" }];
    return [
      url !== "/api" || headers.authorization === "Bearer new" ? 200 : 401,
      "page",
      { "content-type": "text/html" },
    ];
  });
  const content = await bundle(
    `import { callApi } from "callapi";
    import { authPlugin } from "callapi/plugins";
    const refreshToken = async () => { document.cookie = "token=" + (await callApi.post("/refresh")).data; };
    const api = callApi.create({ plugins: [authPlugin({ getToken: () => document.cookie.slice(6) || "old", refreshToken })] });
    globalThis.call = async (url, options) => (await api(url, options)).error?.message ?? "ok";`,
    "iife",
  );

  const first = await openPage(server.url);
  const [second] = await Promise.all([first.waitForEvent("popup"), first.evaluate("void open('/')")]);
  await second.waitForLoadState();
  for (const page of [first, second]) await page.addScriptTag({ content });

  expect(await Promise.all([first, second].map((page) => page.evaluate("call('/api')")))).toEqual([
    "ok",
    "ok",
  ]);
  expect(await first.evaluate("call('/moved', { auth: { type: 'ApiKey', value: 'k' } })")).toContain(
    "must not follow",
  );
  expect(
    server.requests.map(({ url }) => url).filter((url) => url === "/refresh" || url === "/target"),
  ).toEqual(["/refresh"]);
});

test("in Chromium, xhrFetch reports a throttled upload as it goes, and fails as fetch does", async () => {
  const server = await serve(({ url, headers, bytes }, response) => {
    if (url === "/moved") return [307, "", { location: "/up" }];
    if (url === "/reset") return response.destroy();
    if (url !== "/hang")
      return url === "/"
        ? [200, "page", { "content-type": "text/html" }]
        : [201, { size: bytes.length, type: headers["content-type"] }];
  });
  const page = await openPage(server.url);
  const network = await page.context().newCDPSession(page);
  await network.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 500_000,
  });
  await page.addScriptTag({
    content: await bundle(
      `import { callApi, toFormData } from "callapi";
      import { xhrFetch } from "callapi/xhr";
      globalThis.upload = async (url, size, options) => {
        const steps = [];
        const { data, error, response } = await callApi.post(url, {
          customFetchImpl: xhrFetch(),
          body: toFormData({ file: new Blob([new Uint8Array(size)]) }),
          onRequestStream: ({ event }) => steps.push(event.progress),
          ...options,
        });
        return { steps, data, kind: error?.kind, status: response?.status, redirected: response?.redirected };
      };`,
      "iife",
    ),
  });

  const { steps, ...result } = await page.evaluate("upload('/up', 500000)");
  expect(result).toMatchObject({
    status: 201,
    redirected: false,
    data: { size: expect.closeTo(500_000, -3), type: expect.stringContaining("boundary=") },
  });
  expect([steps[0], steps.indexOf(100), steps]).toEqual([
    0,
    steps.length - 1,
    steps.toSorted((a, b) => a - b),
  ]);
  expect(new Set(steps).size).toBeGreaterThan(5);

  expect(
    await page.evaluate(`Promise.all([upload('/moved', 1), upload('/reset', 1), upload('/hang', 1, { timeout: 500 }),
    upload('/moved', 1, { redirect: 'error' }), upload('/up', 1, { onRequestStream: ({ event }) => event.loaded && null.oops })])`),
  ).toMatchObject([
    { status: 201, redirected: true },
    { kind: "network" },
    { kind: "timeout" },
    { kind: "network" },
    { kind: "other" },
  ]);
});

test("examples/web searches as you type and shows the progress of a download and an upload", async () => {
  const server = spawn(process.execPath, [join(root, "examples/web/main.mjs")]);
  onTestFinished(() => void server.kill());
  const page = await openPage(`${await once(server.stdout, "data")}`.trim());

  await page.locator("#search").pressSequentially("mal");
  await page.getByText("2 found").waitFor();
  await page.click("#download");
  await page.waitForFunction("bar.value > 30 && bar.value < 100");
  await page.click("#upload");
  await page.waitForFunction("uploadBar.value > 30 && uploadBar.value < 99");
  await page.getByText("Sent: 20.0 MB").waitFor();
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

  await page.getByText("Done: 4.0 MB").waitFor();
  expect([await page.locator("li").allTextContents(), await page.evaluate("bar.value")]).toEqual([
    ["Malaga", "Malmö"],
    100,
  ]);
});
