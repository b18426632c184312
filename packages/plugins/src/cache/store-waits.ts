// A request's `timeout` runs until its body is read or handed over. So a slow store is waited for only after that.
import { type CallApiPlugin, defineCallState, type RequestContext } from "@callapi/core";
import { isSafe } from "../shared/idempotence";
import { dropIfPolled } from "./polled-writes";

const stateOf = /* @__PURE__ */ defineCallState((): { changes?: Promise<void>[] } => ({}));

/** The changes to the store that a call waits for before it ends. Missing for a call that has no hooks to wait in. */
export const storeWaitsOf = (context: RequestContext): Promise<void>[] | undefined =>
  stateOf(context).changes;

/** A plugin that is brought comes last, so its wait falls in the same place whatever the order of the list. */
export const awaitingStore: CallApiPlugin = {
  id: "callapi:cache-drops",
  name: "Cache",
  hooks(call) {
    if (isSafe(call.request.method) && call.options.responseType !== "stream") return;

    const changes: Promise<void>[] = [];
    // A call that is aborted or past its deadline ends at once. The changes go on, and a deletion already holds for this process.
    const wait = (context: RequestContext) => {
      changes.push(...dropIfPolled(context));
      return context.request.signal?.aborted ? undefined : Promise.all(changes.splice(0));
    };
    stateOf(call).changes = changes;
    return { onResponse: wait, onRequestError: wait };
  },
};
