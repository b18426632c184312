// The benchmark's server, in a process of its own.
import { createServer } from "node:http";
import { listOf, small } from "./payloads.mjs";

const bodies = {
  "/small": Buffer.from(JSON.stringify(small)),
  "/1mb": Buffer.from(listOf(1e6)),
  "/10mb": Buffer.from(listOf(1e7)),
};

let count = 0;

const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
  const isFresh = request.url.startsWith("/fresh");
  const body = bodies[isFresh ? "/small" : request.url];
  const headers = ["content-type", "application/json", "content-length", body.length];
  if (isFresh) headers.push("cache-control", "public, max-age=3600");
  count++;
  const reply = () => response.writeHead(200, headers).end(body);

  if (request.method === "POST") request.resume().on("end", reply);
  else reply();
});

server.listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`));
process.on("message", () => process.send(count));
process.on("disconnect", () => process.exit());
