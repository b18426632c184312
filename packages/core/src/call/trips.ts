import { createController, forwardAbort, quickSignal } from "../runtime/abort";
import { extend } from "../runtime/objects";
import type { FetchInit, MiddlewareContext, RequestContext } from "../types/context";
import type { Attempt } from "./attempt";
import { runAll, startDeadline } from "./lifetime";
import { send } from "./transport";

type QuickTransport = { [quickSignal]?: () => AbortController };

/** The trips of one attempt to the transport, and what must be let go once its body is read. */
export class Trips {
  readonly sent: MiddlewareContext["sent"][number][] = [];
  /** The latest response that came under a `timeout`, with the signal that ends the reading of its body. */
  timed: { response: Response; signal: AbortSignal } | undefined;
  readonly #attempt: Attempt;
  readonly #cleanups: ((error?: unknown) => void)[] = [];
  #extensions: Promise<unknown>[] | undefined;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  readonly afterBody: MiddlewareContext["afterBody"] = (cleanup) => void this.#cleanups.push(cleanup);

  readonly waitUntil: MiddlewareContext["waitUntil"] = (work) => {
    this.#extensions = [...(this.#extensions ?? []), work];
  };

  /** `timeout` starts here. */
  make(
    request: RequestContext["request"],
    { customFetchImpl, timeout }: RequestContext["options"],
    url: string,
    init: FetchInit,
  ): Promise<Response> {
    const { call } = this.#attempt;
    const createQuick = (customFetchImpl as QuickTransport | undefined)?.[quickSignal];
    const isQuick = !!createQuick;

    this.sent.push({ url, init, at: performance.now() });
    if (!timeout) return send(call, url, init, isQuick);

    const controller = (createQuick ?? createController)();
    const { signal } = controller;
    const unlink = init.signal && forwardAbort(init.signal, controller);

    this.#cleanups.push(startDeadline(controller, request, "timeout", timeout));
    if (unlink) this.#cleanups.push(() => this.#attempt.stream || unlink());

    const sending = send(call, url, extend(init, { signal }), isQuick);
    if (isQuick) return sending;
    return sending.then((response) => {
      this.timed = { response, signal };
      return response;
    });
  }

  end(failure?: unknown): void {
    if (this.#extensions) Promise.allSettled(this.#extensions).then(() => runAll(this.#cleanups, failure));
    else runAll(this.#cleanups, failure);
  }
}
