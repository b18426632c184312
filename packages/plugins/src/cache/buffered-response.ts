import { withBody } from "@callapi/core";

type Status = Pick<Response, "status" | "statusText" | "url">;

export function respond(
  { status, statusText, url }: Status,
  makeHeaders: () => Headers,
  _type: string | undefined,
  bytes: Uint8Array<ArrayBuffer> | null,
): Response {
  return withBody({ status, statusText, url, headers: makeHeaders(), redirected: false }, bytes);
}
