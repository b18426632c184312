// The benchmark's server, in a process of its own. It only writes a canned reply to the socket, so it is not the limit.
import { createServer } from "node:net";
import { HEADERS, REQUEST_LINE } from "./call.mjs";
import { listOf, small } from "./payloads.mjs";

const replyOf = (body, more = "") =>
  Buffer.from(
    `HTTP/1.1 200 OK\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\nkeep-alive: timeout=600\r\n${more}\r\n${body}`,
  );

const replies = {
  small: replyOf(JSON.stringify(small)),
  fresh: replyOf(JSON.stringify(small), "cache-control: public, max-age=3600\r\n"),
  "1mb": replyOf(listOf(1e6)),
  "10mb": replyOf(listOf(1e7)),
};

/** So that no client gets by with less work than the others. */
function check(head) {
  const hasHeaders = Object.entries(HEADERS).every(([name, value]) =>
    head.toLowerCase().includes(`\n${name}: ${value}\r`),
  );
  if (!REQUEST_LINE.test(head) || !hasHeaders) throw new Error(`Not the standard call:\n${head}`);
}

let count = 0;

const server = createServer({ noDelay: true }, (socket) => {
  let text = "";
  let isChecked = false;

  socket.on("error", () => {});
  socket.on("data", (chunk) => {
    text += chunk.toString("latin1");
    const bodyStart = text.indexOf("\r\n\r\n") + 4;
    const bodyLength = text[0] === "P" ? Number(/content-length: (\d+)/i.exec(text)?.[1]) : 0;
    if (bodyStart < 4 || text.length < bodyStart + bodyLength) return;

    if (!isChecked) check(text);
    isChecked = true;
    count++;
    socket.write(replies[text.split("/", 2)[1]]);
    text = "";
  });
});

server.listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`));
process.on("message", () => process.send(count));
process.on("disconnect", () => process.exit());
