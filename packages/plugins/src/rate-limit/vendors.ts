// Readers for `followServer`, each written from the page of its vendor's docs that it cites.
import { readBytes } from "@callapi/kit";
import { msUntil } from "../shared/http-date";
import { askedMs, toNumber } from "../shared/quota";
import { commonQuota, type Quota, type QuotaReader, type QuotaRequest, tightest } from "./reader";

const withBuckets = (reader: QuotaReader, bucketOf: (request: QuotaRequest) => string): QuotaReader =>
  Object.assign(reader, { bucketOf });

// https://docs.github.com/rest/using-the-rest-api/rate-limits-for-the-rest-api

/** Only its message tells a secondary limit from a missing permission. */
async function mentionsSecondaryLimit(response: Response): Promise<boolean> {
  try {
    const bytes = await readBytes(response.clone(), 65_536);
    return /secondary rate limit/i.test(new TextDecoder().decode(bytes));
  } catch {
    return false;
  }
}

async function readGitHub(response: Response): Promise<Quota | undefined> {
  const { headers, status } = response;
  const quota = commonQuota(response);
  if ((status !== 403 && status !== 429) || quota?.remaining === 0) return quota;

  const asked = askedMs(headers);
  const isSecondary = status === 429 || asked !== undefined || (await mentionsSecondaryLimit(response));
  return isSecondary ? { remaining: 0, resetMs: asked ?? 60_000, global: true } : quota;
}

function gitHubResource({ path }: QuotaRequest): string {
  // GitHub Enterprise Server has the API under /api/v3, and GraphQL at /api/graphql.
  const [, first, second] = path.replace(/^\/api(\/v3)?(?=\/)/, "").split("/");
  if (first === "search") return second === "code" ? "code_search" : "search";
  return first === "graphql" ? "graphql" : "core";
}

/** GitHub's quota for each resource. A secondary limit pauses them all: as long as it asks, or else for a minute. */
export const githubQuota: QuotaReader = /* @__PURE__ */ withBuckets(readGitHub, gitHubResource);

/** How long a count holds for a quota that refills all the time, whose reset is often a few milliseconds away. */
const REFILLING_MS = 10_000;

/** One of a model's limits. What a request will cost in tokens is not known, so they count only once they run out. */
function modelLimit(unit: string, left: string | null, resetMs: number): Quota[] {
  const remaining = toNumber(left);
  if (remaining === undefined || Number.isNaN(resetMs)) return [];
  if (remaining < 1) return [{ remaining, resetMs }];
  return [
    { remaining: unit === "requests" ? remaining : Infinity, resetMs: Math.max(resetMs, REFILLING_MS) },
  ];
}

/** Each model has limits of its own. */
function modelOf({ body }: QuotaRequest): string {
  try {
    const { model } = JSON.parse(body as string);
    return typeof model === "string" ? model : "";
  } catch {
    return "";
  }
}

// https://developers.openai.com/api/docs/guides/rate-limits

/** A duration such as `6m0s`, `1.5s` or `12ms` in milliseconds, or `NaN`. */
function parseDuration(text: string | null): number {
  const match = text && /^(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?(?:([\d.]+)ms)?$/.exec(text.slice(0, 40));
  // Azure's OpenAI service gives bare seconds.
  if (!match) return (toNumber(text) ?? Number.NaN) * 1000;

  const [, hours = 0, minutes = 0, seconds = 0, ms = 0] = match;
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Number(ms);
}

function readOpenAI({ headers }: Response): Quota | undefined {
  return tightest(
    ["requests", "tokens", "project-tokens"].flatMap((unit) =>
      modelLimit(
        unit,
        headers.get(`x-ratelimit-remaining-${unit}`),
        parseDuration(headers.get(`x-ratelimit-reset-${unit}`)),
      ),
    ),
  );
}

/** OpenAI's limits on requests and tokens, for each `model` that a JSON body names. */
export const openAIQuota: QuotaReader = /* @__PURE__ */ withBuckets(readOpenAI, modelOf);

// https://docs.anthropic.com/en/api/rate-limits

function readAnthropic({ headers }: Response): Quota | undefined {
  return tightest(
    ["requests", "tokens", "input-tokens", "output-tokens"].flatMap((unit) => {
      const reset = headers.get(`anthropic-ratelimit-${unit}-reset`) ?? "";
      // RFC 3339. `Date.parse` alone would take "5" for a date.
      const time = /^\d{4}-\d\d-\d\dT/i.test(reset) ? Date.parse(reset) : Number.NaN;
      return modelLimit(unit, headers.get(`anthropic-ratelimit-${unit}-remaining`), msUntil(time, headers));
    }),
  );
}

/** Anthropic's limits on requests and on input and output tokens, for each `model` that a JSON body names. */
export const anthropicQuota: QuotaReader = /* @__PURE__ */ withBuckets(readAnthropic, modelOf);

// https://docs.discord.com/developers/topics/rate-limits

/** Tells tokens apart, and is too short to give one away in a store's key. */
function fingerprint(token: string): number {
  return [...token].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) >>> 0, 0);
}

/** The channel, guild or webhook that a path begins with. Each has limits of its own. */
function topLevelResource(path: string): string {
  const [, resource = "", token] = /\/((?:channels|guilds|webhooks)\/\d+)(?:\/([^/]+))?/.exec(path) ?? [];
  return token && resource.startsWith("webhooks") ? `${resource}/${fingerprint(token)}` : resource;
}

function discordRoute({ method, path }: QuotaRequest): string {
  const shape = path
    .replace(/\/(webhooks|interactions)\/\d+\/[^/]+/, "/$1/:id/:token")
    .replace(/\/(reactions|invites|templates)\/[^/]+/, "/$1/:name")
    .replace(/\/\d+(?=\/|$)/g, "/:id");
  return `${method} ${shape} ${topLevelResource(path)}`;
}

function readDiscord(response: Response, { path }: QuotaRequest): Quota | undefined {
  const { headers, status } = response;
  const hash = headers.get("x-ratelimit-bucket");
  const bucket = hash ? `${hash} ${topLevelResource(path)}` : undefined;
  const seconds = toNumber(headers.get("x-ratelimit-reset-after"));
  const remaining = toNumber(headers.get("x-ratelimit-remaining"));
  const resetMs = seconds === undefined ? commonQuota(response)?.resetMs : seconds * 1000;

  if (status === 429) {
    // A 429 that names no bucket is not a route's, and one for a shared resource comes with requests left.
    const isGlobal =
      !hash || headers.get("x-ratelimit-global") === "true" || headers.get("x-ratelimit-scope") === "global";
    return { remaining: 0, resetMs: askedMs(headers) ?? resetMs ?? 0, bucket, global: isGlobal };
  }
  if (remaining !== undefined && resetMs !== undefined) return { remaining, resetMs, bucket };
}

/** Discord's buckets, each counted apart for every channel, guild and webhook. The global limit pauses them all. */
export const discordQuota: QuotaReader = /* @__PURE__ */ withBuckets(readDiscord, discordRoute);

// https://shopify.dev/docs/api/admin-rest/usage/rate-limits

/** A full bucket leaks empty in this time: 40 requests at 2 a second, or 400 at 20. */
const SHOPIFY_DRAIN_MS = 20_000;

/** The leaky bucket of Shopify's REST Admin API. Once it is full, requests go at the rate at which it leaks. */
export const shopifyQuota: QuotaReader = ({ headers }) => {
  const [used, size] = (headers.get("x-shopify-shop-api-call-limit") ?? "").split("/").map(toNumber);
  if (used === undefined || !size) return;

  const remaining = Math.max(0, size - used);
  return { remaining, resetMs: ((remaining ? used : 1) * SHOPIFY_DRAIN_MS) / size };
};
