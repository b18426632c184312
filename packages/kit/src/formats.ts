import type { Reply, ResolvedOptions } from "@callapi/core";

/** How to read a content type. Without one the answer is `undefined`: JSON if it parses, else text. */
function formatOfType(contentType: string): string | undefined {
  if (/^[^;,]*\bjson(-rpc|-patch|-home|-[\d.]+)?\s*([;,]|$)/i.test(contentType)) return "json";
  if (/^text\/event-stream/i.test(contentType)) return "stream";
  if (/^text\/|^[^;,]*[/+]xml\s*([;,]|$)/i.test(contentType)) return "text";
  return contentType ? "blob" : undefined;
}

/** The `responseType` by which to read a response. */
export function formatOf(
  { responseType }: ResolvedOptions,
  { ok }: Response,
  contentType: string,
): string | undefined {
  // An error page is worth reading even when the success would have been a download.
  const format =
    (ok || responseType === "json" || responseType === "text" ? responseType : undefined) ??
    formatOfType(contentType);
  return format === "stream" && !ok ? "text" : format;
}

/** Node.js cancels an unread body once its response is collected, and a caller may keep only the body. */
const owners = new WeakMap<object, Response>();

/** Hands `stream`, the body of `owner`, over to the caller, and returns it. */
export function handOver<Stream extends object | null>(
  reply: Reply,
  stream: Stream,
  owner: Response,
): Stream {
  reply.stream = stream;
  if (stream) owners.set(stream, owner);
  return stream;
}
