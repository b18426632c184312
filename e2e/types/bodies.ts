import { createFetchClient, defineSchema, openAPISchema } from "callapi";
import { eventSchemas, streamPlugin } from "callapi/plugins";
import { z } from "zod";
import { is } from "./expect.js";

type Takes<Content> = {
  post: { requestBody: { content: Content }; responses: { 204: { content?: never } } };
};
type Gives<Content> = { get: { responses: { 200: { content: Content } } } };
interface Paths {
  "/form": Takes<{ "application/x-www-form-urlencoded": { a: number } }>;
  "/upload": Takes<{ "multipart/form-data": { file: string; n: number } }>;
  "/image": Takes<{ "image/png": string }>;
  "/text": Takes<{ "text/plain": string }>;
  "/name": Takes<{ "application/json": string | null }>;
  "/either": Gives<{ "application/json": { id: number }; "application/xml": { id: number } }>;
  "/events": Gives<{ "text/event-stream": { id: number } }>;
  "/versioned": {
    get: { parameters: { header: { "X-Version": "1" | "2" } }; responses: { 204: { content?: never } } };
  };
}

const api = createFetchClient({
  schema: openAPISchema<Paths>(),
  plugins: [streamPlugin()],
  throwOnError: true,
});

api.post("/form", { body: new URLSearchParams() });
api.post("/form", {
  body: { a: 1 },
  headers: { "Content-Type": "application/x-www-form-urlencoded", "X-More": "1" },
});
api.post("/upload", { body: new FormData() });
api.post("/upload", { body: { file: new Blob(), n: 1 }, headers: { "Content-Type": "multipart/form-data" } });
api.post("/image", { body: new Blob() });
api.post("/text", { body: "a", headers: { "content-type": "text/plain" } });
api.post("/name", { body: null });
api.get("/versioned", { headers: { "X-Version": "1", "X-More": "1" } });
api.create({ headers: { "X-Version": "1" } }).get("/versioned");
api.create({ onRequest: ({ request }) => request.headers }).get("/versioned");
// @ts-expect-error this would go as JSON
api.post("/form", { body: { a: 1 } });
// @ts-expect-error and so would this
api.post("/text", { body: "a" });
// @ts-expect-error the header is required
api.get("/versioned");
// @ts-expect-error no such version
api.create({ headers: {} }).get("/versioned", { headers: { "X-Version": "3" } });

is<{ id: number }>()((await api.get("/either")).data);
is<ReadableStream<Uint8Array>>()((await api.get("/events")).data);
for await (const { data } of (await api.get("/events", { responseType: "sse" })).data) is<string>()(data);

const plain = createFetchClient({
  plugins: [streamPlugin()],
  throwOnError: true,
  schema: defineSchema({ "@default": { data: z.number() } }),
});
is<number>()((await plain("https://host/:w:/p")).data);
is<string>()(
  (await plain("/", { schema: ({ currentRouteSchema: { body } }) => ({ body, data: z.string() }) })).data,
);

const schema = { data: eventSchemas({ count: z.number(), note: true }) };
for await (const item of (await plain("/", { responseType: "sse", schema })).data) {
  if (item.event === "count") is<number>()(item.data);
  else is<string>()(item.data);
}
