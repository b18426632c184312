/** The first of a body's `message`, `error.message`, `detail` and `title` (RFC 9457) that is text. */
export function messageIn(errorData: unknown): string | undefined {
  const { message, error, detail, title } = Object(errorData);
  return [message, error?.message, detail, title].find((text) => text && typeof text === "string");
}

/** A response whose status is not 2xx. */
export class HTTPError<ErrorData = unknown> extends Error {
  /** Tells this error from others. */
  override readonly name = "HTTPError";
  /** The parsed body. */
  declare readonly errorData: ErrorData;
  /** Not enumerable, since its URL and headers may hold credentials. */
  declare readonly response: Response;
  /** The request that failed, with no query or password in its URL. Missing on an error made by hand. */
  declare readonly request?: { method: string; url: string };
  /** The kind of failure. Missing on an error made by hand. */
  declare readonly kind?: "http";
  /** The response's status. Missing on an error made by hand. */
  declare readonly status?: number;
  /** What `JSON.stringify` gives: the fields, with no credential. Missing on an error made by hand. */
  declare readonly toJSON?: () => Record<string, unknown>;

  constructor(details: { errorData: ErrorData; response: Response; message?: string }) {
    super(details.message ?? messageIn(details.errorData) ?? `Status ${details.response.status}`);
    this.errorData = details.errorData;
    Object.defineProperty(this, "response", { value: details.response });
  }

  /** Like `instanceof`, but also true for an error from another copy of this package. */
  static isError<ErrorData = unknown>(value: unknown): value is HTTPError<ErrorData> {
    return value instanceof Error && value.name === "HTTPError" && "errorData" in value;
  }
}
