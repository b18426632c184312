// Ways to fail: handlers for `serve`, and replies for `stubFetch`.

/** A handler that closes the connection without an answer. */
export const reset = (_request, response) => void response.destroy();

/** A handler that begins a body and never ends it. */
export const stall = (_request, response) =>
  void response.writeHead(200, { "content-type": "application/json", "content-length": 100 }).write("{");

/** A handler that begins a body and then closes the connection. */
export function truncate(request, response) {
  stall(request, response);
  setTimeout(() => response.destroy(), 15);
}

/** A stub's reply that never comes. Like fetch, it rejects when the request is aborted. */
export const unanswered = ({ signal }) =>
  new Promise((_resolve, reject) => signal?.addEventListener("abort", () => reject(signal.reason)));

/** A stub's reply when nothing listens at the address. */
export function refused() {
  const cause = Object.assign(new Error("connect ECONNREFUSED"), {
    code: "ECONNREFUSED",
    syscall: "connect",
  });
  return Promise.reject(new TypeError("fetch failed", { cause }));
}
