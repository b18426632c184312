const encoder = new TextEncoder();

/** HMAC-SHA-256, in hex, of the time, the method and the path with its query, each on a line, and then the body. */
export async function sign(
  secret: string,
  time: string,
  request: Request,
  body: ArrayBuffer,
): Promise<string> {
  const { pathname, search } = new URL(request.url);
  const message = await new Blob([`${time}\n${request.method}\n${pathname}${search}\n`, body]).arrayBuffer();

  const key = await crypto.subtle.importKey(
    "raw",
    encoder.encode(secret),
    { name: "HMAC", hash: "SHA-256" },
    false,
    ["sign"],
  );
  const signature = new Uint8Array(await crypto.subtle.sign("HMAC", key, message));
  return Array.from(signature, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
