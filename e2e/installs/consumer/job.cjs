// The main job: a client composed of plugins makes a real call. `load` is `import` or `require`.
const assert = require("node:assert/strict");
const { once } = require("node:events");
const { createServer } = require("node:http");

module.exports = async function job(load) {
  const [main, core, mini, kit, plugins, utils, errors, testing, redis] = await Promise.all(
    ["", "/core", "/mini", "/kit", "/plugins", "/utils", "/error", "/testing", "/redis"].map((entry) =>
      load(`callapi${entry}`),
    ),
  );

  let count = 0;
  const server = createServer(({ headers }, response) =>
    response.writeHead(++count === 1 ? 503 : 200).end(JSON.stringify(headers)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");

  const tenant = utils.definePlugin({
    id: "t",
    name: "T",
    setup: ({ options }) => ({ request: { headers: { tenant: options.tenant } } }),
  });
  const api = main.createFetchClient({
    plugins: [
      plugins.retryPlugin({ retryDelay: 1 }),
      plugins.requestIdPlugin(),
      plugins.streamPlugin(),
      tenant,
    ],
  });
  const { data } = await api(`http://127.0.0.1:${server.address().port}`, { tenant: "acme", auth: "t" });
  server.close();
  assert.deepEqual(
    [count, data.tenant, data.authorization, data["x-request-id"].length],
    [2, "acme", "Bearer t", 36],
  );

  // All entries share one copy of core.
  await assert.rejects(
    core.callApi("/", { plugins: [testing.mockPlugin({ "/": { status: 404 } })], throwOnError: true }),
    errors.HTTPError,
  );
  await assert.rejects(
    mini.createFetchClient({
      plugins: [mini.decodingPlugin(), testing.mockPlugin({ "/": { status: 404 } })],
      throwOnError: true,
    })("/"),
    errors.HTTPError,
  );
  assert.equal(kit.bodyWatchPlugin(), mini.bodyWatchPlugin());
  assert.equal(typeof redis.redisLock, "function");
  await assert.rejects(async () => load("callapi/undici"), /'undici'/);
  await assert.rejects(async () => load("callapi/otel"), /'@opentelemetry\/api'/);
  console.log("done");
};
