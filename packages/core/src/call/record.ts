// The record of one request.
//
//   waiting ──▶ sent ──▶ answered ──▶ complete, cancelled or handed-over
//      │          └─────────┴───────▶ failed
//      └────────────────────────────▶ unsent
//
// - A record ends once, and its listeners hear of it at that moment.
// - `url` and `init` follow the request through the layers, and stay as they are once it has left.
import type { FetchInit } from "../types/context";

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
  readonly method: string;
  readonly init: FetchInit;
  /** When the transport got it, by `performance.now()`. Missing if it has not left. */
  readonly sentAt: number | undefined;
  /** What the transport gave. */
  readonly response: Response | undefined;
  /** Missing until the request and its body have ended. */
  readonly outcome: RequestOutcome | undefined;
  /** Why it failed, or was refused. */
  readonly error: unknown;
  /** Runs `listener` when the request ends, or at once if it has. What it throws is dropped. */
  onEnd(listener: (request: RequestRecord) => void): void;
}

/** A record as core holds it, to keep it up to date. */
export class OpenRecord implements RequestRecord {
  cause = "call";
  redirectedFrom: string | undefined;
  sentAt: number | undefined;
  response: Response | undefined;
  outcome: RequestOutcome | undefined;
  error: unknown;
  /** Core reads the body, and so ends the record by itself. */
  isClaimed = false;
  #listeners: ((request: RequestRecord) => void)[] = [];

  constructor(
    public url: string,
    public init: FetchInit,
    public knownAs: string = url,
  ) {}

  get method(): string {
    return this.init.method?.toUpperCase() ?? "GET";
  }

  onEnd(listener: (request: RequestRecord) => void): void {
    this.#listeners.push(listener);
    if (this.outcome) this.#tell();
  }

  end(outcome: RequestOutcome, error?: unknown): void {
    if (this.outcome) return;
    this.outcome = outcome;
    this.error = error;
    this.#tell();
  }

  #tell(): void {
    for (const listener of this.#listeners.splice(0)) {
      try {
        listener(this);
      } catch {}
    }
  }
}
