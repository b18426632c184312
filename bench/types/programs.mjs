// Writes the same work for each library: `routes` routes, 10 plugins, and `calls` calls whose data is used.
const times = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join("\n");
const PLUGINS = 10;

/** Calls go to routes spread over the whole table, GET and POST in turn. */
const eachCall = ({ routes, calls }, write) =>
  times(calls, (n) => {
    const route = Math.floor((n * routes) / calls / 2) * 2 + (n % 2);
    return `export const r${n}: number | null | undefined = (await ${write(route, route % 2 === 1, n % PLUGINS)}).data?.f${route};`;
  });

const pluginList = `[${Array.from({ length: PLUGINS }, (_, n) => `p${n}`)}]`;

/** A bare Standard Schema, so that no validation library's own cost is counted. */
const SCHEMA = `
  declare function shape<T>(): {
    "~standard": { version: 1; vendor: string; validate(value: unknown): { value: T }; types?: { input: T; output: T } };
  };`;

const plugins = times(
  PLUGINS,
  (n) =>
    `const p${n} = definePlugin({ id: "p${n}", name: "p${n}", defineExtraOptions: () => shape<{ o${n}?: string }>() });`,
);

const withRoutes = (imports) => (size) =>
  `
  ${imports} ${SCHEMA} ${plugins}
  const api = createFetchClient({ plugins: ${pluginList}, schema: defineSchema({
    ${times(size.routes, (n) => (n % 2 ? `"@post/r${n}/:id": { data: shape<{ f${n}: number }>(), body: shape<{ b${n}: string }>() },` : `"/r${n}/:id": { data: shape<{ f${n}: number }>(), query: shape<{ q${n}: string }>() },`))}
  }) });
  ${eachCall(size, (n, isPost, plugin) => `api("${isPost ? "@post" : ""}/r${n}/:id", { params: { id: "1" }, ${isPost ? `body: { b${n}: "" }` : `query: { q${n}: "" }`}, o${plugin}: "" })`)}`;

/** In the form that openapi-typescript 7 generates. */
function paths({ routes }) {
  const json = (type) => `{ headers: { [name: string]: unknown }; content: { "application/json": ${type} } }`;
  const operation = (n) => `{
    parameters: { ${n % 2 ? "query?: never" : `query: { q${n}: string }`}; header?: never; path: { id: string }; cookie?: never };
    ${n % 2 ? `requestBody: { content: { "application/json": { b${n}: string } } }` : "requestBody?: never"};
    responses: { 200: ${json(`{ f${n}: number }`)}; default: ${json("{ message: string }")} } }`;
  const methods = (n) =>
    ["get", "post", "put", "delete", "options", "head", "patch", "trace"].map((method, index) =>
      index === n % 2 ? `${method}: ${operation(n)};` : `${method}?: never;`,
    );

  return `interface paths { ${times(routes, (n) => `"/r${n}/{id}": { parameters: { query?: never; header?: never; path?: never; cookie?: never }; ${methods(n).join(" ")} };`)} }`;
}

export const programs = {
  routes: {
    callapi: withRoutes('import { createFetchClient, definePlugin, defineSchema } from "callapi";'),
    "@zayne-labs/callapi": withRoutes(
      'import { createFetchClient, definePlugin, defineSchema } from "@zayne-labs/callapi";',
    ),
  },
  OpenAPI: {
    callapi: (size) => `
      import { createFetchClient, definePlugin, openAPISchema } from "callapi"; ${SCHEMA} ${plugins} ${paths(size)}
      const api = createFetchClient({ plugins: ${pluginList}, schema: openAPISchema<paths>() });
      ${eachCall(size, (n, isPost, plugin) => `api.${isPost ? "post" : "get"}("/r${n}/{id}", { params: { id: "1" }, ${isPost ? `body: { b${n}: "" }` : `query: { q${n}: "" }`}, o${plugin}: "" })`)}`,

    // It has no typed plugins, so it is spared them.
    "openapi-fetch": (size) => `
      import createClient from "openapi-fetch"; ${paths(size)}
      const api = createClient<paths>();
      ${eachCall(size, (n, isPost) => (isPost ? `api.POST("/r${n}/{id}", { params: { path: { id: "1" } }, body: { b${n}: "" } })` : `api.GET("/r${n}/{id}", { params: { path: { id: "1" }, query: { q${n}: "" } } })`))}`,
  },
};
