/**
 * The first-party plugins, and the stores that need no server.
 *
 * @module callapi/plugins
 */

export * from "@callapi/plugins";
