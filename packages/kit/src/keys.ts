// The keys through which the first-party plugins talk. Add to one from `setup` or from a `hooks` function.
import type { FetchInit, RequestContext, RequestRecord } from "@callapi/core";
import { defineKey, type Key } from "./key";

/** The names of headers whose values are made up for each call, and so make it no different from another. */
export const perCallHeaders: Key<string> = /* @__PURE__ */ defineKey("callapi:perCallHeaders");

/** Requests may be shared only if their last values here are the same. A cache adds one that changes with each write. */
export const sharingScopes: Key<unknown> = /* @__PURE__ */ defineKey("callapi:sharingScopes");

/** The ids of the plugins that let equal reads share a request. With one, a page does not cancel such reads by default. */
export const readSharers: Key<string> = /* @__PURE__ */ defineKey("callapi:readSharers");

/** Each throws if the user who began the call is no longer signed in. Run them before you send a credential that you read late. */
export const userChecks: Key<(context: RequestContext) => unknown> =
  /* @__PURE__ */ defineKey("callapi:userChecks");

/** Each tells whether a response other than a 429 asks the client to slow down. Retry then takes it for a 429. */
export const throttleTests: Key<(response: Response) => boolean> =
  /* @__PURE__ */ defineKey("callapi:throttleTests");

/** The errors with which a layer has refused to send to a server that it knows to be down. Failover moves on after one. */
export const serverDownErrors: Key<unknown> = /* @__PURE__ */ defineKey("callapi:serverDownErrors");

/** A request as a middleware has it. */
export interface PlainRequest {
  url: string;
  init: FetchInit;
}

/** A layer that changes requests on their way out, without making them other requests: a move to a stand-in, a signature. */
export interface Rewriter {
  /** Only calls whose rewriters have the same ids share a request. */
  id: string;
  /** Gives a request, as it has left, without this layer's changes. One that it has not changed stays as it is. */
  undo(request: PlainRequest): PlainRequest;
  /** Hears that the call has taken the answer to another's requests. */
  onShare?(requests: readonly RequestRecord[]): void;
}

/** The cache and dedupe keep an answer for the request that was asked only if these can explain how it has changed. */
export const rewriters: Key<Rewriter> = /* @__PURE__ */ defineKey("callapi:rewriters");

/** What a layer that makes requests wait offers to the other plugins of a call. */
export interface Queue {
  /** Frees the places that this call holds, since it is about to wait for another call. */
  leave(): void;
  /** Lets the calls that pass `test` go first, until the returned function is called. */
  favour(test: (call: RequestContext) => boolean): () => void;
}

/** The queues that the call has come through. */
export const queues: Key<Queue> = /* @__PURE__ */ defineKey("callapi:queues");
