// Refuses what would do nothing, in silence, without a feature.
import type { CallApiPlugin } from "@callapi/core";

/** The type of an option that needs a feature which is not listed. No value has it. */
export interface Needs<Factory extends string> {
  "list this plugin from callapi/mini": Factory;
}

/** The options that a client from `callapi/mini` takes only with a feature. */
export interface FeatureOptions {
  schema: Needs<"validationPlugin">;
  responseValidator: Needs<"validationPlugin">;
  maxResponseSize: Needs<"decodingPlugin">;
  responseEncoding: Needs<"decodingPlugin">;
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

export const refusals: CallApiPlugin = {
  id: "callapi:refusals",
  name: "Refusals",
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
