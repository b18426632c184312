import { setTimeout as sleep } from "node:timers/promises";

/** A handler for the smoke suite's requests. */
export function createHandler() {
  let hasFailed = false;

  const routes = {
    echo: ({ url, bytes, headers }) => [
      200,
      { url, size: bytes.length, type: headers["content-type"]?.split(";")[0] },
    ],
    utf16: () => [200, Buffer.from('\ufeff"é€"', "utf16le"), { "content-type": "application/json" }],
    hang() {},
    stall: (_, response) => response.writeHead(200, { "content-type": "application/json" }).write("["),
    reset: (_, response) => response.destroy(),
    rows: () => [200, "1\r\n2\n", { "content-type": "application/x-ndjson" }],
    events: (_, response) =>
      response.writeHead(200, { "content-type": "text/event-stream" }).write("data: é\n\ndata: b\n\n"),

    guarded({ headers }) {
      if (headers.authorization !== "Bearer new") return [401];
      hasFailed = !hasFailed;
      return hasFailed ? [503] : [200, { first_name: "Ada" }];
    },

    async download(_, response) {
      response.writeHead(200, { "content-type": "application/octet-stream", "content-length": 300_000 });
      for (let part = 0; part < 3; part++) await sleep(30, response.write(Buffer.alloc(100_000)));
      response.end();
    },
  };

  const blankPage = () => [200, "<!doctype html><title>Smoke</title>", { "content-type": "text/html" }];
  return (request, response) => (routes[request.url.split(/[/?]/)[1]] ?? blankPage)(request, response);
}
