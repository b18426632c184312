// Gives the same generated arguments to the fetch of Chromium and to xhrFetch.
import { expect, test } from "vitest";
import { echo } from "../../test/fetch-arguments";
import { serve } from "../../test/server";
import { bundle, openPage } from "./browser";

const SCRIPT = `
  import { xhrFetch } from "callapi/xhr";
  import { generateCalls, observe } from "../../test/fetch-arguments";

  const { send } = XMLHttpRequest.prototype;
  let sentByXHR = 0;
  XMLHttpRequest.prototype.send = function (body) { sentByXHR++; send.call(this, body); };

  const onUploadProgress = async () => {};
  // As a key of its own, so that what the init inherits stays inherited.
  const ours = (input, init) => xhrFetch()(input, Object.assign(init ?? {}, { onUploadProgress }));

  globalThis.compare = async (origin, seed) => {
    const rows = [];
    for (const { title, build } of generateCalls(origin, seed, 250))
      rows.push({ title, expected: await observe(fetch, build()), actual: await observe(ours, build()) });
    return { rows, sentByXHR };
  };
  globalThis.upload = (url, isWatched) => (isWatched ? ours : fetch)(url, { method: "POST", body: "a" }).then(
    ({ status }) => status, ({ name }) => name);`;

async function pageWithScript() {
  const { url } = await serve(echo);
  const page = await openPage(`${url}/`);
  await page.addScriptTag({ content: await bundle(SCRIPT, "iife") });
  return { page, url };
}

test.each([
  ["its own", 1],
  ["another", 2],
])("in Chromium, xhrFetch does what fetch does for %s origin", async (which, seed) => {
  const { page, url } = await pageWithScript();
  const origin = which === "another" ? (await serve(echo)).url : url;
  const { rows, sentByXHR } = await page.evaluate(`compare("${origin}", ${seed})`);

  for (const { title, expected, actual } of rows) expect(actual, title).toEqual(expected);
  expect(sentByXHR).toBeGreaterThan(30);
});

test("in Chromium, xhrFetch causes a preflight where fetch would not, and refuses a URL with a password", async () => {
  const { page } = await pageWithScript();
  const other = await serve(echo);

  await page.evaluate(`upload("${other.url}/echo", false)`);
  await page.evaluate(`upload("${other.url}/echo", true)`);
  expect(await page.evaluate(`upload("${other.url.replace("//", "//a:b@")}/echo", true)`)).toBe("TypeError");
  expect(other.requests.map(({ method }) => method)).toEqual(["POST", "OPTIONS", "POST"]);
});
