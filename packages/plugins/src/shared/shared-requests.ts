// Lets overlapping callers share one request.
//
//   open ──▶ closed ──▶ settled        open: new callers join it. closed: it runs on for those that it has.
//
// - A request closes when it settles, when a caller's deadline passes on it, or when `close` names its group.
// - Each caller may leave by its own signal. The request is aborted when, and only when, all have left.
// - A caller who did not start it gets only its result or a failure of the network. After any other error, which
//   may be the starter's own, that caller gets nothing and makes a request of its own.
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
import { whenEnded } from "./records";
import { sharingOf } from "./same-request";

/** A response, and its body if that was read. Without `bytes` the body is a stream, which only one caller can have. */
export interface Answer {
  response: Response;
  bytes?: Uint8Array<ArrayBuffer>;
}

type Signal = AbortSignal | null | undefined;

interface SharedRequest<Result> {
  result: Promise<Result>;
  callers: number;
  /** The lists of records that it has made. */
  records: (readonly RequestRecord[])[];
  /** The resource that it reads, if its group does not say. */
  path: string | undefined;
  /** Missing if the starter has no signal, and so will never leave. */
  controller: AbortController | undefined;
}

interface Caller<Result> {
  context: MiddlewareContext;
  signal: Signal;
  path?: string;
  /** Makes the request, and adds each list of records that it gets to `records`. */
  start(signal: Signal, records: SharedRequest<Result>["records"]): Promise<Result>;
  /** Whether the result of another's request will do for this caller. */
  accepts(result: Result): boolean;
}

export class SharedRequests<Result extends Answer> {
  /** The open requests, by group and key. */
  private readonly open = new Map<string, Map<string, SharedRequest<Result>>>();

  /** Joins the open request under `key`, or starts one. `isMine` is false for a result that the caller has not accepted. */
  async join(
    group: string,
    key: string,
    caller: Caller<Result>,
  ): Promise<{ result: Result; isOwn: boolean; isMine: boolean } | undefined> {
    throwIfAborted(caller.signal);

    const joined = this.open.get(group)?.get(key);
    const request = joined ?? this.start(group, key, caller);

    const takeRecords = () => {
      const records = request.records.flat();
      caller.context.join(records);
      sharingOf(caller.context).standIns?.onShare(records);
    };

    request.callers++;
    try {
      const result = await abortable(request.result, caller.signal);
      const isMine = !joined || caller.accepts(result);
      if (joined && isMine) takeRecords();
      return { result, isOwn: !joined, isMine };
    } catch (error) {
      request.callers--;
      if (!request.callers || kindOf(error) === "timeout") this.closeOne(group, key, request);
      if (!request.callers && request.controller && caller.signal?.aborted)
        abortWith(request.controller, error);
      if (joined && !caller.signal?.aborted && !isNetworkFailure(error)) return;
      if (joined) takeRecords();
      throw error;
    }
  }

  /** Keeps later callers from joining the requests of a group, and those without a group that have it as their path. */
  close(group: string): void {
    if (group) this.open.delete(group);
    for (const [key, request] of this.open.get("") ?? [])
      if (request.path === group) this.closeOne("", key, request);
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
    { context, signal, path, start }: Caller<Result>,
  ): SharedRequest<Result> {
    const controller = signal ? new AbortController() : undefined;
    const records: SharedRequest<Result>["records"] = [];
    const request = { result: start(controller?.signal, records), callers: 0, controller, records, path };

    this.open.set(group, (this.open.get(group) ?? new Map()).set(key, request));
    // The starter's `timeout` holds for the request even if the starter leaves.
    if (controller) context.waitUntil(request.result);
    request.result.then(
      ({ bytes, response }) => {
        this.closeOne(group, key, request);
        // An unread body is the starter's alone, so from now on its signal alone decides.
        if (bytes || !controller) return;
        const unlink = forwardAbort(signal, controller);
        whenEnded(records.flat(), response, (ended) => ended?.outcome !== "handed-over" && unlink());
      },
      () => this.closeOne(group, key, request),
    );
    return request;
  }
}
