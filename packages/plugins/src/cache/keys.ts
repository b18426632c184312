// The names under which entries are stored. They are part of the stored format, and hold no credential.
import type { SecretTest } from "@callapi/core";
import { digest } from "../shared/digest";
import { isNormalURL } from "../shared/origin";
import { byName, type Pair } from "../shared/same-request";
import { REDACTED, redactURL } from "../shared/secrets";
import { fieldNames } from "./directives";
import type { Fields } from "./entry";

/** A URL in its normal form, without a fragment. A relative one stays as it is. */
export function normalizeURL(url: string): string {
  if (isNormalURL(url)) return url;

  let normal = url;
  try {
    normal = new URL(url, globalThis.location?.href).href;
  } catch {}
  return normal.includes("#") ? normal.replace(/#.*/s, "") : normal;
}

/** True for most URLs, and quick to tell. */
function isWithoutSecrets(url: string, isSecret: SecretTest): boolean {
  if (url.includes("@") || url.includes(REDACTED)) return false;

  for (let start = url.indexOf("?") + 1; start; start = url.indexOf("&", start) + 1) {
    const name = url.slice(start, url.indexOf("=", start));
    // Any other name needs decoding, or belongs to a pair without a value.
    if (!/^[\w.-]+$/.test(name) || !url.includes("=", start) || isSecret(name)) return false;
  }
  return true;
}

/** The URL under which entries are stored and invalidated: a normal one, without its secret parameters. */
export function resourceOf(normalURL: string, isSecret: SecretTest): string {
  if (isWithoutSecrets(normalURL, isSecret)) return normalURL;

  const [path = "", query = ""] = redactURL(normalURL, isSecret).split(/\?(.*)/s);
  const kept = query
    .split("&")
    .filter((pair) => !pair.endsWith(`=${REDACTED}`))
    .join("&");
  return kept ? `${path}?${kept}` : path;
}

/** Keeps users apart: a hash of the request's credentials, and of whatever `resource` leaves out of its URL. */
export function ownerOf(url: string, resource: string, secrets: unknown[], mode: string | undefined): string {
  return secrets.length || mode || url !== resource
    ? digest(JSON.stringify([url, secrets, mode]))
    : "anonymous";
}

let recent = { headers: [] as Pair[], signature: "plain" };

const isRecent = (headers: Pair[]) =>
  headers.length === recent.headers.length &&
  recent.headers.every(([name, value], index) => headers[index]?.[0] === name && headers[index][1] === value);

/** A hash of the headers that tell a request apart, other than its credentials. Most calls have those of the one before. */
export function signatureOf(headers: Pair[]): string {
  if (!isRecent(headers))
    recent = {
      headers,
      signature: headers.length ? digest(JSON.stringify([...headers].sort(byName))) : "plain",
    };
  return recent.signature;
}

/** RFC 9111 §4.1 lets values that differ only in ways without meaning match. */
function normalizeValue(name: string, value: string | null): string | null {
  if (value === null || value.includes('"')) return value;

  const list = value
    .split(",")
    .map((member) => member.trim())
    .join();
  return /^accept-(language|encoding|charset)$/.test(name) ? list.toLowerCase().replace(/\s/g, "") : list;
}

/** A hash of a request's values for the headers that a response varies on. */
export function varyOf(response: Fields, request: Fields): string {
  if (!response.has("vary")) return "";

  const names = fieldNames(response.get("vary")).sort();
  return names.length
    ? digest(JSON.stringify(names.map((name) => [name, normalizeValue(name, request.get(name) ?? null)])))
    : "";
}

/** What stands for a body in a key, or nothing for one that cannot be compared unread. */
export function bodyKeyOf(body: unknown): string | undefined {
  if (body == null || typeof body === "string" || body instanceof URLSearchParams)
    return `text ${body ?? ""}`;
  if (ArrayBuffer.isView(body))
    return `bytes ${new Uint8Array(body.buffer, body.byteOffset, body.byteLength)}`;
  if (body instanceof ArrayBuffer) return `bytes ${new Uint8Array(body)}`;
}

/** What a user names for invalidation: the resource of a full URL, or else a path as resources end with it. */
export function parseTarget(target: string | URL, isSecret: SecretTest): { text: string; isFull: boolean } {
  const isFull = /^[a-z]+:\/\//i.test(`${target}`);
  const url = isFull ? `${target}` : `http://host/${`${target}`.replace(/^\//, "")}`;
  const resource = resourceOf(normalizeURL(url), isSecret);

  return { text: isFull ? resource : resource.slice("http://host".length), isFull };
}

/** The test for one of `invalidates`. A target without a query stands for every query. */
export function targetTest(
  target: string | URL | RegExp,
  isSecret: SecretTest,
): (resource: string) => boolean {
  if (typeof target === "object" && "exec" in target) return (resource) => resource.search(target) >= 0;

  const { text, isFull } = parseTarget(target, isSecret);
  const source = text.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*");
  const pattern = new RegExp(`${isFull ? "^" : "^[^?]*"}${source}(\\?|$)`);
  return (each) => pattern.test(each);
}
