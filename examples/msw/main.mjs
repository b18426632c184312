// callapi looks up fetch at each call, so msw works even with a client that was made before it started.
import { createFetchClient } from "callapi";
import { HttpResponse, http } from "msw";
import { setupServer } from "msw/node";

const api = createFetchClient({
  baseURL: "https://api.test",
  retryAttempts: 1,
  retryDelay: 10,
  throwOnError: true,
});

const server = setupServer(
  http.get("https://api.test/users/:id", () => HttpResponse.error(), { once: true }),
  http.get("https://api.test/users/:id", ({ params }) => HttpResponse.json({ name: `User ${params.id}` })),
);
server.listen({ onUnhandledRequest: "error" });

const { data } = await api("/users/:id", { params: { id: 7 } });
console.log(`After one network error: ${data.name}`);
server.close();
