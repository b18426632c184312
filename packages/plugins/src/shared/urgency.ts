// A token refresh must not queue behind the calls that wait for it. Its request is an ordinary call, perhaps through
// another client, so it is known by how it looks: made during a refresh, with that refresh's signal or no credential.
import type { RequestContext } from "@callapi/core";

const refreshSignals = /* @__PURE__ */ new Set<unknown>();

export async function whileRefreshing<Result>(
  signal: AbortSignal,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const end = () => refreshSignals.delete(signal);

  refreshSignals.add(signal);
  signal.addEventListener("abort", end);
  try {
    return await work();
  } finally {
    end();
  }
}

export function isForRefresh({ config, options }: RequestContext): boolean {
  const { skipAuth, auth } = { ...options, ...config } as { skipAuth?: unknown; auth?: unknown };
  return (
    refreshSignals.size > 0 &&
    (refreshSignals.has(config.signal) || !!skipAuth || auth === false || auth === null)
  );
}
