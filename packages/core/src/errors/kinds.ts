import { secretMask, secretTest } from "../http/secrets";
import { describeRequest, withoutSecrets } from "../http/url";
import type { RequestContext } from "../types/context";
import type { CallApiError, ErrorKind, HTTPFailure, ValidationFailure } from "../types/result";
import { HTTPError, messageIn } from "./http-error";
import { ValidationError } from "./validation-error";

const kinds = new WeakMap<object, ErrorKind>();

/**
 * Sets the `kind` under which `error` will be reported, unless it has one, and returns it.
 * A middleware that stands in for the network marks its failures as `network` to have them retried.
 */
export function withKind<Thrown>(error: Thrown, kind: "network" | "parse" | "other"): Thrown {
  if (Object(error) === error && !kinds.has(error as object)) kinds.set(error as object, kind);
  return error;
}

export function createHTTPError(context: RequestContext, response: Response, errorData: unknown): HTTPError {
  const fromBody = (errorData as { message?: unknown } | null)?.message;
  const fallback =
    context.options.defaultHTTPErrorMessage ??
    messageIn(errorData) ??
    `${describeRequest(context.request)} failed with ${response.status} ${response.statusText}`.trim();
  const message = typeof fromBody === "string" && fromBody ? fromBody : fallback;

  const mask = secretMask(context.request, secretTest(context), context.requests);

  return new HTTPError({
    errorData,
    response,
    message: mask(`${typeof message === "function" ? message({ response, errorData }) : message}`),
  });
}

/** The `kind` under which a thrown value is reported. With `signal`, its reason counts as an abort. */
export function kindOf(thrown: unknown, signal?: AbortSignal | null): ErrorKind {
  const name = (thrown as Error | undefined)?.name;

  if (name === "TimeoutError") return "timeout";
  if (name === "AbortError" || (signal?.aborted && thrown === signal.reason)) return "abort";
  if (HTTPError.isError(thrown)) return "http";
  if (ValidationError.isError(thrown)) return "validation";
  return kinds.get(thrown as object) ?? "other";
}

/** Describes anything that a call can throw as the `error` of a result. */
export function toCallError(
  thrown: unknown,
  context: RequestContext,
  response: Response | null,
  plugin?: string,
): CallApiError {
  const { request } = context;
  const kind = kindOf(thrown, request.signal);
  let { name = "Error", message = String(thrown), cause, errorData, issues, issueCause } = Object(thrown);

  // fetch says only "fetch failed"; what happened is in the cause.
  if (cause && (kind === "network" || message === "fetch failed")) {
    message = `${describeRequest(request)}: ${message} (${[cause.code, cause.message].join(" ").trim()})`;
  }

  const error = {
    name: kind === "abort" ? "AbortError" : name,
    message: secretMask(request, secretTest(context), context.requests)(`${message}`),
    kind,
    errorData: kind === "http" || kind === "validation" ? errorData : false,
    originalError: thrown,
    ...(plugin && { plugin }),
    ...(kind === "validation" && { issues, issueCause }),
  };
  return Object.defineProperties(error, {
    response: { value: (kind === "http" && Object(thrown).response) || response },
    request: { value: { method: request.method, url: withoutSecrets(request.url) } },
  }) as CallApiError;
}

/** Has the thrown error say what its description says, for those who get only that. The reason of an abort is the caller's. */
export function signThrown({ kind, originalError, request, plugin }: CallApiError): void {
  const thrown = Object(originalError);
  if (kind === "abort" || !thrown.stack) return;

  for (const [key, value] of Object.entries({ request, plugin }))
    if (value && !(key in thrown)) Reflect.set(thrown, key, value);
  // A timer made it, and its stack would lead only there.
  if (kind === "timeout" && Object.isExtensible(thrown)) Error.captureStackTrace?.(thrown);
}

/** Whether the `error` of a result, or a thrown error, stands for a response that was not 2xx. */
export function isHTTPError<ErrorData = unknown>(
  error: CallApiError<ErrorData> | null | undefined,
): error is HTTPFailure<ErrorData>;
export function isHTTPError<ErrorData = unknown>(
  error: unknown,
): error is HTTPFailure<ErrorData> | HTTPError<ErrorData>;
export function isHTTPError(error: unknown): boolean {
  return HTTPError.isError(error) || HTTPError.isError((error as CallApiError | undefined)?.originalError);
}

/** Whether the `error` of a result, or a thrown error, stands for a failed schema. */
export function isValidationError(error: CallApiError | null | undefined): error is ValidationFailure;
export function isValidationError(error: unknown): error is ValidationFailure | ValidationError;
export function isValidationError(error: unknown): boolean {
  return (
    ValidationError.isError(error) ||
    ValidationError.isError((error as CallApiError | undefined)?.originalError)
  );
}

/** Whether a thrown value is an `HTTPError`, from any copy of this package. */
export function isHTTPErrorInstance<ErrorData = unknown>(error: unknown): error is HTTPError<ErrorData> {
  return HTTPError.isError(error);
}

/** Whether a thrown value is a `ValidationError`, from any copy of this package. */
export function isValidationErrorInstance(error: unknown): error is ValidationError {
  return ValidationError.isError(error);
}
