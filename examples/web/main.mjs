// node examples/web/main.mjs, then open the URL that it prints.
import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "../serve.mjs";

const CITIES =
  "Madrid Malaga Malmö Manchester Manila Maputo Marseille Melbourne Milan Montreal Mumbai Munich".split(" ");
const CHUNK = Buffer.alloc(100_000);
const CHUNKS = 40;

function fileFor(path) {
  if (/^\/callapi\/[\w-]+\.js$/.test(path))
    return new URL(path.slice("/callapi/".length), import.meta.resolve("callapi"));
  return { "/": new URL("index.html", import.meta.url), "/page.js": new URL("page.js", import.meta.url) }[
    path
  ];
}

const server = await serve(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, server.url);

  if (pathname === "/cities") {
    // A shorter query takes longer, so that without dedupe old answers would overwrite new ones.
    const query = searchParams.get("q").toLowerCase();
    await sleep(600 / (1 + query.length));
    return [200, CITIES.filter((city) => city.toLowerCase().startsWith(query))];
  }

  if (pathname === "/atlas") {
    response.writeHead(200, {
      "content-type": "application/octet-stream",
      "content-length": CHUNK.length * CHUNKS,
    });
    for (let sent = 0; sent < CHUNKS; sent++) await sleep(50, response.write(CHUNK));
    return response.end();
  }

  if (pathname === "/photos") {
    // Read slowly, as over a thin line.
    let size = 0;
    for await (const { length } of request) size += await sleep(length / 10_000, length);
    return [200, { size }];
  }

  const file = fileFor(pathname);
  if (!file) return [404, {}];
  response
    .writeHead(200, { "content-type": pathname === "/" ? "text/html" : "text/javascript" })
    .end(await readFile(file));
});

console.log(server.url);
