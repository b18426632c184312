import {
  type CallApiError,
  HTTPError,
  type HTTPFailure,
  ValidationError,
  type ValidationFailure,
} from "@callapi/core";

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
