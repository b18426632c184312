// What the tests run on: loopback servers, and the plugins that a user is likely to list beside ours.
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { cachePlugin, failoverPlugin, hedgePlugin, retryPlugin } from "callapi/plugins";

/** A server for one test. `handle` gets `{ method, url, headers, bytes }` and gives a `Response`. */
export async function serve(t, handle) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    try {
      const { method, url, headers } = incoming;
      const request = { method, url, headers, bytes: await buffer(incoming) };
      requests.push(request);

      const response = await handle(request);
      outgoing.writeHead(response.status, Object.fromEntries(response.headers));
      outgoing.end(Buffer.from(await response.arrayBuffer()));
    } catch (error) {
      outgoing.destroy(error);
    }
  });

  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

export const reply = (status, headers) => new Response(null, { status, headers });
export const hang = () => new Promise(() => {});

/** Gives each answer once, and then the last one for ever. */
export const inTurn =
  (...answers) =>
  (request) =>
    (answers.length > 1 ? answers.shift() : answers[0])(request);

/** A test of hedging sets a short `hedge.delay`. The others must get no copy, however slow the machine is. */
export const neighbours = (standIn) => [
  retryPlugin({ retryDelay: 0 }),
  cachePlugin(),
  hedgePlugin({ delay: 60_000 }),
  failoverPlugin({ baseURLs: [standIn] }),
];

/** Ways to list a plugin among others. */
export const orders = {
  first: (plugin, others) => [plugin, ...others],
  last: (plugin, others) => [...others, plugin],
  "in the middle, with the others reversed": (plugin, others) => others.toReversed().toSpliced(2, 0, plugin),
};
