// The API behind the pages. It counts its requests, to show which ones Next.js has cached.
import { createServer } from "node:http";

const counts = {};

const server = createServer(({ url }, response) => {
  counts[url] = (counts[url] ?? 0) + 1;
  const status = { "/users/1": 200, "/users/private": 401, "/motto": 200, "/visits": 200 }[url] ?? 404;
  response
    .writeHead(status, { "content-type": "application/json" })
    .end(JSON.stringify({ name: "Ada", count: counts[url] }));
});
server.listen(process.env.PORT ?? 4000, "127.0.0.1", () =>
  console.log(`http://127.0.0.1:${server.address().port}`),
);
