import { once } from "node:events";
import { createServer } from "node:http";

/** Serves `handle(request, response)` on loopback. It may return `[status, json, headers]` to have that sent. */
export async function serve(handle) {
  const server = createServer(async (request, response) => {
    const reply = await handle(request, response);
    if (!Array.isArray(reply)) return;

    const [status, json, headers] = reply;
    response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(json));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
