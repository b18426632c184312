// Sends a request to one base after another.
import {
  discardBody,
  type ErrorContext,
  type FetchHandler,
  type FetchInit,
  isStream,
  kindOf,
  type MiddlewareContext,
  type RequestContext,
  type RequestRecord,
} from "@callapi/core";
import { isFollowUp, serverDownErrors } from "@callapi/kit";
import { hasBroken, isServersFailure } from "../shared/failure";
import { mayRepeat, wouldApplyTwice } from "../shared/idempotence";
import { answeredBy, mayHaveArrived, wasSent } from "../shared/records";
import { baseOf } from "./bases";
import type { Health } from "./health";

export interface Fleet {
  /** `baseURL` and then its stand-ins, each with no slash at its end. */
  bases: string[];
  cooldown: number;
  statuses: readonly number[];
  health: Health;
}

/** Whether a layer, such as the circuit breaker, would not send to a server that it knows to be down. */
const isRefused = (context: RequestContext, error: unknown) => serverDownErrors(context).includes(error);

/** A caller's own signal or `totalTimeout` says nothing about a base. */
const isBasesFault = (request: RequestRecord) => hasBroken(request) && !request.init.signal?.aborted;

const hasWritten = (requests: readonly RequestRecord[]) =>
  requests.some((each) => mayHaveArrived(each) && wouldApplyTwice(each));

/** A call that allows less time than its client does may move, but shows nothing about the base. */
function isImpatient({ config, levels }: RequestContext, error: unknown): boolean {
  return kindOf(error) === "timeout" && (config.timeout || Infinity) < (levels.at(-2)?.options.timeout ?? 0);
}

/** Whether a failure that could not be moved within its attempt can be by another: one in the body, or of an upload. */
export function needsAnotherAttempt(context: ErrorContext, { bases, statuses }: Fleet): boolean {
  const { request, requests, response, error } = context;
  const failed =
    requests.findLast((each) => each.error === error.originalError) ??
    (response && answeredBy(requests, response));
  if (!failed || !baseOf(bases, failed.url) || hasWritten(requests)) return false;
  if (!mayRepeat(request) && requests.some((each) => each.knownAs === request.url && mayHaveArrived(each)))
    return false;

  const isDown =
    isBasesFault(failed) ||
    isRefused(context, failed.error) ||
    statuses.includes(failed.response?.status ?? 0);
  // A stream is used up, but a body function can give another.
  return isStream(failed.init.body) ? isDown : !!failed.response && isBasesFault(failed);
}

/** The bases that have broken a body of this call. */
export function brokenBases({ requests }: RequestContext, bases: string[]): string[] {
  return bases.filter((base) =>
    requests.some((each) => each.response && isBasesFault(each) && baseOf(bases, each.url) === base),
  );
}

export function movingHandler(
  context: MiddlewareContext,
  { bases, cooldown, statuses, health }: Fleet,
): FetchHandler {
  const blame = (base: string, error?: unknown) =>
    isImpatient(context, error) || health.failed(base, cooldown);

  /** `named` is the base to begin with, if a redirect or a follow-up has named one. */
  async function sendTo(path: string, init: FetchInit, named?: string): Promise<Response> {
    const { knownAs } = context.passing();
    // A base that has broken a body of this call goes last, even if its cooldown has passed since.
    const broken = brokenBases(context, bases);
    const unbroken = bases.filter((base) => !broken.includes(base));
    let untried = bases;

    for (
      let base = named ?? health.pick(unbroken.length ? unbroken : bases, cooldown);
      ;
      base = health.pick(untried, cooldown)
    ) {
      const startedAt = performance.now();
      const { requests, response: sending } = context.send(base + path, init, {
        ...(untried !== bases && { cause: "move" }),
        knownAs: named ? bases[0] + path : knownAs,
      });
      untried = untried.filter((each) => each !== base);
      const mayMove = () =>
        untried.length > 0 && !isStream(init.body) && !init.signal?.aborted && !hasWritten(requests);

      let response: Response;
      try {
        response = await sending;
      } catch (error) {
        const isDown = isRefused(context, error) || isServersFailure(error, base, requests);
        if (!isDown || init.signal?.aborted) throw error;

        blame(base, error);
        // A layer further in may stand in for the network, and then no record shows what has left.
        if (mayMove() && (mayRepeat(init) || isRefused(context, error) || requests.some(wasSent))) continue;
        throw error;
      }

      if (!statuses.includes(response.status)) {
        health.succeeded(base, startedAt);
        answeredBy(requests, response)?.onEnd(
          (request) => isBasesFault(request) && blame(base, request.error),
        );
      } else {
        blame(base);
        if (mayMove() && mayRepeat(init)) {
          discardBody(response);
          continue;
        }
      }
      context.provide({ servedBy: base });
      return response;
    }
  }

  return (url, init) => {
    const base = baseOf(bases, url);
    if (base === undefined) return context.fetchImpl(url, init);
    // A server has named this base, and may be the only one to know of a job or a resource.
    const isNamed = context.passing().redirectedFrom || (isFollowUp(context) && base !== bases[0]);
    return sendTo(url.slice(base.length), init, isNamed ? base : undefined);
  };
}
