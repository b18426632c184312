// Sends a request to one base after another.
import {
  defineCallState,
  discardBody,
  type FetchHandler,
  type FetchInit,
  followRedirects,
  isStream,
  kindOf,
  type MiddlewareContext,
} from "@callapi/core";
import { isNetworkFailure } from "../shared/failure";
import { mayRepeat } from "../shared/idempotence";
import type { Health } from "./health";

const GATEWAY_ERRORS = [502, 503, 504];
/** Failures of finding or reaching a server, or of its certificate, which all come before a request is written. */
const BEFORE_SENDING = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ConnectionRefused)$|CERT/;

export interface Fleet {
  /** `baseURL` and then its stand-ins, each with no slash at its end. */
  bases: string[];
  cooldown: number;
  health: Health;
}

interface AttemptState {
  /** A failure could not be moved within the attempt, but another attempt can be. */
  wantsAttempt: boolean;
  /** False if a layer further out has answered. */
  hasSent: boolean;
}

export const stateOf: (context: Pick<MiddlewareContext, "state">) => AttemptState =
  /* @__PURE__ */ defineCallState(() => ({ wantsAttempt: false, hasSent: false }));

const isOpenCircuit = (error: unknown) => Object(error).name === "CircuitOpenError";

function neverLeft(error: unknown): boolean {
  const { code, syscall } = Object(Object(error).cause ?? error);
  return isOpenCircuit(error) || BEFORE_SENDING.test(code) || syscall === "connect";
}

export function movingHandler(context: MiddlewareContext, { bases, cooldown, health }: Fleet): FetchHandler {
  const state = stateOf(context);
  /** The base whose response is being read. */
  let reading: { base: string; mayRepeat: boolean } | undefined;

  state.wantsAttempt = state.hasSent = false;
  context.afterBody((error) => {
    if (!reading || !isNetworkFailure(error)) return;
    health.failed(reading.base, cooldown);
    state.wantsAttempt = reading.mayRepeat;
  });

  async function sendTo(untried: string[], path: string, init: FetchInit): Promise<Response> {
    const base = health.pick(untried, cooldown) as string;
    const rest = untried.filter((each) => each !== base);
    const startedAt = performance.now();
    const sentBefore = context.sent.length;

    /** Notes the failure, and says whether the request can go on to the next base now. */
    function mayMove(isHarmless: boolean): boolean {
      health.failed(base, cooldown);
      // A stream is used up, but a body function can give another.
      state.wantsAttempt = isHarmless && isStream(init.body);
      return isHarmless && rest.length > 0 && !isStream(init.body) && !init.signal?.aborted;
    }

    let response: Response;
    try {
      response = await context.fetchImpl(base + path, init);
    } catch (error) {
      const kind = kindOf(error);
      const isBasesFault =
        isOpenCircuit(error) ||
        kind === "network" ||
        (kind === "timeout" && context.sent.length > sentBefore);
      if (isBasesFault && mayMove(mayRepeat(init) || neverLeft(error))) return sendTo(rest, path, init);
      throw error;
    }

    if (!GATEWAY_ERRORS.includes(response.status)) {
      health.succeeded(base, startedAt);
    } else if (mayMove(mayRepeat(init))) {
      discardBody(response);
      return sendTo(rest, path, init);
    }
    reading = { base, mayRepeat: mayRepeat(init) };
    context.provide({ servedBy: base });
    return response;
  }

  function send(url: string, init: FetchInit): Promise<Response> {
    const base = bases.find((each) => url.startsWith(each) && /^([/?#]|$)/.test(url.slice(each.length)));
    reading = undefined;
    state.hasSent = true;
    return base === undefined ? context.fetchImpl(url, init) : sendTo(bases, url.slice(base.length), init);
  }

  return (url, init) => {
    // A refused connection proves nothing if it may be that of a redirect's second hop. A browser never says as much.
    const needsHops =
      !mayRepeat(init) &&
      (init.redirect ?? "follow") === "follow" &&
      !globalThis.XMLHttpRequest &&
      !globalThis.location;
    if (!needsHops) return send(url, init);

    let hops = 0;
    return followRedirects((hop, next) => (hops++ ? context.fetchImpl(hop, next) : send(hop, next)), url, {
      ...init,
      redirect: "manual",
    });
  };
}
