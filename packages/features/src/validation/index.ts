import {
  after,
  type CallApiPlugin,
  defineCallState,
  inTurn,
  type Pending,
  type Reply,
  type RequestContext,
  type RouteSchema,
} from "@callapi/core";
import { validateOptions, validateParts, validateReply } from "./parts";
import { findRoute, type Route } from "./routes";

/** Set only for a call that has a schema. */
const stateOf = /* @__PURE__ */ defineCallState((): { route?: Route } => ({}));
const routeOf = (context: RequestContext) => context.schema && stateOf(context).route;

function check(context: RequestContext, schema: RouteSchema, reply: Reply | undefined): Pending {
  const refusal = routeOf(context)?.refusal;
  if (refusal) throw refusal;
  return reply ? validateReply(context, reply) : validateParts(context, schema);
}

export const validation: CallApiPlugin<unknown, unknown, { schema?: unknown; responseValidator?: unknown }> =
  {
    id: "callapi:validation",
    name: "Validation",
    seams: (inner, { plugins, optionSchemas }) => {
      const schemas = plugins.flatMap((plugin) => plugin?.schema ?? []);

      return {
        prepare: (context, runSetups) =>
          after(inTurn(optionSchemas, validateOptions, context), () =>
            after(inner.prepare(context, runSetups), () => {
              const route = findRoute(context, schemas);
              if (route) stateOf(context).route = route;
            }),
          ),
        url: (context, target, isText) => inner.url(context, routeOf(context)?.target ?? target, isText),
        validate(context, reply) {
          const { schema } = context;
          const pending = inner.validate(context, reply);
          return schema ? after(pending, () => check(context, schema, reply)) : pending;
        },
      };
    },
  };

/** Routes, and the schemas of requests, responses and plugins' options. */
export const validationPlugin = (): typeof validation => validation;
