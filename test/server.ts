import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/**
 * Starts a loopback server for one test. `handle(request, response, index)` gets each request with its body
 * read. It may answer through `response`, or return `[status, body, headers]`; an object body is sent as JSON.
 */
export async function serve(handle = () => [200, { ok: true }]) {
  const requests = [];
  const sockets = new Set();

  const server = createServer(async (incoming, response) => {
    const chunks = await incoming.toArray().catch(() => []);
    const bytes = Buffer.concat(chunks);
    const { method, url, headers, rawHeaders } = incoming;
    const request = { method, url, headers, rawHeaders, bytes, body: bytes.toString(), closed: false };
    response.on("close", () => Object.assign(request, { closed: true }));

    const reply = await handle(request, response, requests.push(request) - 1);
    if (!Array.isArray(reply)) return;

    const [status, body, replyHeaders] = reply;
    const isJSON = typeof body === "object" && !ArrayBuffer.isView(body);
    response.statusCode = status;
    if (isJSON) response.setHeader("content-type", "application/json");
    for (const [name, value] of Object.entries(replyHeaders ?? {})) response.setHeader(name, value);
    response.end(isJSON ? JSON.stringify(body) : body);
  });

  server.on("connection", (socket) => sockets.add(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, requests, sockets };
}

/** A handler that gives these replies in turn, and the last one from then on. */
export const inTurn =
  (...replies) =>
  (request, response, index) => {
    const reply = replies[Math.min(index, replies.length - 1)];
    return typeof reply === "function" ? reply(request, response) : reply;
  };

/** A handler that never answers. */
export const hang = () => {};

/** The URL of a port that was ours a moment ago, and on which nothing listens now. */
export async function closedPort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return `http://127.0.0.1:${port}`;
}
