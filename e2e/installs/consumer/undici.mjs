// The transport on whichever undici is installed, loaded by `import` or by `require`.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import zlib from "node:zlib";

const load = process.argv[2] === "require" ? createRequire(import.meta.url) : (name) => import(name);
const { createFetchClient } = await load("callapi");
const { undiciFetch } = await load("callapi/undici");
const { cachePlugin } = await load("callapi/plugins");
const asBytes = (text) => Buffer.from(text).toString("latin1");

const server = createServer(({ url, headers }, response) => {
  if (url === "/zstd")
    return response.writeHead(200, { "content-encoding": "zstd" }).end(zlib.zstdCompressSync("packed"));
  if (url === "/moved") return response.writeHead(302, { location: asBytes("/é") }).end();
  response.writeHead(200, { "x-name": asBytes("é日本") }).end(Buffer.from(headers.referer ?? url));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const baseURL = `http://127.0.0.1:${server.address().port}`;

try {
  const api = createFetchClient({
    baseURL,
    customFetchImpl: undiciFetch(),
    plugins: [cachePlugin()],
    throwOnError: true,
  });
  const integrity = `sha256-${createHash("sha256").update("/whole").digest("base64")}`;

  assert.equal((await api("/")).response.headers.get("x-name"), asBytes("é日本"));
  assert.equal((await api("/moved")).data, "/%C3%A9");
  assert.equal((await api("/whole", { integrity })).data, "/whole");
  assert.equal((await api("/from", { referrer: `${baseURL}/page` })).data, `${baseURL}/page`);
  if (zlib.zstdCompressSync) assert.equal((await api("/zstd")).data, "packed");
  console.log("ok");
} catch (error) {
  console.log(error.message, error.cause ?? "");
}
server.close().closeAllConnections();
