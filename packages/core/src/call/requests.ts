// The requests of one attempt, and what must be let go once its body is read.
import { discardBody } from "../http/bytes";
import type { FetchInit, MiddlewareContext } from "../types/context";
import type { Call } from "./call";
import { runAll } from "./lifetime";
import { OpenRecord } from "./record";

export class Requests {
  readonly sent: MiddlewareContext["sent"][number][] = [];
  /** Nothing more will be read here, so a response that comes now is handed over. */
  isClosed = false;
  readonly #records: OpenRecord[] = [];
  readonly #cleanups: ((error?: unknown) => void)[] = [];
  #extensions: Promise<unknown>[] | undefined;

  constructor(readonly call: Call) {}

  readonly afterBody: MiddlewareContext["afterBody"] = (cleanup) => void this.#cleanups.push(cleanup);

  readonly waitUntil: MiddlewareContext["waitUntil"] = (work) => {
    this.#extensions = [...(this.#extensions ?? []), work];
  };

  open(url: string, init: FetchInit, knownAs?: string): OpenRecord {
    const record = new OpenRecord(url, init, knownAs);
    this.#records.push(record);
    this.call.context.requests.push(record);
    return record;
  }

  /** The record whose body is behind `response`: its own, or else the latest that is still open. */
  behind(response: Response): OpenRecord | undefined {
    return (
      this.#records.findLast((record) => record.response === response) ??
      this.#records.findLast((record) => record.response && !record.outcome)
    );
  }

  /** Ends the attempt, at once unless a middleware has asked it to wait for some work. */
  close(hasStream: boolean, failure?: unknown): void {
    if (this.#extensions) Promise.allSettled(this.#extensions).then(() => this.#closeNow(hasStream, failure));
    else this.#closeNow(hasStream, failure);
  }

  #closeNow(hasStream: boolean, failure: unknown): void {
    const hasOwn = this.#records.some(({ isClaimed }) => isClaimed);

    this.isClosed = true;
    for (const record of this.#records) {
      const { response, outcome } = record;
      if (outcome || !response) continue;

      // Any of them may feed a stream that a middleware has made.
      const isInUse = response.bodyUsed || (hasStream && (record.isClaimed || !hasOwn));
      record.end(isInUse ? "handed-over" : "cancelled");
      if (!isInUse) discardBody(response);
    }
    runAll(this.#cleanups, failure);
  }
}
