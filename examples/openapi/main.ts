// A client typed from notes.yaml. `npm run generate` writes notes.d.ts again.
import { json } from "node:stream/consumers";
import { createFetchClient, openAPISchema } from "callapi";
import { serve } from "../serve.mjs";
import type { paths } from "./notes.js";

let note: object | undefined;
const server = await serve(async (request: NodeJS.ReadableStream & { method: string }) => {
  if (request.method === "POST") note = { id: 1, ...Object(await json(request)) };
  if (request.method === "DELETE") note = undefined;
  const status = { POST: 201, DELETE: 204 }[request.method] ?? (note ? 200 : 404);
  return [status, note ?? { code: "no_such_note" }];
});

const api = createFetchClient({ baseURL: server.url, schema: openAPISchema<paths>() });

const { data: created } = await api.post("/notes", { body: { text: "Buy milk" }, throwOnError: true });
console.log(`Created note ${created.id}: ${created.text}`);

const params = { id: created.id };
await api.delete("/notes/{id}", { params });

const { error } = await api.get("/notes/{id}", { params });
if (error?.kind === "http") console.log(`After deleting it: ${error.errorData.code}`);

server.close();
