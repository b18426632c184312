import { type CallRequest, type SecretTest, secretMask } from "@callapi/core";

export const REDACTED = "REDACTED";

/** Masks the secret values of an encoded query or form, and leaves the rest as it is written. */
export function redactQuery(query: string, isSecret: SecretTest): string {
  return query
    .split("&")
    .map((pair) => {
      const [name = ""] = new URLSearchParams(pair).keys();
      return isSecret(name) ? `${pair.split("=")[0]}=${REDACTED}` : pair;
    })
    .join("&");
}

/** A URL fit for a log or a stored key: no fragment, and its password and secret parameters masked. */
export function redactURL(url: string, isSecret: SecretTest): string {
  const [, path = "", query] = /^([^?#]*)(?:\?([^#]*))?/.exec(url) ?? [];
  const safePath = path.replace(/\/\/[^/]*@/, `//${REDACTED}:${REDACTED}@`);
  return query ? `${safePath}?${redactQuery(query, isSecret)}` : safePath;
}

/** A URL without the call's `secretParams`, which no name gives away. */
export function withoutPathSecrets(url: string, { secrets }: Pick<CallRequest, "secrets">): string {
  return secrets ? secretMask({ url: "", secrets }, () => false)(url) : url;
}
