/**
 * A transport on undici, for Node.js.
 *
 * @module callapi/undici
 */

export * from "@callapi/undici";
