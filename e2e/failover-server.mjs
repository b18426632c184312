// A server to be killed. It writes each body in two parts, so that some die half sent.
import { createServer } from "node:http";

const server = createServer((request, response) => {
  request.resume();
  response.writeHead(200, { "content-type": "application/json" }).write("[");
  setTimeout(() => response.end(`${server.address().port}]`), 2);
});
server.listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`));
