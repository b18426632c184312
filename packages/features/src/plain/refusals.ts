// Refuses what would do nothing, in silence, without a feature.
import type { Feature } from "../feature";

/** The type of an option that needs a feature which is not listed. No value has it. */
export interface Needs<Factory extends string> {
  /** Puts the name of the missing feature into the compiler's error. */
  "list this plugin from callapi/mini": Factory;
}

/** The options that a client from `callapi/mini` takes only with a feature. */
export interface FeatureOptions {
  /** Needs `validationPlugin()`. */
  schema: Needs<"validationPlugin">;
  /** Needs `validationPlugin()`. */
  responseValidator: Needs<"validationPlugin">;
  /** Needs `decodingPlugin()`. */
  maxResponseSize: Needs<"decodingPlugin">;
  /** Needs `decodingPlugin()`. */
  responseEncoding: Needs<"decodingPlugin">;
  /** Needs `controlFlowPlugin()`. */
  rethrow: Needs<"controlFlowPlugin">;
}

const NEEDS: Record<keyof FeatureOptions, string> = {
  schema: "validation",
  responseValidator: "validation",
  maxResponseSize: "decoding",
  responseEncoding: "decoding",
  rethrow: "controlFlow",
};

export function missing(what: string, feature: string): TypeError {
  return new TypeError(`${what} needs ${feature}Plugin() from "callapi/mini"`);
}

export const refusals: Feature = {
  id: "callapi:refusals",
  seams(inner, { plugins, optionSchemas }) {
    if (!plugins.every((plugin) => plugin?.id))
      throw new TypeError("A plugin has no id. If it is a factory, call it");

    function need(what: string, feature: string): void {
      if (!plugins.some(({ id }) => id.replace("-", "") === `callapi:${feature.toLowerCase()}`))
        throw missing(what, feature);
    }

    const hasSchemas = plugins.some(({ schema }) => schema);
    const replacements = plugins.filter(({ id }) => !id.startsWith("callapi:")).map(({ seams }) => seams);

    return {
      // As on the other entries, a plugin's own job beats a feature's, wherever that is listed.
      ...(Object.assign({}, ...replacements) as object),
      merge(inherited, given, input) {
        if ((input?.[0] as Request)?.url) need("A Request", "urls");
        return inner.merge(inherited, given, input);
      },
      // Only now is it known what a config function, a setup and the hooks have set.
      validate(context, reply) {
        for (const name in NEEDS)
          if (context.options[name as keyof FeatureOptions] != null)
            need(name, NEEDS[name as keyof FeatureOptions]);
        if (hasSchemas || optionSchemas.length) need("A plugin's schema", "validation");
        return inner.validate(context, reply);
      },
    };
  },
};
