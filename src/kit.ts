export { providedAs } from "@callapi/core";
export { bodyWatchPlugin } from "@callapi/features";
export { type HopSettings, redirectFollower, showHops } from "@callapi/plugins/redirects";
