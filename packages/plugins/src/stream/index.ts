import { type CallApiPlugin, getHeader } from "@callapi/core";
import { lateErrors } from "../shared/late-errors";
import { checkedSettings, settingsFor } from "../shared/settings";
import { iterate } from "./items";
import { checkStreamSettings, type StreamOptions, type StreamSettings } from "./settings";

/**
 * Adds `responseType: "sse"` and `"ndjson"`, which give an async iterable. Leaving the loop closes the connection.
 *
 * @example
 * const { data } = await api("/events", { responseType: "sse", throwOnError: true });
 * for await (const { event, data: text } of data) console.log(event, text);
 */
export function streamPlugin(factory: StreamSettings = {}): CallApiPlugin<StreamOptions> {
  return {
    id: "callapi:stream",
    name: "Stream",
    optionNames: ["stream"],
    brings: [lateErrors],
    checkOptions: checkedSettings(
      factory,
      "stream",
      ["maxItemSize", "events", "idleTimeout", "reconnect"],
      checkStreamSettings,
    ),

    hooks(call) {
      const { options, request } = call;
      const format = options.responseType;
      if (format !== "sse" && format !== "ndjson") return;

      options.responseType = "stream";
      if (format === "sse" && !getHeader(request.headers, "accept"))
        request.headers.Accept = "text/event-stream";

      const settings = settingsFor(factory, call, "stream");
      if (!settings || options.resultMode === "onlyResponse") return;

      // Each item passes through `onParse` as well, so only the first time for a response is its body.
      const opened = new WeakSet<Response>();
      // Cancelling a body does not close its connection on every transport, but an abort does.
      const closer = new AbortController();

      return {
        onRequest({ request }) {
          request.signal = closer.signal;
        },
        onParse(context) {
          if (!context.response.ok || opened.has(context.response)) return;
          opened.add(context.response);
          context.data = iterate(context, format, settings, closer);
        },
      };
    },
  };
}
