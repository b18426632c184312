// TanStack Query wants a function that returns data or throws, and that stops when its signal aborts.
import { QueryClient } from "@tanstack/query-core";
import { createFetchClient, isHTTPError } from "callapi";
import { serve } from "../serve.mjs";

const server = await serve(({ url }) =>
  url === "/users/1" ? [200, { name: "Ada" }] : [404, { message: "No such user" }],
);

const api = createFetchClient({ baseURL: server.url, resultMode: "onlyData", throwOnError: true });

const userQuery = (id) => ({
  queryKey: ["user", id],
  queryFn: ({ signal }) => api("/users/:id", { params: { id }, signal }),
  // Leave retries to one of the two libraries. A 4xx will not get better.
  retry: (count, error) => count < 2 && !(isHTTPError(error) && error.response.status < 500),
});

const queries = new QueryClient();
console.log(`User 1 is ${(await queries.fetchQuery(userQuery(1))).name}.`);
console.log(`User 2: ${await queries.fetchQuery(userQuery(2)).catch((error) => error.message)}.`);

queries.clear();
server.close();
