// The signal for a client's `timeout`. Making a real one costs a third as much as a request.
import { onAbort, type QuickController } from "@callapi/core";

type Listener = (reason: unknown) => void;
type Signal = AbortSignal | null | undefined;

/** A controller that is its own signal. It serves one request and its redirects, so it has few listeners. */
export class LightController implements QuickController {
  readonly signal: this = this;
  aborted = false;
  reason: unknown;
  listeners: Listener[] = [];

  abort(reason: unknown): void {
    this.aborted = true;
    this.reason = reason;
    for (const listener of this.listeners) listener(reason);
  }
}

/** `onAbort` for a signal of either kind. */
export function listen(signal: Signal, listener: Listener): () => void {
  if (!(signal instanceof LightController) || signal.aborted) return onAbort(signal, listener);

  signal.listeners = [...signal.listeners, listener];
  return () => {
    signal.listeners = signal.listeners.filter((each) => each !== listener);
  };
}

/** A signal that fetch accepts. */
export function realSignal(signal: Signal): Signal {
  if (!(signal instanceof LightController)) return signal;

  const controller = new AbortController();
  listen(signal, (reason) => controller.abort(reason));
  return controller.signal;
}
