import { randomUUID } from "node:crypto";
import { createFetchClient, toFormData } from "callapi";
import { cookiePlugin, requestIdPlugin, retryPlugin } from "callapi/plugins";
import { recordPlugin } from "callapi/testing";
import { CookieJar } from "tough-cookie";
import { expect, onTestFinished, test, vi } from "vitest";
import { harPath, readHAR, recordAndReplay } from "#test/recording";
import { closedPort, serve } from "#test/server";

/** Answers with all that differs from run to run. */
function restless({ url, headers }) {
  const dateIn = (seconds) => new Date(Date.now() + seconds * 1000).toUTCString();
  const token = randomUUID().repeat(1 + Math.round(Math.random()));
  return [
    200,
    { self: `http://${headers.host}${url.split("?")[0]}`, for: headers["x-call"], access_token: token },
    {
      date: dateIn(0),
      expires: dateIn(3600),
      "last-modified": dateIn(0),
      age: `${Math.floor(Math.random() * 100)}`,
      etag: `W/"${randomUUID()}"`,
      "set-cookie": `sid=${randomUUID()}; Expires=${dateIn(86_400)}`,
      "x-request-id": randomUUID(),
      "x-ratelimit-reset": `${Math.floor(Date.now() / 1000) + 600}`,
      "server-timing": `db;dur=${Math.random()}`,
    },
  ];
}

async function recordRun(arrange) {
  const [file, home, other, dead] = [
    harPath(),
    await serve(restless),
    await serve(restless),
    await closedPort(),
  ];
  const api = createFetchClient({
    baseURL: home.url,
    retryDelay: 0,
    auth: randomUUID(),
    query: { api_key: randomUUID() },
    plugins: [
      recordPlugin({ file, mode: "record" }),
      requestIdPlugin({ header: "X-Call" }),
      retryPlugin({ idempotencyKey: true }),
      cookiePlugin({ jar: new CookieJar() }),
    ],
  });
  const calls = [
    () => api("/a"),
    () => api("/b", { headers: { "Accept-Language": "de" } }),
    () => api("/b", { headers: { "Accept-Language": "fr" } }),
    () => api("/c", { headers: { "X-Tenant": "x" } }),
    () => api("/c", { headers: { "X-Tenant": "y" } }),
    () => api.post("/form", { body: toFormData({ file: new File([Uint8Array.of(255)], "a") }) }),
    () => api(`${other.url}/elsewhere`),
    () => api(`${dead}/dead`),
  ];

  await api("/first");
  await Promise.all(arrange(calls, api).map((call) => call()));
  return (await readHAR(file)).text;
}

test("another day, other ports, other credentials and another order give the same file", async () => {
  onTestFinished(() => void vi.useRealTimers());
  vi.useFakeTimers({ toFake: ["Date"] });
  const first = await recordRun((calls) => calls);
  vi.setSystemTime(Date.now() + 1e10);

  expect(await recordRun((calls) => calls.toReversed())).toBe(first);
});

test("one more request adds its entry, and changes no other", async () => {
  onTestFinished(() => void vi.useRealTimers());
  vi.useFakeTimers({ toFake: ["Date"] });
  const entriesOf = async (arrange) => JSON.parse(await recordRun(arrange)).log.entries;
  const before = await entriesOf((calls) => calls);
  const after = await entriesOf((calls, api) => [() => api("/added"), ...calls]);

  expect(after.filter(({ request }) => !request.url.includes("/added"))).toEqual(before);
  expect(after.length).toBe(before.length + 1);
});

test("replay gives back this run's port, request id and time", async () => {
  const { replayed } = await recordAndReplay(
    restless,
    async (api, { url }) => ({
      url,
      ...(await api("/a", { requestId: `0123456789abcdef-b${url.slice(-5)}` })),
    }),
    { options: () => ({ plugins: [requestIdPlugin({ header: "X-Call" })] }) },
  );
  const { url, data, response } = replayed;
  const secondsTo = (time) => (time - Date.parse(response.headers.get("date"))) / 1000;

  expect(data).toMatchObject({ self: `${url}/a`, for: `0123456789abcdef-b${url.slice(-5)}` });
  expect(Math.abs(secondsTo(Date.now()))).toBeLessThan(20);
  expect(secondsTo(Date.parse(response.headers.get("expires")))).toBe(3600);
  expect(secondsTo(response.headers.get("x-ratelimit-reset") * 1000)).toBe(600);
});
