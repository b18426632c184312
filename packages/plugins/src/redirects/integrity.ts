import { readBytes, withBody } from "@callapi/core";
import { fetchFailure } from "../shared/failure";

/** Holds a body to fetch's `integrity` option, by the strongest hash that it names (Subresource Integrity §3.3). */
export async function checkIntegrity(
  response: Response,
  integrity: string,
  limit?: number,
): Promise<Response> {
  const hashes = [...integrity.matchAll(/(?:^|\s)sha(256|384|512)-([\w+/-]*)/gi)];
  const bits = Math.max(...hashes.map(([, size]) => Number(size)));
  if (!hashes.length) return response;

  const bytes = await readBytes(response, limit);
  const digest = new Uint8Array(await crypto.subtle.digest(`SHA-${bits}`, bytes));
  const actual = btoa(String.fromCharCode(...digest)).replace(/=/g, "");
  // Either alphabet of Base64 will do.
  if (hashes.some(([, , hash = ""]) => hash.replace(/-/g, "+").replace(/_/g, "/") === actual))
    return withBody(response, bytes);
  throw fetchFailure("integrity mismatch");
}
