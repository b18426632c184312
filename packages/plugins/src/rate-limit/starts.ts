// A slot's window runs from the moment at which its request reaches the transport. A layer further in, such as a cookie
// jar or a signer, may take its time before that.
import {
  defineCallState,
  type MiddlewareContext,
  onAbort,
  type PluginSeams,
  type RequestRecord,
} from "@callapi/core";
import { wasSent } from "../shared/records";
import type { Rate, RateSlot } from "./store";

/** For each of a call's slots that is not spent yet: its requests, and what spends it. */
const unspentOf = /* @__PURE__ */ defineCallState((): [readonly RequestRecord[], () => void][] => []);

/** Spends `slot` when the first of `requests` leaves. If that is not now, returns a function that spends it without waiting. */
export function spendAtStart(
  context: MiddlewareContext,
  requests: readonly RequestRecord[],
  slot: RateSlot,
  rates: Rate[],
): (() => void) | undefined {
  if (requests.some(wasSent)) return void slot.spend();

  let isSpent = false;
  let stopListening: (() => void) | undefined;
  const spend = () => {
    if (isSpent) return;
    isSpent = true;
    clearTimeout(timer);
    stopListening?.();
    slot.spend();
  };
  // The layer may be waiting for another call, which needs this very slot. So it is held for no longer than a window.
  const timer = setTimeout(spend, Math.min(...rates.map((rate) => rate.perMilliseconds), 2 ** 31 - 1));

  // The request's own signal, since one that is shared outlives the call that began it.
  stopListening = onAbort(context.passing().init.signal, spend);
  unspentOf(context).push([requests, spend]);
  return spend;
}

export const watchingStarts: PluginSeams = (inner) => ({
  send(context, url, init, onBodyEnd) {
    const sending = inner.send(context, url, init, onBodyEnd);
    for (const [requests, spend] of unspentOf(context)) if (requests.some(wasSent)) spend();
    return sending;
  },
});
