import { getHeader, type HeaderRecord } from "@callapi/core";

/** Methods that change nothing (RFC 9110 §9.2.1). */
export const isSafe = (method: string): boolean => /^(GET|HEAD|OPTIONS|TRACE|QUERY)$/.test(method);

/** Whether a request may be sent twice: by the user's list of `methods`, or else if that does no more than sending it once. */
export function mayRepeat(
  { method, headers }: { method: string; headers: HeaderRecord },
  methods?: readonly string[],
): boolean {
  if (methods) return methods.some((each) => each.toUpperCase() === method);
  return isSafe(method) || method === "PUT" || method === "DELETE" || !!getHeader(headers, "idempotency-key");
}
