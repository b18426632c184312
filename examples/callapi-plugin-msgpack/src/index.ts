import {
  type DecoderOptions,
  decode,
  type EncoderOptions,
  ExtensionCodec,
  type ExtensionCodecType,
  encode,
} from "@msgpack/msgpack";
import { defineFormat, definePlugin, getHeader, setHeader } from "callapi/kit";

/** The `Content-Type` that sends a body as MessagePack. */
export const MSGPACK = "application/msgpack";

/** The settings of `msgpackPlugin` are those of @msgpack/msgpack. `ignoreUndefined` is on by default, as in JSON. */
export type MsgpackSettings = EncoderOptions & DecoderOptions;

/** The library would send a `Map` or a `Set` as an empty object. */
const refusingLoss = (codec: ExtensionCodecType<undefined>): ExtensionCodecType<undefined> => ({
  decode: (...given) => codec.decode(...given),
  tryToEncode(value, context) {
    const extension = codec.tryToEncode(value, context);
    if (!extension && (value instanceof Map || value instanceof Set))
      throw new TypeError(
        "body has a Map or a Set. Convert it, or give msgpackPlugin an extensionCodec for it",
      );
    return extension;
  },
});

/**
 * Asks for MessagePack, and reads and writes each body whose `Content-Type` names it.
 *
 * @example
 * createFetchClient({ baseURL, headers: { "Content-Type": MSGPACK }, plugins: [msgpackPlugin()] });
 */
export function msgpackPlugin(settings: MsgpackSettings = {}) {
  const extensionCodec = refusingLoss(settings.extensionCodec ?? ExtensionCodec.defaultCodec);
  const options = { ignoreUndefined: true, ...settings, extensionCodec };

  return definePlugin({
    id: "callapi-plugin-msgpack",
    name: "MessagePack",

    seams: defineFormat({
      types: [MSGPACK, "application/vnd.msgpack", "application/x-msgpack", "+msgpack"],
      encode: (body) => encode(body, options),
      decode: (bytes) => decode(bytes, options),
    }),

    hooks: {
      // The last hook before sending, so that the caller and all other plugins have had their say.
      onRequestReady({ request: { headers }, options: { responseType, resultMode } }) {
        const willDecode = !responseType && resultMode !== "fetchApi";
        if (willDecode && !getHeader(headers, "accept"))
          setHeader(headers, "Accept", `${MSGPACK}, */*;q=0.8`);
      },
    },
  });
}
