/**
 * Small helpers, all of which `callapi` exports too.
 *
 * @module callapi/utils
 */

export {
  createQuerySerializer,
  definePlugin,
  defineSchema,
  delay,
  isHTTPError,
  isHTTPErrorInstance,
  isValidationError,
  isValidationErrorInstance,
  toFormData,
  toQueryString,
  withTimeout,
} from "./common/exports";
