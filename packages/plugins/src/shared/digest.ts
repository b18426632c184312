import { encodeText } from "@callapi/core";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/**
 * SHA-256 in hex, to tell secrets apart without keeping them. WebCrypto is missing from React Native, jsdom and
 * pages served over plain HTTP, and its trip to another thread costs more than a request.
 */
export function digest(text: string): string {
  return bytesToHex(sha256(encodeText(text)));
}
