import { createFetchClient as createFull } from "callapi";
import { createFetchClient as createCore } from "callapi/core";
import { createFetchClient as createMini } from "callapi/mini";

/** Each entry's name and its `createFetchClient`, for `describe.each`. */
export const ENTRIES = [
  ["callapi", createFull],
  ["callapi/core", createCore],
  ["callapi/mini", createMini],
];
