// A server that fails in every way it can, in a process of its own. It tells its parent what it has seen.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { faultOf } from "./faults.mjs";

const [seed] = process.argv.slice(2);
const TOKEN_USES = 60;
const JSON_TYPE = { "content-type": "application/json" };

const seen = {
  requests: 0,
  toStandIn: 0,
  refreshes: 0,
  reusedRefreshTokens: 0,
  repeatedPosts: 0,
  strayCookies: 0,
  sockets: 0,
};
const posts = new Set();
/** For each user, the number of the current tokens and how often the access token was used. */
const accounts = {};
const accountOf = (token) => {
  const [, user, number] = /(user\d+)-(\d+)/.exec(token) ?? [];
  accounts[user] ??= { number: 0, uses: 0 };
  return { user, account: accounts[user], isCurrent: accounts[user].number === Number(number) };
};

const faults = {
  reset: (response) => response.socket?.resetAndDestroy(),
  stall() {},
  "stalled body": (response) => response.writeHead(200, JSON_TYPE).write("{"),
  truncated: (response) =>
    response.writeHead(200, { ...JSON_TYPE, "content-length": 99 }).write("{", () => response.destroy()),
  "broken gzip": (response) =>
    response
      .writeHead(200, { ...JSON_TYPE, "content-encoding": "gzip" })
      .end(gzipSync("{}".repeat(99)).fill(0xff, 10)),
  429: (response) => response.writeHead(429, { "retry-after": "0.01" }).end(),
  503: (response) => response.writeHead(503).end("Busy"),

  none(response, { url, headers }, body) {
    const caching = url.startsWith("/shared")
      ? { "cache-control": "max-age=1, stale-while-revalidate=1", etag: '"1"' }
      : { "cache-control": "no-store" };
    if (headers["if-none-match"]) return response.writeHead(304, caching).end();

    const size = Number(headers["x-call"]) % 50 ? 0 : 100_000;
    const { user } = accountOf(headers.authorization);
    const json = JSON.stringify({ url, body, user, padding: " ".repeat(size) });

    response.setHeader("set-cookie", `user=${user}; Path=/`).setHeader("ratelimit", '"all";r=5000;t=1');
    if (/^\/pages\/\d+$/.test(url)) response.setHeader("link", `<${url}/2>; rel=next`);
    const isCompressed = seen.requests % 5 === 0;
    response
      .writeHead(200, { ...JSON_TYPE, ...caching, ...(isCompressed && { "content-encoding": "gzip" }) })
      .end(isCompressed ? gzipSync(json) : json);
  },
};

function refresh(response, token) {
  const { user, account, isCurrent } = accountOf(token);
  if (!isCurrent) {
    seen.reusedRefreshTokens++;
    return response.writeHead(400).end();
  }
  account.uses = 0;
  account.number++;
  seen.refreshes++;
  response.writeHead(200, JSON_TYPE).end(
    JSON.stringify({
      access: `access-${user}-${account.number}`,
      refresh: `refresh-${user}-${account.number}`,
    }),
  );
}

async function answer(request, response) {
  const { url, method, headers } = request;
  const body = await text(request).catch(() => undefined);
  if (body === undefined) return;

  seen.requests++;
  if (url === "/refresh") return refresh(response, body);
  const { user, account, isCurrent } = accountOf(headers.authorization);
  if (headers.cookie && headers.cookie !== `user=${user}`) seen.strayCookies++;
  if (!isCurrent || ++account.uses > TOKEN_USES) return response.writeHead(401).end();

  if (method === "POST" && !headers["idempotency-key"]) {
    if (posts.has(url)) seen.repeatedPosts++;
    posts.add(url);
  }
  faults[faultOf(seed, Number(headers["x-call"]), Number(headers["x-request"]))](response, request, body);
}

// Neither ever closes an idle connection, so one that stays open is the client's doing.
const servers = [0, 1].map(() => createServer({ keepAliveTimeout: 0 }, answer));
servers[1].on("request", () => seen.toStandIn++);

for (const server of servers) {
  server.on("connection", (socket) => {
    seen.sockets++;
    socket.on("close", () => seen.sockets--);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
}
process.send(servers.map((server) => `http://127.0.0.1:${server.address().port}`));
process.on("message", () => process.send(seen));
process.on("disconnect", () => process.exit());
