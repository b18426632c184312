/**
 * Mocks, recordings, and the check for plugins.
 *
 * @module callapi/testing
 */

export * from "@callapi/testing";
