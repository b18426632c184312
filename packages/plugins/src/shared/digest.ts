import { encodeText } from "@callapi/kit";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** That of Node.js, which is five times as fast. */
let native: { hash?(algorithm: string, text: string): string } | undefined;

/**
 * SHA-256 in hex, to tell secrets apart without keeping them. WebCrypto is missing from React Native, jsdom and
 * pages served over plain HTTP, and handing the work to another thread costs more than a request.
 */
export function digest(text: string): string {
  native ??= globalThis.process?.getBuiltinModule?.("node:crypto") ?? {};
  return native.hash?.("sha256", text) ?? bytesToHex(sha256(encodeText(text)));
}
