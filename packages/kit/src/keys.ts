// The keys through which the first-party plugins talk. Add to one from `setup`, or from a `hooks` or `middlewares` function.
import type { FetchInit, RequestContext } from "@callapi/core";
import { defineKey, type Key } from "./key";

/** The names of headers whose values are made up for each call, and so make it no different from another. */
export const perCallHeaders: Key<string> = /* @__PURE__ */ defineKey("callapi:headers");

/** Only calls with the same values here may share a request that is under way. To keep stored responses apart too, provide an `askerId`. */
export const sharingScopes: Key<string> = /* @__PURE__ */ defineKey("callapi:scopes");

/** Each throws if the user who began the call is no longer signed in. Run them before you send a credential that you read late. */
export const userChecks: Key<(context: RequestContext) => unknown> =
  /* @__PURE__ */ defineKey("callapi:userChecks");

/** Each tells whether a response other than a 429 asks the client to slow down. Retry then takes it for a 429. */
export const throttleTests: Key<(response: Response) => boolean> =
  /* @__PURE__ */ defineKey("callapi:limits");

/** The errors with which a layer has refused to send to a server that it knows to be down. Failover moves on after one. */
export const serverDownErrors: Key<unknown> = /* @__PURE__ */ defineKey("callapi:serverDownErrors");

/** A request as a middleware has it. */
export interface PlainRequest {
  /** The full URL. */
  url: string;
  /** The second argument of fetch. */
  init: FetchInit;
}

/**
 * Each gives a request that has left as it would be without one layer's changes, such as a move to a stand-in or a
 * signature. The cache and dedupe keep an answer for the request that was asked only if these lead back to it.
 * They run in the order of the list, so add yours from a `middlewares` function: those run from the innermost layer out.
 */
export const reversals: Key<(request: PlainRequest) => PlainRequest> =
  /* @__PURE__ */ defineKey("callapi:reverse");

/** What a layer that makes requests wait offers to the other plugins of a call. */
export interface Queue {
  /** Frees the places that this call holds, since it is about to wait for another call. */
  leave(): void;
  /** Lets the calls that pass `test` go first, until the returned function is called. */
  favour(test: (call: RequestContext) => boolean): () => void;
}

/** The queues that the call has come through. */
export const queues: Key<Queue> = /* @__PURE__ */ defineKey("callapi:queues");
