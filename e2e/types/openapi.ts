import type { components, paths } from "@octokit/openapi-types";
import { createFetchClient, openAPISchema } from "callapi";
import { cachePlugin } from "callapi/plugins";
import { is } from "./expect.js";

type Schemas = components["schemas"];

const github = createFetchClient({
  schema: openAPISchema<paths>(),
  plugins: [cachePlugin()],
  throwOnError: true,
});
const params = { owner: "o", repo: "r" };

is<Schemas["full-repository"]>()(
  (await github.get("/repos/{owner}/{repo}", { params, cache: { ttl: 1 } })).data,
);
is<Schemas["issue"][]>()(
  (await github("/repos/{owner}/{repo}/issues", { params, query: { state: "open" } })).data,
);
is<Schemas["issue"]>()(
  (await github.post("/repos/{owner}/{repo}/issues", { params, body: { title: "t" } })).data,
);
is<Schemas["issue"]>()(
  (await github("@post/repos/{owner}/{repo}/issues", { params, body: { title: "t" } })).data,
);
is<null>()((await github("/repos/{owner}/{repo}", { method: "DELETE", params })).data);
is<string>()((await github.post("/markdown", { body: { text: "t" } })).data);
is<string>()((await github.create({ timeout: 1 })("/zen")).data);

const { error } = await github.get("/users/{username}", { params: { username: "u" }, throwOnError: false });
if (error?.kind === "http") is<Schemas["basic-error"]>()(error.errorData);

// @ts-expect-error no such path
github.get("/repo/{owner}/{repo}", { params });
// @ts-expect-error no such path
github("@get/nope");
// @ts-expect-error no such method
github.put("/zen");
// @ts-expect-error a parameter is missing
github.get("/repos/{owner}/{repo}", { params: { owner: "o" } });
// @ts-expect-error a parameter of the wrong type
github.get("/repos/{owner}/{repo}/issues/{issue_number}", { params: { ...params, issue_number: "1" } });
// @ts-expect-error the query is required
github.get("/search/code");
// @ts-expect-error not one of the states
github.get("/repos/{owner}/{repo}/issues", { params, query: { state: "done" } });
// @ts-expect-error the body is required
github.post("/repos/{owner}/{repo}/issues", { params });
// @ts-expect-error this takes no body
github.get("/zen", { body: {} });

// The default response is error data, and never a success.
type Json<Body> = { content: { "application/json": Body } };
interface Small {
  "/a": {
    get: {
      parameters: { query?: never };
      responses: { 200: Json<number>; 204: { content?: never }; default: Json<string> };
    };
  };
}
const result = await createFetchClient({ schema: openAPISchema<Small>() })("/a");
if (!result.error) is<number | null>()(result.data);
else if (result.error.kind === "http") is<string>()(result.error.errorData);
