export { type HopSettings, redirectFollower, showHops } from "@callapi/plugins/redirects";
