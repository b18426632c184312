import { createServer } from "node:http";
import { pipeline, Readable } from "node:stream";
import { gzipSync } from "node:zlib";

const JSON_TYPE = { "content-type": "application/json" };
const CHUNK = Buffer.alloc(2 ** 16, "a");

let pouring = 0;

function pour(response, count, chunk = CHUNK) {
  function* chunks() {
    for (let sent = 0; sent < count; sent++) yield chunk;
  }
  pouring++;
  pipeline(Readable.from(chunks()), response, () => pouring--);
}

const routes = {
  // Endless to the client, which must give up long before these 4 GiB.
  "/endless": (response) => pour(response.writeHead(200, { "content-type": "text/plain" }), 2 ** 16),
  // 10 GiB of zeros, as gzip members of 10 MiB.
  "/bomb": (response) =>
    pour(
      response.writeHead(200, { ...JSON_TYPE, "content-encoding": "gzip" }),
      1024,
      gzipSync(Buffer.alloc(10 * 2 ** 20)),
    ),
  "/loop": (response) => response.writeHead(302, { location: "/loop" }).end(),
  "/deep": (response) =>
    response.writeHead(200, JSON_TYPE).end(`${'{"in_ner":'.repeat(100_000)}{}${"}".repeat(100_000)}`),
  "/proto": (response) => response.writeHead(200, JSON_TYPE).end('{"__proto__":{"is_admin":true}}'),
  "/gibibyte": (response) => pour(response.writeHead(200, { "content-length": 2 ** 30 }), 2 ** 14),
  // A thousand pages of a hundred items, each of 2 kB.
  "/items"(response, { url }) {
    const page = Number(url.split("=")[1] ?? 1);
    const items = Array.from({ length: 100 }, (_, index) => ({ text: `${page}.${index}`.padEnd(2000) }));
    response
      .writeHead(200, { ...JSON_TYPE, ...(page < 1000 && { link: `<?page=${page + 1}>; rel=next` }) })
      .end(JSON.stringify(items));
  },
  "/pouring": (response) => response.end(`${pouring}`),
  "/count": async (response, request) =>
    response.end(`${await request.reduce((size, chunk) => size + chunk.length, 0)}`),
};

export const createLimitsServer = () =>
  createServer((request, response) => routes[request.url.split("?")[0]](response, request));
