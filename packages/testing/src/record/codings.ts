// A body that is still compressed is masked and compared as plain text, and compressed again for the file.
import { builtIn } from "./host";
import { bytesOf, headerOf, type Message, toBody } from "./messages";

/** Bounds the memory that a small body can take. */
const MAX_SIZE = 268_435_456;

interface Codec {
  decode(bytes: Buffer): Buffer;
  encode(bytes: Buffer): Buffer;
}

/** Each decodes as much as there is of a body that breaks off. */
function codecOf(coding: string): Codec | undefined {
  const zlib = builtIn("node:zlib");
  const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib.constants;
  const codec = (
    decode: (bytes: Buffer, options: object) => Buffer,
    encode: Codec["encode"],
    finishFlush: number,
  ) => ({
    decode: (bytes: Buffer) => decode(bytes, { finishFlush, maxOutputLength: MAX_SIZE }),
    encode,
  });

  if (/^(x-)?gzip$/.test(coding)) return codec(zlib.gunzipSync, zlib.gzipSync, Z_SYNC_FLUSH);
  if (coding === "deflate") return codec(zlib.inflateSync, zlib.deflateSync, Z_SYNC_FLUSH);
  if (coding === "br")
    return codec(zlib.brotliDecompressSync, zlib.brotliCompressSync, BROTLI_OPERATION_FLUSH);
  // Older runtimes lack it.
  const { zstdDecompressSync, zstdCompressSync, constants } = Object(zlib);
  if (coding === "zstd" && zstdDecompressSync)
    return codec(zstdDecompressSync, zstdCompressSync, constants.ZSTD_e_flush);
}

/** fetch keeps `Content-Encoding` on a body that it has decoded, so only the bytes tell. */
export function decoded<Kind extends Message>(message: Kind): Kind {
  const codings = headerOf(message, "content-encoding")
    ?.toLowerCase()
    .match(/[\w-]+/g);
  if (!codings || !message.body.isBinary) return message;

  const undone: Codec[] = [];
  let bytes = bytesOf(message.body);
  for (const coding of codings.reverse()) {
    try {
      const codec = codecOf(coding);
      const plain = codec?.decode(bytes);
      if (!codec || !plain?.length) continue;
      bytes = plain;
      undone.unshift(codec);
    } catch {}
  }
  if (!undone.length) return message;

  const body = toBody([bytes]);
  const recode: Message["recode"] = (now) =>
    now.text === body.text
      ? message.body
      : toBody([undone.reduce((all, { encode }) => encode(all), bytesOf(now))]);
  return { ...message, body, recode };
}

/** Undoes `decoded`. A body in which nothing was masked gets its own bytes back. */
export const recoded = <Kind extends Message>(message: Kind): Kind =>
  message.recode ? { ...message, body: message.recode(message.body), recode: undefined } : message;
