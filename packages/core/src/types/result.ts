import type { HTTPError } from "../http-error";
import type { IssueCause, ValidationError, ValidationIssue } from "../validation-error";

/** The shape of what a call resolves to. */
export type ResultMode = "all" | "withoutResponse" | "onlyData" | "onlySuccess" | "onlyResponse" | "fetchApi";

/** What each `responseType` but `json` gives. */
export interface BodyFormats {
  text: string;
  blob: Blob;
  arrayBuffer: ArrayBuffer;
  formData: FormData;
  stream: ReadableStream<Uint8Array>;
}

/** How to read a response's body, whatever its content type. */
export type ResponseType = "json" | keyof BodyFormats;

/** What every failure says besides. They are optional only so that a failure made by hand need not have them. */
export interface FailureOrigin {
  /** The request that failed, with no query or password in its URL. */
  readonly request?: { method: string; url: string };
  /** That of the response, if there was one. */
  readonly status?: number;
  /** What `JSON.stringify` gives: the fields, with no credential. `callapi/mini` has it only with `diagnosticsPlugin`. */
  toJSON?(): Record<string, unknown>;
  /** The id of the plugin whose setup, hook or middleware threw. */
  readonly plugin?: string;
}

/** A response whose status is not 2xx. */
export interface HTTPFailure<ErrorData = unknown> extends FailureOrigin {
  /** Tells this failure from the other kinds. */
  kind: "http";
  /** The name of `originalError`. */
  name: "HTTPError";
  /** The message in the body, or else `defaultHTTPErrorMessage`. */
  message: string;
  /** The parsed body. */
  errorData: ErrorData;
  /** What `throwOnError` throws. */
  originalError: HTTPError<ErrorData>;
  /** The response. Its URL and headers may hold credentials. */
  response: Response;
}

/** A request or a response that failed its schema. */
export interface ValidationFailure extends FailureOrigin {
  /** Tells this failure from the other kinds. */
  kind: "validation";
  /** The name of `originalError`. */
  name: "ValidationError";
  /** Lists the issues, each with its path. */
  message: string;
  /** The same list as `issues`. */
  errorData: readonly ValidationIssue[];
  /** What the schema found wrong. */
  issues: readonly ValidationIssue[];
  /** Which part failed, such as `body` or `data`. */
  issueCause: IssueCause;
  /** What `throwOnError` throws. */
  originalError: ValidationError;
  /** Set when it was the response that failed. */
  response: Response | null;
}

interface PlainFailure<Kind, Name, Original> extends FailureOrigin {
  kind: Kind;
  name: Name;
  message: string;
  errorData: false;
  originalError: Original;
  response: Response | null;
}

/**
 * An error keeps its own name, which can be any string. Typing it as `string` would stop
 * `error.name === "HTTPError"` from narrowing, so this lists the usual ones and allows for the rest.
 */
type OwnName =
  | "Error"
  | "TypeError"
  | "SyntaxError"
  | "RangeError"
  | "TokenRefreshError"
  | "SessionChangedError"
  | "RateLimitError"
  | "CircuitOpenError"
  | `${string}Exception`;

/** Every failure that is neither a status nor a schema's. */
export type RequestFailure =
  | PlainFailure<"timeout", "TimeoutError", Error>
  | PlainFailure<"abort", "AbortError", unknown>
  | PlainFailure<"network", OwnName, Error>
  | PlainFailure<"parse", OwnName, Error>
  | PlainFailure<"other", OwnName, unknown>;

/** The `error` of a result. It narrows on `kind` and on `name`. */
export type CallApiError<ErrorData = unknown> = HTTPFailure<ErrorData> | ValidationFailure | RequestFailure;

/** What went wrong, in a word. */
export type ErrorKind = CallApiError["kind"];

type Success<Data, Mode> = Mode extends "all"
  ? { data: Data; error: null; response: Response }
  : Mode extends "withoutResponse"
    ? { data: Data; error: null }
    : Mode extends "onlyData" | "onlySuccess"
      ? Data
      : Response;

type Failure<ErrorData, Mode> = Mode extends "all"
  ? { data: null; error: CallApiError<ErrorData>; response: Response | null }
  : Mode extends "withoutResponse"
    ? { data: null; error: CallApiError<ErrorData> }
    : Mode extends "onlyData" | "onlySuccess"
      ? null
      : Response | null;

/** What a call resolves to. With `throwOnError: true`, only a success is left. */
export type CallApiResult<Data = unknown, ErrorData = unknown, Mode = "all", Throws = false> = [
  Throws,
] extends [true]
  ? Success<Data, Mode>
  : Success<Data, Mode> | Failure<ErrorData, Mode>;
