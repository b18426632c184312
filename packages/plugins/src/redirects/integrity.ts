import { fetchFailure } from "@callapi/kit";

/** Holds a body to fetch's `integrity` option, by the strongest hash that it names (Subresource Integrity §3.3). */
export async function checkIntegrity(response: Response, integrity: string): Promise<void> {
  const bits = ["512", "384", "256"].find((each) => integrity.toLowerCase().includes(`sha${each}-`));
  if (!bits) return;

  // As fetch does, this holds the whole body before anybody can read it.
  const digest = await crypto.subtle.digest(`SHA-${bits}`, await response.clone().arrayBuffer());
  // Either alphabet of Base64 will do, padded or not.
  const hash = btoa(String.fromCharCode(...new Uint8Array(digest)))
    .replace(/=/g, "")
    .replace(/\W/g, "[-+_/]");
  if (!new RegExp(`-${hash}(?![\\w+/-])`).test(integrity)) throw fetchFailure("integrity mismatch");
}
