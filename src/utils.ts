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
