import { withKind } from "@callapi/core";
import { ownError } from "../shared/late-errors";

/** A server has reported an error inside its stream, or the stream could not be resumed. */
export class StreamError extends Error {
  /** Tells this error from others. */
  override readonly name = "StreamError";
  /** The payload of the server's error, parsed if it is JSON. */
  readonly errorData: unknown;

  constructor(message: string, errorData?: unknown) {
    super(message);
    this.errorData = errorData;
    ownError(this);
  }
}

/** The error for what cannot be decoded or parsed. */
export const parseError = (message: string, options?: ErrorOptions): SyntaxError =>
  withKind(new SyntaxError(message, options), "parse");

/** The value of a JSON text, or any other text as it is. */
export function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
