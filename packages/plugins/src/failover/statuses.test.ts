import { createFetchClient } from "callapi";
import { failoverPlugin } from "callapi/plugins";
import { expect, test } from "vitest";
import { serve } from "#test/server";

async function setUp(code, settings, options = {}) {
  const [home, standIn] = [await serve(() => [code]), await serve()];
  const plugins = [failoverPlugin({ baseURLs: [standIn.url], ...settings })];
  const api = createFetchClient({ baseURL: home.url, plugins, ...options });
  return { home, statusOf: async (config) => (await api("/", config)).response.status };
}

test.each([429, 500, 529])("a listed %i moves a call, and its base is then avoided", async (code) => {
  const { home, statusOf } = await setUp(code, { statuses: [429, 500, 529] });

  expect([await statusOf(), await statusOf()]).toEqual([200, 200]);
  expect(home.requests).toHaveLength(1);
});

test("statuses replace the default ones, and null brings those back", async () => {
  const { statusOf } = await setUp(503, { statuses: [500] });

  expect(await statusOf()).toBe(503);
  expect(await statusOf({ failover: { statuses: [] } })).toBe(503);
  expect(await statusOf({ failover: { statuses: null } })).toBe(200);
});

test.each([
  ["a POST stays", { method: "POST" }, 500],
  ["a POST with a key moves", { method: "POST", headers: { "Idempotency-Key": "k" } }, 200],
  ["a stream that can be made again moves", { method: "PUT", body: () => new Blob(["x"]).stream() }, 200],
])("after a listed status, %s", async (_name, config, expected) => {
  const { statusOf } = await setUp(500, { statuses: [500] });
  expect(await statusOf(config)).toBe(expected);
});

test("calls with different statuses share no request", async () => {
  const { statusOf } = await setUp(500, {}, { dedupeStrategy: "defer" });
  expect(await Promise.all([statusOf(), statusOf({ failover: { statuses: [500] } })])).toEqual([500, 200]);
});

test.each([[503], [["503"]], [[200]], [[600]], [[500.5]]])("statuses: %j is refused by name", (statuses) => {
  expect(() => failoverPlugin({ statuses })).toThrow("failover.statuses must be");
});

test.each(["ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED", "ERR_SSL_SSLV3_ALERT_BAD_CERTIFICATE", "EPROTO"])(
  "the code %s, which may come after a request, does not move a POST",
  async (code) => {
    const urls = [];
    const api = createFetchClient({
      baseURL: "https://eu.test",
      plugins: [failoverPlugin({ baseURLs: ["https://us.test"] })],
      customFetchImpl(url) {
        urls.push(url);
        return Promise.reject(new TypeError("fetch failed", { cause: { code } }));
      },
    });
    await api.post("/");

    expect(urls).toEqual(["https://eu.test/"]);
  },
);

test("a call moves on from a base that has broken its body, even with no cooldown", async () => {
  const broken = await serve(
    (_, response) => void response.writeHead(200).write("[", () => response.destroy()),
  );
  const backup = await serve();
  const plugins = [failoverPlugin({ baseURLs: [backup.url], cooldown: 0 })];

  expect((await createFetchClient({ baseURL: broken.url, plugins })("/")).data).toEqual({ ok: true });
});
