// What a call costs while many wait in the rate limit's queue. Constant time shows as a flat column.
import { createFetchClient } from "callapi";
import { rateLimitPlugin } from "callapi/plugins";

async function microsecondsEach(count, ending) {
  const leave = new AbortController();
  const api = createFetchClient({
    plugins: [rateLimitPlugin({ maxRequests: 1e6, maxConcurrent: 1 })],
    customFetchImpl: async () => new Response(null, { status: 204 }),
    signal: ending === "aborted" ? leave.signal : undefined,
  });

  const start = performance.now();
  const calls = Array.from({ length: count }, () => api("http://host/"));
  leave.abort();
  await Promise.all(calls);
  return Math.round(((performance.now() - start) * 1000) / count);
}

await microsecondsEach(10_000, "sent");
for (const count of [10_000, 100_000, 200_000]) {
  console.log(
    `${count} queued: ${await microsecondsEach(count, "sent")} µs each to send, ${await microsecondsEach(count, "aborted")} µs to abort`,
  );
}
