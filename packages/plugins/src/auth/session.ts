import { abortable, throwIfAborted, withTimeout } from "@callapi/core";
import { notify } from "../shared/observer";
import { TokenRefreshError } from "./error";
import { defaultLock } from "./lock";
import { type AuthValue, read } from "./option";
import type { AuthSettings } from "./settings";

/** The token that a request went out with, and how many refreshes had ended by then. */
export interface Sent {
  token: string;
  refreshes: number;
}

/** The refreshes made by one `refreshToken` function. Each is filed under the token that it replaces. */
export class Session {
  private readonly running = new Map<string, Promise<void>>();
  private refreshes = 0;
  private latest: { stale: string; error?: TokenRefreshError } | undefined;
  /** What `refreshToken` returned, which holds for as long as the source keeps giving `stored`. */
  private returned: { stored: string; token: string } | undefined;

  /** The token to send. If it is being replaced, waits for its successor. */
  async next(source: AuthValue): Promise<Sent> {
    const token = await this.current(source);
    const refresh = this.running.get(token);
    await refresh;
    return { token: refresh ? await this.current(source) : token, refreshes: this.refreshes };
  }

  /** Resolves when there is a better token than the one that was refused. */
  async replace(sent: Sent, source: AuthValue, settings: AuthSettings): Promise<void> {
    const { token } = sent;

    // The refusal is late: a refresh of this token has ended since the request went out.
    if (this.refreshes > sent.refreshes && this.latest?.stale === token && !this.running.has(token)) {
      if (this.latest.error) throw this.latest.error;
      return;
    }

    const refresh =
      this.running.get(token) ??
      this.refresh(token, source, settings).finally(() => this.running.delete(token));
    this.running.set(token, refresh);
    return refresh;
  }

  private async current(source: AuthValue): Promise<string> {
    const stored = await read(source);
    return this.returned?.stored === stored ? this.returned.token : stored;
  }

  private async refresh(stale: string, source: AuthValue, settings: AuthSettings): Promise<void> {
    const { refreshToken, refreshTimeout = 10_000, lock = defaultLock(stale), onRefreshError } = settings;
    let deadline: AbortSignal | undefined;

    const isReplaced = async () => ![stale, ""].includes(await this.current(source));

    const renew = async (signal: AbortSignal) => {
      // Whoever held the lock before may have done the work, and a refresh token may be good only once.
      if (await isReplaced()) return;
      throwIfAborted(signal);

      const token = await refreshToken?.({ signal });
      this.returned = token && typeof token === "string" ? { stored: await read(source), token } : undefined;
    };

    try {
      await withTimeout(async (signal) => {
        deadline = signal;
        // Raced inside the lock too, so that a refresh that hangs lets go of it.
        if (!(await isReplaced())) await lock(async () => abortable(renew(signal), signal), signal);
      }, refreshTimeout);
      this.latest = { stale };
    } catch (cause) {
      const message = deadline?.aborted
        ? `The token refresh exceeded refreshTimeout (${refreshTimeout} ms). If refreshToken calls this client, that call needs skipAuth: true`
        : `The token refresh failed: ${(cause as Error | undefined)?.message ?? cause}`;
      const error = new TokenRefreshError(message, { cause });

      this.latest = { stale, error };
      notify(() => onRefreshError?.(error));
      throw error;
    } finally {
      this.refreshes++;
    }
  }
}

const sessions = new WeakMap<object, Session>();

/** Clients that share a `refreshToken` function share its refreshes. */
export function sessionOf(refreshToken: object): Session {
  const session = sessions.get(refreshToken) ?? new Session();
  sessions.set(refreshToken, session);
  return session;
}
