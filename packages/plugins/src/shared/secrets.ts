import { type CallRequest, type SecretTest, secretMask } from "@callapi/core";

export const REDACTED = "REDACTED";

/** The decoded name of an encoded pair. Most names need no decoding. */
export function nameIn(pair: string): string {
  const [name = ""] = /^[\w.-]*(?==|$)/.exec(pair) ?? new URLSearchParams(pair).keys();
  return name;
}

/** Masks the secret values of an encoded query or form, and leaves the rest as it is written. */
export function redactQuery(query: string, isSecret: SecretTest): string {
  return query
    .split("&")
    .map((pair) => {
      return isSecret(nameIn(pair)) ? `${pair.split("=")[0]}=${REDACTED}` : pair;
    })
    .join("&");
}

/** A URL fit for a log or a stored key: no fragment, and its password and secret parameters masked. */
export function redactURL(url: string, isSecret: SecretTest): string {
  const [, path = "", query] = /^([^?#]*)(?:\?([^#]*))?/.exec(url) ?? [];
  const safePath = path.replace(/\/\/[^/]*@/, `//${REDACTED}:${REDACTED}@`);
  return query ? `${safePath}?${redactQuery(query, isSecret)}` : safePath;
}

/** A URL without the call's `request.secrets`, which no name gives away. */
export function withoutPathSecrets(url: string, { secrets }: Pick<CallRequest, "secrets">): string {
  return secrets ? secretMask({ url: "", secrets }, () => false)(url) : url;
}
