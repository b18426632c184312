// Keeps the refreshes of one `refreshToken` function apart by user.
//
// A session is all that is known of one stored token of one user: its key is `sessionKey` and what `getToken` gave.
// It is idle or refreshing, and remembers how its last refresh ended. These hold:
// - A session has at most one refresh at a time, and it runs in the async context of a call of that session.
// - Without `sessionKey`, users who have no token yet share a session. So nobody takes a token from a refresh that
//   changed the store, nor an error from one that failed: each reads its own again, and refreshes for itself if
//   that is as it was.
// - A returned token is kept only while the store gives what it gave before. It is not kept for an empty store if
//   there is any sign of other users: a `sessionKey` that gave nothing, or a store that has ever held a token.
import { acrossCopies } from "@callapi/core";
import type { Queue } from "@callapi/kit";
import { type AuthValue, read } from "./option";
import { type Outcome, refresh } from "./refresh";
import type { AuthSettings } from "./settings";

const MAX_SESSIONS = 10_000;

/** One call that needs a token. */
export interface Caller {
  /** What `sessionKey` gave. */
  user: string | undefined;
  source: AuthValue;
  settings: AuthSettings;
  options: { rethrow?(thrown: unknown): boolean };
  /** Those that the call has come through. */
  queues: readonly Queue[];
  /** Whether a token that `refreshToken` returns is this caller's to send. */
  ownsToken: boolean;
  /** What its own refresh returned, if that could not be kept for the session. */
  token?: string;
}

/** The token that a request went out with, what the store held, and how many refreshes had ended by then. */
export interface Sent {
  token: string;
  stored: string;
  ended: number;
}

interface Session {
  refreshing?: Promise<Outcome>;
  last?: Outcome & { number: number };
  returned?: string;
}

const keyOf = ({ user }: Caller, stored: string) =>
  user === undefined ? ` ${stored}` : JSON.stringify([`${user}`, stored]);

/** Whether all who are in this session are one user. A page has only one, and so has a client without a store. */
function isSurelyOwn({ user, source, settings }: Caller, stored: string): boolean {
  return (
    !!stored || user !== undefined || (!settings.sessionKey && (!source || typeof document !== "undefined"))
  );
}

export class Sessions {
  /** The least recently refreshed or used comes first. */
  private readonly sessions = new Map<string, Session>();
  private ended = 0;
  private hasSeenStoredToken = false;

  /** The token to send. If it is being replaced, waits for its successor. */
  async next(caller: Caller): Promise<Sent> {
    let stored = await read(caller.source);
    const outcome = await this.sessions.get(keyOf(caller, stored))?.refreshing;

    if (outcome?.error && isSurelyOwn(caller, stored)) throw outcome.error;
    if (outcome) stored = await read(caller.source);
    this.hasSeenStoredToken ||= !!stored;
    return {
      stored,
      token: this.returnedFor(caller, stored) ?? (stored || (caller.token ?? "")),
      ended: this.ended,
    };
  }

  /** Resolves when the caller has something better to send than what was refused, or has had its refresh. */
  async replace(caller: Caller, sent: Sent): Promise<void> {
    const key = keyOf(caller, sent.stored);

    for (let seen = sent.ended; ; seen = this.ended) {
      const session = this.touch(key);
      // A refresh that has ended since the request went out counts as one that it waited for.
      const others =
        session.refreshing ?? (session.last && session.last.number > seen ? session.last : undefined);
      if (!others) return this.run(session, caller, sent);
      if (await this.serves(await others, caller, sent)) return;
    }
  }

  /** Whether another call's refresh has done this caller's work. Throws its error if that is this caller's too. */
  private async serves({ error, changedStore }: Outcome, caller: Caller, sent: Sent): Promise<boolean> {
    const isOwn = isSurelyOwn(caller, sent.stored);
    if (error && isOwn) throw error;

    const stored = await read(caller.source);
    if (stored !== sent.stored || this.returnedFor(caller, stored)) return true;
    // A refresh that leaves no token anywhere has renewed a cookie.
    return isOwn && !changedStore;
  }

  private async run(session: Session, caller: Caller, sent: Sent): Promise<void> {
    session.refreshing = refresh(caller, sent).then((outcome) => {
      const { returned, changedStore, error } = outcome;

      this.hasSeenStoredToken ||= changedStore;
      session.refreshing = undefined;
      session.last = { error, changedStore, number: ++this.ended };
      if (caller.ownsToken) caller.token = returned;
      if (!error)
        session.returned =
          caller.ownsToken && !changedStore && !this.mayBeShared(caller, sent.stored) ? returned : undefined;
      return outcome;
    });

    const { error } = await session.refreshing;
    if (error) throw error;
  }

  /** Whether this session may be that of several users. */
  private mayBeShared({ user, settings }: Caller, stored: string): boolean {
    return !stored && user === undefined && (!!settings.sessionKey || this.hasSeenStoredToken);
  }

  private returnedFor(caller: Caller, stored: string): string | undefined {
    const key = keyOf(caller, stored);
    if (caller.ownsToken && this.sessions.get(key)?.returned && !this.mayBeShared(caller, stored))
      return this.touch(key).returned;
  }

  /** The session under `key`, made if need be. The oldest idle one makes room. */
  private touch(key: string): Session {
    const session = this.sessions.get(key) ?? {};
    this.sessions.delete(key);

    for (const [oldKey, { refreshing }] of this.sessions.size >= MAX_SESSIONS ? this.sessions : []) {
      if (!refreshing) this.sessions.delete(oldKey);
      if (this.sessions.size < MAX_SESSIONS) break;
    }
    this.sessions.set(key, session);
    return session;
  }
}

const byFunction = /* @__PURE__ */ acrossCopies(
  "sessions.1",
  /* @__PURE__ */ new WeakMap<object, Sessions>(),
);

/** Clients that share a `refreshToken` function share its refreshes. */
export function sessionsOf(refreshToken: object): Sessions {
  const sessions = byFunction.get(refreshToken) ?? new Sessions();
  byFunction.set(refreshToken, sessions);
  return sessions;
}
