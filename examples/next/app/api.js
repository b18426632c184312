import { createFetchClient } from "callapi";
import { circuitBreakerPlugin, retryPlugin } from "callapi/plugins";
import { notFound, redirect } from "next/navigation";

export const api = createFetchClient({
  baseURL: process.env.API_URL ?? "http://127.0.0.1:4000",
  plugins: [retryPlugin(), circuitBreakerPlugin()],
  // A Response cannot be passed to a client component.
  resultMode: "withoutResponse",
  onResponseError({ response }) {
    if (response.status === 401) redirect("/login");
  },
  onError({ error, response }) {
    if (response?.status === 404) notFound();
    console.error("The API failed:", error.message);
  },
  onRetry: ({ error }) => console.warn("Retrying:", error.message),
});
