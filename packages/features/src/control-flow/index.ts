import { type CallApiPlugin, withKind } from "@callapi/core";
import { controlFlowIn } from "@callapi/kit";
import type { Feature } from "../feature";

export const controlFlow: Feature = {
  id: "callapi:control-flow",
  seams: (inner) => ({
    send: (context, url, init, onBodyEnd) =>
      inner.send(context, url, init, onBodyEnd).catch((thrown) => {
        // Or the breaker and failover would take it for a failure of the network.
        throw controlFlowIn(thrown, context.options) ? withKind(thrown, "other") : thrown;
      }),
    describe(context, thrown, response, plugin) {
      const error = inner.describe(context, thrown, response, plugin);
      const escapes = controlFlowIn(thrown, context.options);
      return escapes ? Object.assign(error, { escapes }) : error;
    },
  }),
};

/** Lets the values that a framework throws as control flow leave a call untouched: Next.js's own, and those that `rethrow` accepts. */
export const controlFlowPlugin = (): CallApiPlugin<
  unknown,
  unknown,
  {
    /** Accepts the values that your framework throws as control flow. @default only those of Next.js, which always pass */
    rethrow?(thrown: unknown): boolean;
  }
> => ({ ...controlFlow, name: "Control flow" });
