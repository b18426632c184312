import { digest } from "../shared/digest";
import { REDACTED, redactURL, type SecretTest } from "../shared/secrets";
import { fieldNames } from "./directives";

/** A URL in its normal form, without a fragment. A relative one stays as it is. */
export function normalizeURL(url: string): string {
  try {
    return new URL(url, globalThis.location?.href).href.replace(/#.*/s, "");
  } catch {
    return url.replace(/#.*/s, "");
  }
}

/** The URL under which entries are stored and invalidated. Secret parameters are left out. */
export function resourceOf(url: string, isSecret: SecretTest): string {
  const [path = "", query = ""] = redactURL(normalizeURL(url), isSecret).split(/\?(.*)/s);
  const kept = query
    .split("&")
    .filter((pair) => !pair.endsWith(`=${REDACTED}`))
    .join("&");
  return kept ? `${path}?${kept}` : path;
}

/** Keeps users apart: a hash of the request's credentials, and of whatever `resource` leaves out of its URL. */
export function ownerOf(
  url: string,
  resource: string,
  headers: Headers,
  isSecret: SecretTest,
  mode: string | undefined,
): string | Promise<string> {
  const secrets = [...headers].filter(([name]) => isSecret(name));
  return secrets.length || mode || url !== resource
    ? digest(JSON.stringify([url, secrets, mode]))
    : "anonymous";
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
export function varyOf(response: Headers, request: Headers): string | Promise<string> {
  const names = fieldNames(response.get("vary")).sort();
  const values = new Map(request);
  return names.length
    ? digest(JSON.stringify(names.map((name) => [name, normalizeValue(name, values.get(name) ?? null)])))
    : "";
}
