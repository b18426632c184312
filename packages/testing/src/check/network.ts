// The network and the server of one case. Nothing leaves the process.
import { abortable, type FetchInit, throwIfAborted } from "@callapi/core";
import { fetchFailure, followRedirects, withBody } from "@callapi/kit";
import { type Answer, type Arrival, fromRequest, never, toArrival, toRequest, toResponse } from "./messages";
import type { CheckSettings } from "./settings";

/** Answers the case's own requests. `count` is how many came before this one. It throws to fail as a network does. */
export type Server = (request: Arrival, count: number) => Answer | Promise<Answer>;

/** Every call of a check has this header. */
export const CALL_HEADER = "X-Check";

/** More than any case needs: a redirect loop that is retried, or many calls with follow-ups. */
const MAX_REQUESTS = 300;
/** For one call, not counting redirects. */
const MAX_IN_A_ROW = 30;

let serial = 0;

export class Network {
  /** In the path of each of the case's own requests, and of no other case's. */
  readonly mark: string = `check${++serial}x`;
  /** Every request that has left. */
  readonly sent: Arrival[] = [];
  /** The case's own requests, as the server got them. */
  readonly arrivals: Arrival[] = [];
  /** Bodies that have not been read to their end, cancelled or aborted. */
  readonly open: Set<unknown> = new Set();
  /** The plugin's own requests that got the default answer. */
  readonly unanswered: Arrival[] = [];
  server: Server = () => ({ body: { id: "reply" } });
  /** If it gives an answer or throws, a request of the plugin's own meets that. */
  onFollowUp: ((request: Arrival) => Answer | undefined | Promise<Answer | undefined>) | undefined;
  /** Requests that wait for the server. */
  waiting = 0;
  /** The server has said something after which a plugin may well wait: a failure, a redirect or a 202. */
  hasFaltered = false;
  /** The author's `answer` has replied to a call in place of the server, so nobody knows what its result should be. */
  isTakenOver = false;
  isEndless = false;
  /** Requests since the latest call began. */
  inARow = 0;
  /** Why fetch would have refused the latest request that it would. */
  invalid: unknown;
  /** What the author's `answer` has thrown. */
  readonly complaints: [request: Arrival, error: unknown][] = [];
  readonly #base: string;
  readonly #answer: CheckSettings["answer"];

  constructor(base: string, answer: CheckSettings["answer"]) {
    this.#base = base;
    this.#answer = answer;
  }

  /** A proxy may have the URL in its query. So may a report about the call, but without the call's headers. */
  isOwn({ url, headers }: Pick<Arrival, "url" | "headers">): boolean {
    return (
      url.pathname.toLowerCase().includes(this.mark) ||
      (url.href.includes(this.mark) && headers.has(CALL_HEADER))
    );
  }

  readonly fetch = async (target: string, init: FetchInit): Promise<Response> => {
    const { href } = new URL(target, this.#base);
    const { redirect = "follow" } = init;
    if (redirect === "follow") return followRedirects((...hop) => this.#send(...hop), href, init);

    const response = await this.#send(href, init);
    if (redirect !== "error" || !/30[12378]/.test(`${response.status}`)) return response;
    await response.body?.cancel();
    throw fetchFailure("unexpected redirect");
  };

  /** For a request that was given to the global fetch. `fallback` sends it, if nobody here has an answer. */
  async direct(request: Request, fallback: (() => Promise<Response>) | undefined): Promise<Response> {
    return this.#deliver(await fromRequest(request), request.signal, fallback);
  }

  async #send(url: string, init: FetchInit): Promise<Response> {
    throwIfAborted(init.signal);
    const request = await toArrival(new URL(url), init).catch((error) => {
      this.invalid = error;
      throw error;
    });
    return this.#deliver(request, init.signal);
  }

  async #deliver(
    request: Arrival,
    signal: FetchInit["signal"],
    fallback?: () => Promise<Response>,
  ): Promise<Response> {
    throwIfAborted(signal);
    this.isEndless ||= this.sent.push(request) > MAX_REQUESTS || ++this.inARow > MAX_IN_A_ROW + this.waiting;
    // Any answer would keep the loop going.
    if (this.isEndless) return never;

    try {
      const response = await abortable(this.#route(request, signal, fallback), signal);
      if (response.status > 300 && response.status < 400 && response.headers.has("location")) this.inARow--;
      this.hasFaltered ||= response.status === 202 || response.status >= 300;
      return response;
    } catch (error) {
      this.hasFaltered = true;
      throw error;
    }
  }

  async #route(
    request: Arrival,
    signal: FetchInit["signal"],
    fallback?: () => Promise<Response>,
  ): Promise<Response> {
    const isOwn = this.isOwn(request);
    const fault = !isOwn && (await this.onFollowUp?.(request));
    if (fault) return toResponse(request, fault, signal, new Set());

    let isPassedOn = false;
    const next = async (inner: Request) => {
      isPassedOn = true;
      // The author's code has this body, so it is not the plugin's to free.
      return this.#serve(
        { ...(await fromRequest(inner)), init: isOwn ? request.init : undefined },
        signal,
        new Set(),
      );
    };

    let answered: Response | undefined | void;
    try {
      answered = await this.#answer?.(toRequest(request), next);
    } catch (error) {
      // A failure of the server may only be passing through.
      if (!this.hasFaltered && !signal?.aborted) this.complaints.push([request, error]);
      throw error;
    }
    if (!answered) return fallback?.() ?? this.#serve(request, signal, isOwn ? this.open : new Set());

    if (isOwn && !isPassedOn) {
      this.isTakenOver = true;
      this.arrivals.push(request);
    }
    const { status, statusText, headers } = answered;
    const body = request.method === "HEAD" ? null : (answered.body ?? (await answered.arrayBuffer()));
    return withBody({ status, statusText, headers, url: request.url.href, redirected: false }, body);
  }

  async #serve(request: Arrival, signal: FetchInit["signal"], open: Set<unknown>): Promise<Response> {
    if (!this.isOwn(request)) {
      this.unanswered.push(request);
      return toResponse(request, { body: {} }, signal, open);
    }

    const method = request.headers.get("x-http-method-override") ?? request.method;
    const arrival = { ...request, method };
    const count = this.arrivals.push(arrival) - 1;

    this.waiting++;
    try {
      const answer = await abortable(this.server(arrival, count), signal);
      this.hasFaltered ||= answer.after === "cut" || (answer.status ?? 200) >= 400;
      return toResponse(request, answer, signal, open);
    } catch (error) {
      this.hasFaltered = true;
      throw error;
    } finally {
      this.waiting--;
    }
  }
}
