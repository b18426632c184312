// Tells credentials by their names.
//
// What a request sends under a name that looks secret is a credential, as everywhere in the client. In a body or a
// response's header the test is narrower, since masking there changes the data that a test gets.
import { providedAs, type RequestContext, secretTest } from "@callapi/core";

/** These describe a credential and are none: `token_type`, `token_endpoint`, `WWW-Authenticate`. */
const ABOUT =
  /(type|hint|methods?|scopes?|endpoint|ur[il]|expir[a-z]*|[-_](at|in)|ttl|count|version|supported|-authenticate|allow-credentials)$/i;
const FIELD =
  /(token|secret|password|passwd|passphrase|pwd|cookie|signature|credential|assertion|jwt|bearer|authorization|session[-_]?id|(api|app|access|private|secret|session|subscription)[-_]?key|code[-_]?verifier|device[-_]?code|^auth|^pass|^sid|^otp|[cx]srf)s?$/i;
/** Inside an object with a secret name, as in `"token": { "value": … }`. */
const INNER = /^(value|id|key|data|raw|access|refresh)$/i;

const looksRandom = (value: string) => /^(?=.*\d)[\w.~+/=%-]{16,}$/.test(value);

export interface NameTests {
  /** Whether the user's `isSecret` says so. */
  isNamedSecret(name: string): boolean;
  /** For a request's header and for a URL's parameter. */
  isSecretParameter(name: string, value: string): boolean;
  /** For a field of a body and for a response's header. */
  isSecretField(name: string, value: string, parent?: string): boolean;
}

export function nameTests(
  context: Pick<RequestContext, "state">,
  isSecret: ((name: string) => boolean | undefined) | undefined,
): NameTests {
  const looksSecret = secretTest(context);
  const declared = [providedAs(context, "credentialNames"), Object(context).credentialNames ?? []]
    .flat(2)
    .map((name) => `${name}`.toLowerCase());
  const verdict = (name: string, mayDescribe = true) =>
    isSecret?.(name) ??
    (declared.includes(name.toLowerCase()) || (mayDescribe && ABOUT.test(name) ? false : undefined));

  function isSecretField(name: string, value: string, parent = ""): boolean {
    // `max_tokens` counts, and `has_password` says yes or no.
    if (
      /^(true|false|null)$/.test(value) ||
      (/s$/i.test(name) && !/pass$/i.test(name) && /^[\d.]+m?s?$/.test(value))
    )
      return isSecret?.(name) ?? false;
    if (parent && INNER.test(name) && isSecretField(parent, value)) return isSecret?.(name) ?? true;
    return verdict(name) ?? (FIELD.test(name) || (looksSecret(name) && looksRandom(value)));
  }

  return {
    isNamedSecret: (name) => isSecret?.(name) === true,
    isSecretField,
    // RFC 6749 §4.1.2 calls the authorization code just `code`.
    isSecretParameter: (name, value) =>
      verdict(name, /^[\w .:,-]{0,24}$/.test(value) && !looksRandom(value)) ??
      (looksSecret(name) || FIELD.test(name) || (name === "code" && looksRandom(value))),
  };
}

const ERRORS = /^((field|validation|form)[-_]?)?errors?$/i;
const WORD = /^[("'“]?(\p{Lu}?[\p{Ll}\p{M}'’]{1,19}|\p{L}|\d{1,3})[)"'”]?[.,:;!?]?$/u;

/** As in `"errors": { "password": ["is too short"] }`. `parent` is the name of the object that has the field. */
export function isValidationMessage(value: string, parent = ""): boolean {
  if (!ERRORS.test(parent) || /^(bearer|basic|token) \S+$/i.test(value)) return false;

  const words = value.split(" ");
  return words.length > 1
    ? words.every((word) => WORD.test(word))
    : /^(required|invalid|missing|expired|incorrect|blank)$/i.test(value);
}

/** A language model's tokens show by one that starts with a space, as no credential does. */
export const hasModelTokens = (text: string): boolean =>
  /"tokens?"\s*:\s*(\[[^\]]{0,200}?[,\s]|\[)?" \p{L}{1,19}"/u.test(text);

/** For a body that `hasModelTokens`. */
export const isModelToken = (name: string, value: string): boolean =>
  /^tokens?$/.test(name) &&
  /^(\s+\p{L}{1,19}|\s*(\p{Lu}?['’]?\p{Ll}{0,11}|\d{1,3}|[^\p{L}\d]{1,4}))$/u.test(value);
