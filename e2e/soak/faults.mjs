// What befalls each request is a function of the seed, so the client can tell what the server did to it.
import { createHash } from "node:crypto";

/** A number from 0 to 1 that depends only on its arguments. */
export const draw = (...key) => createHash("sha1").update(key.join()).digest().readUInt32BE() / 2 ** 32;

const CALM = {
  reset: 0.02,
  stall: 0.004,
  "stalled body": 0.004,
  truncated: 0.02,
  "broken gzip": 0.02,
  429: 0.005,
  503: 0.03,
};
const STORM = { 429: 0.3, 503: 0.5 };

/** `request` counts those of one call. Sixty calls in every thousand meet a storm. */
export function faultOf(seed, call, request) {
  let roll = draw(seed, "fault", call, request);

  for (const [fault, chance] of Object.entries(call % 1000 >= 940 ? STORM : CALM)) {
    roll -= chance;
    if (roll < 0) return fault;
  }
  return "none";
}

/** How a call must end if that fault befell the request that decided it. */
export const OUTCOME_OF = {
  none: "success",
  reset: "network",
  stall: "timeout",
  "stalled body": "timeout",
  truncated: "network",
  "broken gzip": "network",
  429: "429",
  503: "503",
};
