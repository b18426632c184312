/** Whether a response can be read into memory and made again: not an opaque one, nor an endless one. */
export function canCopy(
  response: Response,
  type: string = response.headers.get("content-type") ?? "",
): boolean {
  // React Native could not make a Blob of the bytes again.
  if ("_bodyBlob" in response && !/json|xml|^text\/|^$/i.test(type)) return false;
  return !!response.status && !/^text\/event-stream/i.test(type);
}
