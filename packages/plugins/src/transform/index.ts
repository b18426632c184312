import { type CallApiPlugin, isStream, type ParseContext, type RequestContext } from "@callapi/core";
import { checkedSettings, checkFunctions, type Switchable, settingsFor } from "../shared/settings";

/** The settings of `transformPlugin`. Each function may be async, and sees neither an empty body nor a stream. */
export interface TransformSettings {
  /** Replaces a request's body, after it is validated and before it is encoded. */
  request?(body: unknown, context: RequestContext): unknown;
  /** Replaces the body of a success, and each JSON item of a stream, before it is validated. */
  response?(data: unknown, context: ParseContext): unknown;
  /** The same for the body of a response that is not 2xx. */
  errorData?(errorData: unknown, context: ParseContext): unknown;
}

/** The option that `transformPlugin` adds. */
export interface TransformOptions {
  /** Transforms for this client or call, or `false` for none. */
  transform?: Switchable<TransformSettings>;
}

/**
 * Converts bodies between the shape on the wire and the shape in your program, which schemas then describe.
 *
 * @example
 * transformPlugin({ request: camelToSnakeCase, response: snakeToCamelCase });
 */
export function transformPlugin(factory: TransformSettings = {}): CallApiPlugin<TransformOptions> {
  return {
    id: "callapi:transform",
    name: "Transform",
    optionNames: ["transform"],
    checkOptions: checkedSettings(
      factory,
      "transform",
      ["request", "response", "errorData"],
      (settings, prefix) => checkFunctions(settings, ["request", "response", "errorData"], prefix),
    ),

    hooks(call) {
      const settings = settingsFor(factory, call, "transform");
      // Whoever calls a fetch gives and expects the bytes of the wire.
      if (!settings || call.options.asFetch) return;

      return {
        async onSerialize(context) {
          const { request } = context;
          if (settings.request && request.body != null && !isStream(request.body))
            request.body = await settings.request(request.body, context);
        },
        async onParse(context) {
          const transform = context.response.ok ? settings.response : settings.errorData;
          if (transform && context.data !== null && !isStream(context.data))
            context.data = await transform(context.data, context);
        },
      };
    },
  };
}
