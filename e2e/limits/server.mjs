import { createHash } from "node:crypto";
import { createServer } from "node:http";
import { pipeline, Readable } from "node:stream";
import { gzipSync } from "node:zlib";

const JSON_TYPE = { "content-type": "application/json" };
const CHUNK = Buffer.alloc(2 ** 16, "a");
const NOISE = createHash("shake128", { outputLength: 2 ** 16 }).digest();

let pouring = 0;
let cuts = 0;

function pour(response, count, chunk = CHUNK) {
  function* chunks() {
    for (let sent = 0; sent < count; sent++) yield chunk;
  }
  pouring++;
  pipeline(Readable.from(chunks()), response, () => pouring--);
}

/** The bytes from `from` to `to` of a gibibyte in which each block of 64 KiB starts with its own number. */
function* numbered(from, to) {
  for (let at = from; at < to; ) {
    const [number, start] = [Math.floor(at / NOISE.length), at % NOISE.length];
    const block = Buffer.from(NOISE);
    block.writeUInt32BE(number);
    const chunk = block.subarray(start, start + to - at);
    at += chunk.length;
    yield chunk;
  }
}

/** Drops the connection once at each of 20 places in the file, none of them at the edge of a block. */
function serveCut(response, { headers }) {
  const from = headers["if-range"] === '"big"' ? Number(/\d+/.exec(headers.range)) : 0;
  const range = from && { "content-range": `bytes ${from}-${2 ** 30 - 1}/${2 ** 30}` };

  cuts = from ? cuts + 1 : 0;
  const to = cuts < 20 ? (cuts + 1) * 50_000_017 : 2 ** 30;
  response.writeHead(from ? 206 : 200, { etag: '"big"', "content-length": 2 ** 30 - from, ...range });
  Readable.from(numbered(from, to))
    .on("end", () => (to < 2 ** 30 ? response.socket?.destroySoon() : response.end()))
    .pipe(response, { end: false });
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
  "/tagged": (response) => pour(response.writeHead(200, { etag: '"big"' }), 2 ** 14),
  "/cut": serveCut,
  "/cut/facts"(response) {
    const hash = createHash("sha256");
    for (const chunk of numbered(0, 2 ** 30)) hash.update(chunk);
    response.writeHead(200, JSON_TYPE).end(JSON.stringify({ cuts, sha: hash.digest("hex") }));
  },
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
