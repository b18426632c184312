// Describes a failure once, for the result's `error` and for the thrown error alike.
import { type CallApiError, describeRequest, maskFor, type RequestContext } from "@callapi/core";

/** fetch says only "fetch failed". What happened is at the end of its causes, which may be a loop or a list. */
function deepestCause({ cause, errors }: Partial<AggregateError>, depth: number): string {
  const next = cause ?? errors?.[0];
  return next && depth ? deepestCause(next, depth - 1) || [next.code, next.message].join(" ").trim() : "";
}

/** Sets the fields that have a value, whatever getters the prototype has. Those that are not `enumerable` reach no log. */
function define(target: object, fields: object, enumerable: boolean): void {
  for (const [key, value] of Object.entries(fields))
    if (value) Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Gives `error`, and what was thrown, all that a log needs. It must run in the call's own async function, for the stack. */
export function explain(error: CallApiError, context: RequestContext): void {
  const { name, kind, status, request, plugin, errorData } = error;
  const thrown = Object(error.originalError);
  const mask = maskFor(context);
  const label = describeRequest(context.request);
  const cause = deepestCause(thrown, 5);
  // One with `toJSON` has its own account: it is a library's, or comes from another call. `toFetch` rejects as fetch does.
  const isOurs = !thrown.toJSON && !context.options.asFetch;
  let isEchoed = false;
  let safeData: unknown;

  if (isOurs && (kind === "network" || error.message === "fetch failed") && (cause || name === "TypeError"))
    error.message = mask(`${label}: ${error.message}${cause && ` (${cause})`}`);
  try {
    const text = JSON.stringify(errorData);
    isEchoed = mask(text) !== text;
    safeData = JSON.parse(mask(text));
  } catch {}

  const { message } = error;
  const note = !message.includes(label) && `${status ?? ""} from ${label}`.trim();
  const hidden = {
    // With the fields that a program has given its own error.
    toJSON: () => ({
      ...error,
      ...(isOurs && thrown),
      message,
      originalError: undefined,
      errorData: safeData,
    }),
    toString: () => `${name}: ${message}${note ? ` (${note})` : ""}`,
    // Sentry records an error's causes, but not its fields.
    cause: kind === "http" && note && new Error(note),
    // A logger copies every field that it can list.
    errorData: isEchoed && errorData,
  };
  define(error, hidden, false);
  // The reason of an abort is the caller's.
  if (kind === "abort" || !isOurs || !(thrown.stack || thrown instanceof Error)) return;

  // The frames of a hook that threw are worth keeping.
  const head =
    kind === "other" ? `${thrown.stack}`.replace(thrown.message, () => message) : `${name}: ${message}`;
  // A program may answer with the `status` of its own error, which must not be that of our response.
  define(thrown, { kind, status: kind !== "other" && status, request, plugin, ...thrown }, true);
  define(thrown, { ...hidden, message, stack: head + `${new Error().stack}`.replace(/^Error/, "") }, false);
}
