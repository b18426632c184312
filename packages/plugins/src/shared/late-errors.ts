// Describes an error that is thrown once its call has ended, as from an iterator, just as the call would have.
import { type CallApiPlugin, defineCallState, maskFor, type RequestContext, type Seams } from "@callapi/core";

const describerOf = /* @__PURE__ */ defineCallState((): { describe?: Seams["describe"] } => ({}));

/** List it under `brings`. It then comes after every listed plugin, and so has all their wrappers of `describe`. */
export const lateErrors: CallApiPlugin = {
  id: "callapi:late-errors",
  name: "Late errors",
  seams: (inner) => ({
    read(context, reply, onRead) {
      describerOf(context).describe = inner.describe;
      return inner.read(context, reply, onRead);
    },
  }),
};

const ownErrors = /* @__PURE__ */ new WeakSet<object>();

/** Marks an error as a plugin's own, so that it gets the response's `status`. One from a program's callback gets none. */
export function ownError<Made extends Error>(error: Made): Made {
  ownErrors.add(error);
  return error;
}

/** A logger copies every field that it can list, and a server may have echoed a credential. */
function hideEcho(thrown: { errorData?: unknown }, context: RequestContext): void {
  try {
    const text = JSON.stringify(thrown.errorData) ?? "";
    if (maskFor(context)(text) !== text) Object.defineProperty(thrown, "errorData", { enumerable: false });
  } catch {}
}

/** What the call of `context` would throw for `thrown`. For the stack's sake, call it where the iterator throws. */
export function describeLate(thrown: unknown, context: RequestContext, response: Response): unknown {
  const failure = describerOf(context).describe?.(context, thrown, response);
  if (!failure || failure.escapes) return thrown;

  if (ownErrors.has(thrown as object) && Object(thrown).kind) Object(thrown).status = response.status;
  if (failure.kind !== "abort") hideEcho(Object(thrown), context);
  return failure.originalError;
}
