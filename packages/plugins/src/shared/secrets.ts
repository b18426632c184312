export const REDACTED = "REDACTED";

const SECRET_NAME =
  /auth(?!or(?!i[sz]))|token|secret|passw|passphrase|pwd|cookie|session|signature|credential|assertion|jwt|bearer|(api|app|access|private|subscription|functions|^x)[-_]?key|^(key|sig|pass)$/i;

/** Tells whether a header, a query parameter or a field of this name holds a credential. */
export type SecretTest = (name: string) => boolean;

/** Goes by the look of a name, by `more`, and by the names that auth and other plugins have provided for the call. */
export function secretTest(context: object, more: readonly string[] = []): SecretTest {
  const { authName = [], credentialNames = [] } = context as {
    authName?: string;
    credentialNames?: string[];
  };
  const names = [authName, credentialNames, more].flat().map((name) => name.toLowerCase());
  return (name) => SECRET_NAME.test(name) || names.includes(name.toLowerCase());
}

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
