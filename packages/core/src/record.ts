// The record of one request.
//
//   waiting ──▶ sent ──▶ answered ──▶ complete, cancelled or handed-over
//      │          └─────────┴───────▶ failed
//      └────────────────────────────▶ unsent
//
// - A record ends once, and its listeners hear of it at that moment.
// - `url` and `init` follow the request through the layers, and stay as they are once it has left.
import { runAll } from "./steps";
import type { FetchInit } from "./types/context";

/** How a request ended. `unsent` means that a layer answered or refused it before it could leave. */
export type RequestOutcome = "complete" | "cancelled" | "handed-over" | "failed" | "unsent";

/** What a middleware can say of a request that it sends. */
export interface RequestDetails {
  /** Why it is made: `call`, `redirect`, `copy`, `move`, or a word of your own. @default "follow-up" */
  cause?: string;
  /** The URL that the caller knows it by, which a stand-in or a proxy does not change. @default its URL */
  knownAs?: string;
  /** For the hop of a redirect, the URL at which the redirects began. */
  redirectedFrom?: string | undefined;
}

/** One request on its way to the transport. */
export interface RequestRecord {
  /** Why it was made: `call`, `redirect`, `copy`, `move`, `follow-up`, or a plugin's own word. */
  readonly cause: string;
  /** The URL that the caller knows it by, which a stand-in or a proxy does not change. */
  readonly knownAs: string;
  /** For the hop of a redirect, the URL at which the redirects began. */
  readonly redirectedFrom: string | undefined;
  /** Where it really goes. It may hold a credential, as `init` may. */
  readonly url: string;
  /** Its HTTP method. */
  readonly method: string;
  /** The second argument of fetch. */
  readonly init: FetchInit;
  /** When the transport got it, by `performance.now()`. Missing if it has not left. */
  readonly sentAt: number | undefined;
  /** What the transport gave. */
  readonly response: Response | undefined;
  /** Missing until the request and its body have ended. Without `bodyWatchPlugin`, one that a middleware reads ends with its attempt. */
  readonly outcome: RequestOutcome | undefined;
  /** Why it failed, or was refused. */
  readonly error: unknown;
  /** Runs `listener` when the request ends, or at once if it has. What it throws is dropped. */
  onEnd(listener: (request: RequestRecord) => void): void;
}

/** A record as the kernel holds it, to keep it up to date. */
export class OpenRecord implements RequestRecord {
  cause = "call";
  declare url: string;
  declare init: FetchInit;
  declare knownAs: string;
  declare redirectedFrom: string | undefined;
  declare sentAt: number | undefined;
  declare response: Response | undefined;
  declare outcome: RequestOutcome | undefined;
  declare error: unknown;
  #listeners: ((request: RequestRecord) => void)[] = [];

  constructor(url: string, init: FetchInit) {
    this.url = this.knownAs = url;
    this.init = init;
  }

  get method(): string {
    return this.init.method?.toUpperCase() ?? "GET";
  }

  onEnd(listener: (request: RequestRecord) => void): void {
    this.#listeners.push(listener);
    if (this.outcome) runAll(this.#listeners.splice(0), this);
  }

  end(outcome: RequestOutcome, error?: unknown): void {
    if (this.outcome) return;
    this.outcome = outcome;
    this.error = error;
    runAll(this.#listeners.splice(0), this);
  }
}
