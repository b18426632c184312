import { encodeText, type UnsignedRequest } from "callapi/kit";

const HMAC = { name: "HMAC", hash: "SHA-256" };

/** HMAC-SHA-256, in hex, of the stamp, the method and the path with its query, each on a line, and then the body. */
export async function signatureOf(request: UnsignedRequest, stamp: string, secret: string): Promise<string> {
  const { method, url } = request;
  const message = new Blob([`${stamp}\n${method}\n${url.pathname}${url.search}\n`, await request.bytes()]);

  const key = await crypto.subtle.importKey("raw", encodeText(secret), HMAC, false, ["sign"]);
  const signature = await crypto.subtle.sign(HMAC, key, await message.arrayBuffer());
  return Array.from(new Uint8Array(signature), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
