import { providedAs } from "./call";
import type { HeaderRecord } from "./headers";
import type { Dictionary } from "./merge";

// Tells credentials by their names, and keeps them out of messages.

const SECRET_NAME =
  /auth(?!or(?!i[sz]))|token|secret|passw|passphrase|pwd|cookie|session|signature|credential|assertion|jwt|bearer|(api|app|access|private|subscription|functions|^x)[-_]?key|^(key|sig|pass)$/i;

/** Anything shorter is too likely to stand in a text by chance. */
const MIN_SECRET = 6;

/** Tells whether a header, a query parameter or a field of this name holds a credential. */
export type SecretTest = (name: string) => boolean;

/** Goes by the look of a name, by `more`, and by the `credentialNames` that plugins have provided for the call. */
export function secretTest(context: object, more?: readonly string[]): SecretTest {
  const lowered = ([] as unknown[])
    .concat(
      more ?? [],
      ...providedAs(context, "credentialNames"),
      (context as Dictionary).credentialNames ?? [],
    )
    .map((name) => `${name}`.toLowerCase());
  return (name) => SECRET_NAME.test(name) || lowered.includes(name.toLowerCase());
}

/**
 * Makes a function that replaces the request's own credentials, which a server may echo, with `REDACTED`.
 * Give `ctx.requests` as `sent` to cover those that really went out, such as one that a middleware added.
 */
export function secretMask(
  request: { headers?: HeaderRecord; url: string; secrets?: readonly string[] },
  isSecret: SecretTest,
  sent: readonly { url: string; init: { headers: HeaderRecord } }[] = [],
): (text: string) => string {
  const secrets = [{ url: request.url, init: request }, ...sent]
    .flatMap(({ url, init }) => [...Object.entries(init.headers ?? {}), ...queryOf(url)])
    .flatMap(([name, value]) => (isSecret(name) ? value : []))
    .concat(request.secrets ?? [])
    .map(String)
    // Whole, as in a URL, without its scheme, and cookie by cookie.
    .flatMap((value) => [
      value,
      encodeURIComponent(value),
      value.replace(/^\w+ /, ""),
      ...(value.match(/(?<==)[^;]+/g) ?? []),
    ])
    .filter((secret) => secret.length >= MIN_SECRET)
    // One may be the start of another.
    .sort((a, b) => b.length - a.length);

  return (text) => secrets.reduce((masked, secret) => masked.replaceAll(secret, "REDACTED"), text);
}

/** The query of a URL, which may be relative. */
export function queryOf(url: string): URLSearchParams {
  return new URLSearchParams(url.replace(/^[^?]*|#.*/gs, ""));
}

/** A URL without the parts that may hold a credential: user, password, query and fragment. */
export function withoutSecrets(url: string): string {
  return url.replace(/[?#].*/s, "").replace(/\/\/[^/]*@/, "//");
}

/** Names a request in an error message, as `GET https://host/path`, with no query, password or secret parameter. */
export function describeRequest(request: {
  method: string;
  url: string;
  secrets?: readonly string[];
}): string {
  return secretMask(request, () => false)(`${request.method} ${withoutSecrets(request.url)}`);
}
