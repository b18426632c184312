// Lets overlapping callers share one request.
//
//   open ──▶ closed ──▶ settled        open: new callers join it. closed: it runs on for those that it has.
//
// - A request closes when it settles, when a caller's deadline passes on it, or when `close` names its group.
// - Each caller may leave by its own signal. The request is aborted when, and only when, all have left.
// - A caller who did not start it gets only a result that it accepts, or a failure of the network. After any other
//   error, which may be the starter's own, that caller gets nothing and makes a request of its own.
// - A caller who takes a result or a failure takes the records with it, and so retries and moves as the starter does.
import {
  abortable,
  abortWith,
  forwardAbort,
  kindOf,
  type MiddlewareContext,
  type RequestRecord,
  throwIfAborted,
} from "@callapi/core";
import { isNetworkFailure } from "./failure";

/** A response, and its body if that was read. Without `bytes` the body is a stream, which only one caller can have. */
export interface Answer {
  response: Response;
  bytes?: Uint8Array<ArrayBuffer>;
}

type Signal = AbortSignal | null | undefined;

/** The lists of records that a request has led to. */
export type RecordLists = (readonly RequestRecord[])[];

interface SharedRequest<Result> {
  result: Promise<Result>;
  callers: number;
  records: RecordLists;
  group: string | undefined;
  /** Missing if the starter has no signal, and so will never leave. */
  controller: AbortController | undefined;
}

interface Caller<Result> {
  signal: Signal;
  group?: string | undefined;
  /** Makes the request, and adds each list of records that it gets to `records`. */
  start(signal: Signal, records: RecordLists): Promise<Result>;
  /** Whether the result of another's request will do for this caller. */
  accepts(result: Result): boolean;
}

export class SharedRequests<Result extends Answer> {
  readonly #open = new Map<string, SharedRequest<Result>>();

  /** Joins the open request under `key`, or starts one. Gives its result, and whether this caller has started it. */
  async join(
    context: MiddlewareContext,
    key: string,
    caller: Caller<Result>,
  ): Promise<[Result, isOwn: boolean] | []> {
    const { signal } = caller;
    throwIfAborted(signal);

    const joined = this.#open.get(key);
    const request = joined ?? this.#start(context, key, caller);
    const takeRecords = () => context.join(joined?.records.flat() ?? []);

    request.callers++;
    try {
      const result = await abortable(request.result, signal);
      if (joined && !caller.accepts(result)) return [];
      takeRecords();
      return [result, !joined];
    } catch (error) {
      const isLast = !--request.callers;
      if (isLast || kindOf(error) === "timeout") this.#close(key, request);
      if (isLast && request.controller && signal?.aborted) abortWith(request.controller, error);
      if (joined && !signal?.aborted && !isNetworkFailure(error)) return [];
      takeRecords();
      throw error;
    }
  }

  /** Keeps later callers from joining the requests of a group. */
  close(group: string): void {
    for (const [key, request] of this.#open) if (request.group === group) this.#open.delete(key);
  }

  #close(key: string, request: SharedRequest<Result>): void {
    if (this.#open.get(key) === request) this.#open.delete(key);
  }

  #start(
    context: MiddlewareContext,
    key: string,
    { signal, group, start }: Caller<Result>,
  ): SharedRequest<Result> {
    const controller = signal ? new AbortController() : undefined;
    const records: RecordLists = [];
    const request = { result: start(controller?.signal, records), callers: 0, controller, records, group };

    this.#open.set(key, request);
    // The starter's `timeout` holds for the request even if the starter leaves.
    if (controller) context.waitUntil(request.result);
    request.result.then(
      ({ bytes }) => {
        this.#close(key, request);
        if (bytes || !controller) return;

        // An unread body is the starter's alone, so from now on its signal alone decides.
        const unlink = forwardAbort(signal, controller);
        records
          .flat()
          .findLast(({ response }) => response)
          ?.onEnd(({ outcome }) => outcome !== "handed-over" && unlink());
      },
      () => this.#close(key, request),
    );
    return request;
  }
}
