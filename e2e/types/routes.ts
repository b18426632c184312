import { type } from "arktype";
import { callApi, createFetchClient, definePlugin, defineSchema } from "callapi";
import * as v from "valibot";
import { z } from "zod";
import { is, type User } from "./expect.js";

const zod = z.object({ n: z.string().transform(Number) });
const valibot = v.object({ n: v.pipe(v.string(), v.transform(Number)) });
const ark = type({ n: "string.numeric.parse" });

const billing = definePlugin({
  id: "billing",
  name: "Billing",
  schema: defineSchema(
    { "/invoices/:id": { data: z.date() }, "@post/refunds": { data: z.boolean() } },
    { prefix: "/billing" },
  ),
});

const api = createFetchClient({
  plugins: [billing],
  throwOnError: true,
  resultMode: "onlyData",
  schema: defineSchema(
    {
      "*": { errorData: z.object({ code: z.string() }) },
      "/users/:id": { data: z.object({ id: z.number() }) },
      "@delete/users/:id": { data: z.null() },
      "/search": { query: z.object({ page: z.number().default(1) }), response: (value) => `${value}` },
      "@post/zod": { body: zod, query: zod, data: zod },
      "@post/valibot": { body: valibot, data: valibot },
      "@post/ark": { body: ark, data: ark, errorData: ark },
      "/teams/{team}": { params: z.object({ team: z.number() }) },
    },
    { strict: true },
  ),
});

// data has the output type of its route, found by path and method.
is<{ id: number }>()(await api("/users/:id", { params: { id: 1 } }));
is<null>()(await api.delete("/users/:id", { params: [1] }));
is<null>()(await api("/users/:id", { method: "DELETE", params: { id: 1 } }));
is<null>()(await api("@delete/users/:id", { params: { id: 1 } }));
is<string>()(await api("/search"));
is<boolean>()(await api("/search", { schema: { data: z.boolean() } }));
is<Date>()(await api("/billing/invoices/:id", { params: { id: "a" } }));
is<boolean>()(await api.post("/billing/refunds"));
is<User>()(await api<User>("/search"));

// body and query take the input type.
is<{ n: number }>()(await api.post("/zod", { body: { n: "1" }, query: { n: "2" } }));
is<{ n: number }>()(await api("@post/valibot", { body: { n: "1" } }));
is<{ n: number }>()(await api("/ark", { method: "post", body: { n: "1" } }));
// @ts-expect-error the output type
api.post("/zod", { body: { n: 1 }, query: { n: "2" } });
// @ts-expect-error the output type
api.post("/valibot", { body: { n: 1 } });
// @ts-expect-error the output type
api.post("/ark", { body: { n: 1 } });
// @ts-expect-error the query is required
api.post("/zod", { body: { n: "1" } });
// @ts-expect-error the body is required
api.post("/ark");
// @ts-expect-error no such field
api("/search", { query: { pages: 1 } });

// errorData comes from the route, else from *.
api("/search", { onResponseError: ({ error }) => is<{ code: string }>()(error.errorData) });
api.post("/ark", { body: { n: "1" }, onResponseError: ({ error }) => is<{ n: number }>()(error.errorData) });

// params are required by the path, with or without routes.
callApi("http://host:8080/v1/:job:cancel/{part}/:file.json?at=/:x", {
  params: { job: 1, part: "a", file: "b" },
});
callApi("/v1/jobs:cancel");
callApi(`/users/${Math.random()}`);
// @ts-expect-error missing
api("/users/:id");
// @ts-expect-error misspelled
callApi("/users/:id", { params: { userId: 1 } });
// @ts-expect-error too few
callApi("/:a/:b", { params: [1] });
// @ts-expect-error the schema asks for a number
api("/teams/{team}", { params: { team: "a" } });

// strict refuses the rest; without it any URL goes.
// @ts-expect-error unknown
api("/nope");
// @ts-expect-error unknown, with a type argument too
api<User>("/nope");
// @ts-expect-error only POST has it
api.get("/zod");
// @ts-expect-error only POST has it
api("/zod");

const loose = createFetchClient({ schema: { routes: { "/a": { data: z.string() } } } }).create({
  schema: { routes: { "/b": { data: z.number() } } },
});
is<string | null>()((await loose("/a")).data);
is<string | null>()((await loose("/a?x=1")).data);
is<number | null>()((await loose("/b")).data);
is<unknown>()((await loose("/other")).data);
is<unknown>()((await loose(new URL("http://host"))).data);
