// TanStack Query without a framework. docs/guide.md has the same client in React.
import { MutationObserver, QueryClient } from "@tanstack/query-core";
import { createFetchClient } from "callapi";
import { serve } from "../serve.mjs";

let users = [
  { id: 1, name: "Ada" },
  { id: 3, name: "Grace" },
];
const server = await serve(({ method, url }) => {
  if (url === "/users") return [200, users];

  const user = users.find(({ id }) => url === `/users/${id}`);
  if (!user) return [404, { message: "No such user" }];
  if (method === "DELETE") users = users.filter((other) => other !== user);
  return [200, user];
});

// No cachePlugin: TanStack Query is the cache, and a refetch must reach the server.
const api = createFetchClient({
  baseURL: server.url,
  // A query wants the data alone, or a thrown error.
  resultMode: "onlyData",
  throwOnError: true,
  // Without this, in a browser, the second of two queries on one URL would cancel the first.
  dedupeStrategy: "none",
  timeout: 10_000,
  retryAttempts: 2,
});

// The client above retries, so TanStack Query must not do it again.
const queries = new QueryClient({ defaultOptions: { queries: { retry: false } } });

const userQuery = (id) => ({
  queryKey: ["users", id],
  queryFn: ({ signal }) => api.get("/users/:id", { params: { id }, signal }),
});
const namesQuery = {
  queryKey: ["users", "names"],
  queryFn: async ({ signal }) => (await api.get("/users", { signal })).map(({ name }) => name),
};
const countQuery = {
  queryKey: ["users", "count"],
  queryFn: async ({ signal }) => (await api.get("/users", { signal })).length,
};
const remove = new MutationObserver(queries, {
  mutationFn: (id) => api.delete("/users/:id", { params: { id } }),
  onSuccess: () => queries.invalidateQueries({ queryKey: ["users"] }),
});

async function showList() {
  const [count, names] = await Promise.all([queries.fetchQuery(countQuery), queries.fetchQuery(namesQuery)]);
  console.log(`The list has ${count}: ${names.join(", ")}.`);
}

console.log(`User 1 is ${(await queries.fetchQuery(userQuery(1))).name}.`);
console.log(`User 2: ${await queries.fetchQuery(userQuery(2)).catch((error) => error.message)}.`);

await showList();
await remove.mutate(1);
await showList();

for (const mutation of queries.getMutationCache().getAll()) mutation.destroy();
queries.clear();
server.close();
