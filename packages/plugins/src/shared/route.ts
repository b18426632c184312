import { describeRequest, type RequestContext } from "@callapi/core";

/** The URL as the caller wrote it, with its parameters unfilled, and without a method prefix or a query. */
export function routeOf({ options }: RequestContext): string {
  const url = options.initURL.replace(/^@(get|post|put|patch|delete|head|options)(?=\/)/i, "");
  return describeRequest({ method: "", url }).trimStart();
}
