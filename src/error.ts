/**
 * The two error classes, for code that makes no calls.
 *
 * @module callapi/error
 */

export { HTTPError, ValidationError } from "@callapi/core";
