import { abortable, type RequestContext, secretMask, withTimeout } from "@callapi/core";
import { controlFlowIn } from "@callapi/kit";
import { TokenRefreshError } from "./error";
import { defaultLock, holding } from "./lock";
import { read } from "./option";
import type { Caller, Sent } from "./session";

/** How a refresh ended. */
export interface Outcome {
  /** What `refreshToken` returned, if that was a token. */
  returned?: string;
  /** `getToken` now gives something else: a new token, or none after a logout. */
  changedStore: boolean;
  error?: unknown;
}

/** Tells `onRefreshError`, whose own failure counts only if it is a framework's control flow. */
function report(error: TokenRefreshError, { settings, options }: Caller): unknown {
  try {
    // It is not waited for, since it may itself make a call that waits for this refresh.
    Promise.resolve(settings.onRefreshError?.(error)).catch(() => {});
    return error;
  } catch (thrown) {
    return controlFlowIn(thrown, options) ?? error;
  }
}

/**
 * A refresh must not queue behind the calls that wait for it. Its request is an ordinary call, perhaps through
 * another client, so it is known by how it looks: it has the refresh's signal, or no credential.
 */
async function favoured({ queues }: Caller, signal: AbortSignal, work: () => unknown): Promise<unknown> {
  function isForRefresh({ config, options }: RequestContext): boolean {
    const { skipAuth, auth } = { ...options, ...config } as { skipAuth?: unknown; auth?: unknown };
    return config.signal === signal || !!skipAuth || auth === false || auth === null;
  }

  const ends = queues.map((queue) => queue.favour(isForRefresh));
  try {
    return await abortable(work(), signal);
  } finally {
    for (const end of ends) end();
  }
}

/** Runs `refreshToken` under the lock and the time limit. It never rejects. */
export async function refresh(caller: Caller, sent: Sent): Promise<Outcome> {
  const { user, source, settings } = caller;
  const { refreshToken, refreshTimeout = 10_000, lock = defaultLock(sent.token) } = settings;
  const isReplaced = async () => ![sent.stored, ""].includes(await read(source));
  let deadline: AbortSignal | undefined;

  async function renew(signal: AbortSignal): Promise<Outcome> {
    // Whoever held the lock before may have done the work, and a refresh token may be good only once.
    if (await abortable(isReplaced(), signal)) return { changedStore: true };

    const token = await favoured(caller, signal, () => refreshToken?.({ signal }));
    return {
      returned: (typeof token === "string" && token) || undefined,
      changedStore: (await read(source)) !== sent.stored,
    };
  }

  try {
    return await withTimeout(async (signal) => {
      deadline = signal;
      if (await isReplaced()) return { changedStore: true };
      // Raced inside the lock too, so that a refresh that hangs lets go of it.
      return holding(lock, signal, user, async () => abortable(renew(signal), signal));
    }, refreshTimeout);
  } catch (cause) {
    const mask = secretMask({ url: "", headers: { token: sent.token } }, () => true);
    const message = deadline?.aborted
      ? `The token refresh exceeded refreshTimeout (${refreshTimeout} ms). If refreshToken calls this client, that call needs skipAuth: true`
      : mask(`The token refresh failed: ${(cause as Error | undefined)?.message ?? cause}`);

    return {
      changedStore: false,
      error:
        controlFlowIn(cause, caller.options) ?? report(new TokenRefreshError(message, { cause }), caller),
    };
  }
}
