import { serve } from "../../test/server";

/** The API that `apps/journey.cjs` talks to. It allows any origin, since jsdom and happy-dom enforce CORS. */
export function serveJourney() {
  const counts = new Map();

  return serve(({ url, method, headers, body }, response) => {
    response.setHeader("access-control-allow-origin", "*");
    response.setHeader("access-control-allow-methods", "GET, PUT, POST");
    response.setHeader("access-control-allow-headers", headers["access-control-request-headers"] ?? "*");
    if (method === "OPTIONS") return [204];

    const count = counts.set(url, (counts.get(url) ?? 0) + 1).get(url);
    const [, path] = url.split(/[/?]/);
    if (path === "hang") return;
    if (path === "flaky" && count === 1) return [503];
    if (path === "private" && headers.authorization !== "Bearer new") return [401];
    if (path === "missing") return [404, { message: "Nö such thing" }];
    if (path === "image") return [200, Buffer.from([0xff]), { "content-type": "image/png" }];
    if (path === "large") return [200, { text: "é".repeat(300_000) }];
    if (path === "events")
      return [200, "data: é😀\n\ndata: two\n\n", { "content-type": "text/event-stream" }];
    if (path === "lines") return [200, '{"a_b":1}\n{"a_b":2}\n', { "content-type": "application/x-ndjson" }];
    return [200, { count, url, headers, body, first_name: "Zoë 😀" }];
  });
}
