export { HTTPError, ValidationError } from "@callapi/core";
