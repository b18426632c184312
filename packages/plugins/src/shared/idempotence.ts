import { getHeader, type HeaderRecord } from "@callapi/core";

/** Methods that change nothing (RFC 9110 §9.2.1). */
export const isSafe = (method: string): boolean => /^(GET|HEAD|OPTIONS|TRACE|QUERY)$/.test(method);

/** Whether sending a request twice does no more than sending it once. */
export function isIdempotent({ method, headers }: { method: string; headers: HeaderRecord }): boolean {
  return isSafe(method) || method === "PUT" || method === "DELETE" || !!getHeader(headers, "idempotency-key");
}
