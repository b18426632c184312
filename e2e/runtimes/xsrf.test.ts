import { expect, test } from "vitest";
import { serve } from "../../test/server";
import { bundle, openPage } from "./browser";

const SCRIPT = `
  import { createFetchClient } from "callapi";
  import { xsrfPlugin } from "callapi/plugins";
  import { xhrFetch } from "callapi/xhr";
  const api = createFetchClient({ plugins: [xsrfPlugin()], customFetchImpl: xhrFetch() });
  globalThis.put = async (url, options) => (await api.put(url, { body: "text", ...options })).error?.message ?? "ok";`;

/** It sets a token with its page and with a 419, redirects to `?to=`, and lets any origin send it any header. */
const handle = ({ method, url, headers }) => {
  const cors = {
    "access-control-allow-origin": headers.origin ?? "*",
    "access-control-allow-methods": "PUT",
    "access-control-allow-headers": headers["access-control-request-headers"] ?? "",
  };
  const location = new URL(url, "http://host").searchParams.get("to");

  if (url === "/") return [200, "page", { "content-type": "text/html", "set-cookie": "XSRF-TOKEN=first%3D" }];
  if (url === "/expired" && headers["x-xsrf-token"] !== "second")
    return [419, "", { "set-cookie": "XSRF-TOKEN=second" }];
  return location && method !== "OPTIONS" ? [307, "", { ...cors, location }] : [200, "", cors];
};

const writesTo = ({ requests }) =>
  requests.filter(({ method }) => method === "PUT").map(({ headers }) => headers["x-xsrf-token"]);

async function setUp() {
  const [home, api, foreign] = [await serve(handle), await serve(handle), await serve(handle)];
  const page = await openPage(home.url);
  await page.addScriptTag({ content: await bundle(SCRIPT, "iife") });
  const put = (url, options = "{}") => page.evaluate(`put("${url}", ${options})`);
  return { home, api, foreign, put };
}

test("in Chromium, the page's cookie goes to its own origin and to baseURL's, and a retry has the new one", async () => {
  const { home, api, foreign, put } = await setUp();
  const results = [
    await put("/notes?to=/moved"),
    await put("/notes", `{ baseURL: "${api.url}" }`),
    await put(`${foreign.url}/notes`),
    await put("/expired", "{ retryAttempts: 1, retryDelay: 0, retryStatusCodes: [419] }"),
  ];

  expect({ results, home: writesTo(home), api: writesTo(api), foreign: writesTo(foreign) }).toEqual({
    results: Array(4).fill("ok"),
    home: ["first=", "first=", "first=", "second"],
    api: ["first="],
    foreign: [undefined],
  });
});

test("in Chromium, no redirect takes the token to an origin that would accept it", async () => {
  const { api, foreign, put } = await setUp();
  const away = `/notes?to=${foreign.url}/notes`;

  expect(await put(away)).toContain("Failed to fetch");
  expect(await put(away, "{ onRequestStream() {} }")).toContain("Failed to fetch");
  expect(await put(away, `{ baseURL: "${api.url}" }`)).toContain('"X-XSRF-TOKEN" must not follow');
  expect(writesTo(foreign)).toEqual([]);

  expect(await put(away, "{ xsrf: false }")).toBe("ok");
  expect(writesTo(foreign)).toEqual([undefined]);
});
