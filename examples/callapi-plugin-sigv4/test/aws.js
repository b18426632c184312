// The server's side, on the signer of the AWS SDK, which shares no code with aws4fetch.
import { Sha256 } from "@aws-crypto/sha256-js";
import { SignatureV4 } from "@smithy/signature-v4";

export const users = {
  ann: { accessKeyId: "AKIAANN", secretAccessKey: "open sesame", sessionToken: "ann's session" },
  bob: { accessKeyId: "AKIABOB", secretAccessKey: "swordfish" },
};

const AUTHORIZATION =
  /^AWS4-HMAC-SHA256 Credential=(\w+)\/\d{8}\/(.+)\/(.+)\/aws4_request, SignedHeaders=(.+),/;

/** Signs a request again as it has arrived. Gives the user's name if that comes to the same signature. */
export async function signerOf({ method, url, headers, bytes }) {
  const [, keyId, region, service, signed] = AUTHORIZATION.exec(headers.authorization) ?? [];
  const [name, credentials] = Object.entries(users).find(([, key]) => key.accessKeyId === keyId) ?? [];
  if (!name || headers["x-amz-security-token"] !== credentials.sessionToken) return;

  const [path, search] = url.split("?");
  const query = {};
  for (const pair of search?.split("&") ?? []) {
    const [key, value = ""] = pair.split("=").map(decodeURIComponent);
    query[key] = [...(query[key] ?? []), value];
  }

  const names = signed.split(";");
  const signer = new SignatureV4({
    credentials,
    region,
    service,
    sha256: Sha256,
    applyChecksum: false,
    uriEscapePath: service !== "s3",
  });
  const again = await signer.sign(
    {
      method,
      path,
      query,
      body: bytes,
      headers: Object.fromEntries(names.map((each) => [each, headers[each]])),
    },
    {
      signingDate: new Date(headers["x-amz-date"].replace(/(....)(..)(..T..)(..)/, "$1-$2-$3:$4:")),
      signableHeaders: new Set(names),
    },
  );
  return again.headers.authorization === headers.authorization ? name : undefined;
}
