// Lets overlapping callers share one request.
//
//   open ──▶ closed ──▶ settled        open: new callers join it. closed: it runs on for those that it has.
//
// - A request closes when it settles, when a caller's deadline passes on it, or when `close` names its group.
// - Each caller may leave by its own signal. The request is aborted when, and only when, all have left.
// - A caller who did not start it gets only its result or a failure of the network. After any other error, which
//   may be the starter's own, that caller gets nothing and makes a request of its own.
import { abortable, abortWith, forwardAbort, kindOf, type MiddlewareContext } from "@callapi/core";
import { isNetworkFailure } from "./failure";

/** A response, and its body if that was read. Without `bytes` the body is a stream, which only one caller can have. */
export interface Answer {
  response: Response;
  bytes?: Uint8Array<ArrayBuffer>;
}

type Signal = AbortSignal | null | undefined;

interface SharedRequest<Result> {
  result: Promise<Result>;
  callers: number;
  /** Missing if the starter has no signal, and so will never leave. */
  controller: AbortController | undefined;
}

interface Caller<Result> {
  context: Pick<MiddlewareContext, "waitUntil">;
  signal: Signal;
  start(signal: Signal): Promise<Result>;
}

export class SharedRequests<Result extends Answer> {
  /** The open requests, by group and key. */
  private readonly open = new Map<string, Map<string, SharedRequest<Result>>>();

  /** Joins the open request under `key`, or starts one. */
  async join(
    group: string,
    key: string,
    caller: Caller<Result>,
  ): Promise<{ result: Result; isOwn: boolean } | undefined> {
    const joined = this.open.get(group)?.get(key);
    const request = joined ?? this.start(group, key, caller);

    request.callers++;
    try {
      return { result: await abortable(request.result, caller.signal), isOwn: !joined };
    } catch (error) {
      request.callers--;
      if (!request.callers || kindOf(error) === "timeout") this.closeOne(group, key, request);
      if (!request.callers && request.controller) abortWith(request.controller, error);
      if (!joined || caller.signal?.aborted || isNetworkFailure(error)) throw error;
    }
  }

  /** Keeps later callers from joining the requests of a group. */
  close(group: string): void {
    this.open.delete(group);
  }

  private closeOne(group: string, key: string, request: SharedRequest<Result>): void {
    const requests = this.open.get(group);
    if (requests?.get(key) !== request) return;

    requests.delete(key);
    if (!requests.size) this.open.delete(group);
  }

  private start(
    group: string,
    key: string,
    { context, signal, start }: Caller<Result>,
  ): SharedRequest<Result> {
    const controller = signal ? new AbortController() : undefined;
    const request = { result: start(controller?.signal), callers: 0, controller };

    this.open.set(group, (this.open.get(group) ?? new Map()).set(key, request));
    // The starter's `timeout` holds for the request even if the starter leaves.
    if (controller) context.waitUntil(request.result);
    request.result.then(
      ({ bytes }) => {
        this.closeOne(group, key, request);
        // An unread body is the starter's alone, so from now on its signal alone decides.
        if (!bytes && controller) forwardAbort(signal, controller);
      },
      () => this.closeOne(group, key, request),
    );
    return request;
  }
}
