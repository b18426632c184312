// The kinds of failure, and the `error` of a result.
import { acrossCopies } from "./copies";
import { HTTPError, messageIn } from "./http-error";
import { describeRequest, secretMask, secretTest, withoutSecrets } from "./secrets";
import type { RequestContext } from "./types/context";
import type { CallApiError, ErrorKind } from "./types/result";

const kinds = /* @__PURE__ */ acrossCopies("kinds", /* @__PURE__ */ new WeakMap<object, ErrorKind>());

/**
 * Sets the `kind` under which `error` will be reported, unless it has one, and returns it.
 * A middleware that stands in for the network marks its failures as `network` to have them retried.
 */
export function withKind<Thrown>(error: Thrown, kind: "network" | "parse" | "other"): Thrown {
  if (Object(error) === error && !kinds.has(error as object)) kinds.set(error as object, kind);
  return error;
}

/** Makes a function that masks, in a text, every credential that a call has sent or has been about to. */
export const maskFor = (context: RequestContext): ((text: string) => string) =>
  secretMask(context.request, secretTest(context), context.requests);

export function createHTTPError(context: RequestContext, response: Response, errorData: unknown): HTTPError {
  const fromBody = (errorData as { message?: unknown } | null)?.message;
  const fallback =
    context.options.defaultHTTPErrorMessage ??
    messageIn(errorData) ??
    `${describeRequest(context.request)} failed with ${response.status} ${response.statusText}`.trim();
  const message = typeof fromBody === "string" && fromBody ? fromBody : fallback;

  return new HTTPError({
    errorData,
    response,
    message: maskFor(context)(
      `${typeof message === "function" ? message({ response, errorData }) : message}`,
    ),
  });
}

/** The `kind` under which a thrown value is reported. With `signal`, its reason counts as an abort. */
export function kindOf(thrown: unknown, signal?: AbortSignal | null): ErrorKind {
  const name = (thrown as Error | undefined)?.name;

  if (name === "TimeoutError") return "timeout";
  if (name === "AbortError" || (signal?.aborted && thrown === signal.reason)) return "abort";
  if (HTTPError.isError(thrown)) return "http";
  if (name === "ValidationError" && "issueCause" in Object(thrown)) return "validation";
  return kinds.get(thrown as object) ?? "other";
}

/** Describes anything that a call can throw as the `error` of a result. */
export function toCallError(
  context: RequestContext,
  thrown: unknown,
  response: Response | null,
  plugin?: string,
): CallApiError {
  const { request } = context;
  const kind = kindOf(thrown, request.signal);
  const { name = "Error", message = String(thrown), errorData, issues, issueCause } = Object(thrown);
  const mask = maskFor(context);
  const answer = (kind === "http" && Object(thrown).response) || response;

  const error = {
    name: kind === "abort" ? "AbortError" : name,
    message: mask(`${message}`),
    kind,
    ...(answer && { status: answer.status }),
    request: { method: request.method, url: mask(withoutSecrets(request.url)) },
    errorData: kind === "http" || kind === "validation" ? errorData : false,
    originalError: thrown,
    ...(plugin && { plugin }),
    ...(kind === "validation" && { issues, issueCause }),
  };
  return Object.defineProperty(error, "response", { value: answer }) as CallApiError;
}
