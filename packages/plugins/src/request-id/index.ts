import { type CallApiPlugin, getHeader, setHeader } from "@callapi/core";
import { checkTypes, perCallHeaders, uuid } from "@callapi/kit";
import { checkedSettings, checkFunctions, type Switchable, settingsFor } from "../shared/settings";

/** The settings of `requestIdPlugin`. */
export interface RequestIdSettings {
  /** The header that carries the id. @default "X-Request-ID" */
  header?: string;
  /** Makes an id for a call that has none. @default a random UUID */
  generate?: () => string;
}

/** The option that `requestIdPlugin` adds. */
export interface RequestIdOptions {
  /** The id of this call, or settings, or `false` to send none. */
  requestId?: string | Switchable<RequestIdSettings>;
}

/** What `requestIdPlugin` adds to hooks' contexts. */
export interface RequestIdContext {
  /** Missing only if the plugin is switched off for the call. */
  requestId?: string;
}

function check(settings: RequestIdSettings, prefix: string): void {
  checkFunctions(settings, ["generate"], prefix);
  checkTypes(settings, { header: "string" }, prefix);
}

/**
 * Gives each call an id that all its attempts send. Hooks read it as `ctx.requestId`.
 *
 * @example
 * createFetchClient({ plugins: [requestIdPlugin({ header: "X-Correlation-ID" })] });
 */
export function requestIdPlugin(
  factory: RequestIdSettings = {},
): CallApiPlugin<RequestIdOptions, RequestIdContext> {
  return {
    id: "callapi:request-id",
    name: "Request id",
    optionNames: ["requestId"],
    checkOptions: checkedSettings(factory, "requestId", ["header", "generate"], check, "string"),

    setup(context) {
      const settings = settingsFor(factory, context, "requestId");
      if (!settings) return;

      const { header = "X-Request-ID", generate = uuid } = settings;
      const { options, request } = context;
      const requestId =
        getHeader(request.headers, header) ||
        (typeof options.requestId === "string" && options.requestId) ||
        generate();

      setHeader(request.headers, header, requestId);
      (options.meta as RequestIdContext).requestId = requestId;
      context.provide({ requestId });
      if (settings.header) perCallHeaders(context).push(header);
    },
  };
}
