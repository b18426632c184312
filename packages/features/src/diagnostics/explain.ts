// Describes a failure once, for the result's `error` and for the thrown error alike.
import { type CallApiError, describeRequest, maskFor, type RequestContext, secretTest } from "@callapi/core";

/** The errors that have been explained, each with the message that it came with. */
const firstMessages = /* @__PURE__ */ new WeakMap<object, string>();

/** fetch says only "fetch failed". What happened is at the end of its causes, which may be a loop or a list. */
function deepestCause({ cause, errors }: Partial<AggregateError>, depth: number): string {
  const next = cause ?? errors?.[0];
  return next && depth ? deepestCause(next, depth - 1) || [next.code, next.message].join(" ").trim() : "";
}

/** Sets fields, whatever getters the prototype has. Those that are not `enumerable` reach no log. */
function define(target: object, fields: object, enumerable: boolean): void {
  for (const [key, value] of Object.entries(fields))
    if (value) Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Gives `error`, and what was thrown, all that a log needs. It must run in the call's own async function, for the stack. */
export function explain(error: CallApiError, context: RequestContext): void {
  const { name, kind, status, request, plugin, errorData } = error;
  const thrown = Object(error.originalError);
  const first = firstMessages.get(thrown);
  const mask = maskFor(context);
  const label = describeRequest(context.request);
  // A call that a hook has made, or a library that it uses, has its own account of its error.
  const isOurs = first ? context.requests.some((each) => each.error === thrown) : !thrown.toJSON;

  if (isOurs && !context.options.asFetch && (kind === "network" || error.message === "fetch failed")) {
    const cause = deepestCause(thrown, 5);
    if (cause || name === "TypeError")
      error.message = mask(`${label}: ${first ?? error.message}${cause && ` (${cause})`}`);
  }

  const { message } = error;
  const fields = { kind, status, request, plugin };
  const isSecret = secretTest(context);
  let safeData = "null";
  let isEchoed = false;
  try {
    safeData = JSON.stringify(errorData, (key, value) => {
      if (typeof value !== "string") return value;
      isEchoed ||= mask(value) !== value;
      return isSecret(key) ? "REDACTED" : mask(value);
    });
  } catch {}

  const hidden = {
    toJSON: () => ({ ...error, originalError: undefined, errorData: JSON.parse(safeData) }),
    toString: () =>
      `${name}: ${message}${kind === "http" && !message.includes(label) ? ` (${status} from ${label})` : ""}`,
    // A logger copies every field that it can list.
    errorData: isEchoed && errorData,
  };
  define(error, hidden, false);
  // The reason of an abort is the caller's.
  if (kind === "abort" || !isOurs || !(thrown.stack || thrown instanceof Error)) return;

  // Callers may share an error, and the frames of a hook that threw are worth keeping.
  const own = (first || kind === "other") && thrown.stack?.replace(thrown.message, () => message);
  const frames = `${new Error().stack}`.replace(/^Error/, "");
  firstMessages.set(thrown, first ?? thrown.message);
  define(thrown, first ? fields : { ...fields, ...thrown }, true);
  define(
    thrown,
    { ...hidden, message, stack: own?.includes?.(frames) ? own : (own || `${name}: ${message}`) + frames },
    false,
  );
}
