// The HTTP client attributes of OpenTelemetry's semantic conventions.
import type { RequestContext } from "@callapi/core";
import type { Attributes } from "@opentelemetry/api";
import { routeOf } from "../shared/route";

const KNOWN_METHOD = /^(CONNECT|DELETE|GET|HEAD|OPTIONS|PATCH|POST|PUT|TRACE)$/;

/** Only a URL with parameters is known to be a template. Any other may hold an id, and have endless values. */
function templateOf(context: RequestContext): string | undefined {
  const route = routeOf(context).replace(/^\w+:\/\/[^/]*/, "");
  return context.options.params && /(^|\/):\w|\{/.test(route) ? route : undefined;
}

function serverOf(url: string): Attributes {
  try {
    const { hostname, port, protocol } = new URL(url, globalThis.location?.href);
    return {
      "server.address": hostname.replace(/^\[|\]$/g, ""),
      "server.port": Number(port) || (protocol === "https:" ? 443 : 80),
    };
  } catch {
    return {};
  }
}

/** The span's name, and the attributes that have few enough values for a metric as well. */
export function describeTarget(
  context: RequestContext,
  url: string,
  method: string,
): [name: string, attributes: Attributes] {
  const isKnown = KNOWN_METHOD.test(method);
  const template = templateOf(context);

  return [
    [isKnown ? method : "HTTP", template].join(" ").trim(),
    {
      "http.request.method": isKnown ? method : "_OTHER",
      ...serverOf(url),
      ...(template && { "url.template": template }),
    },
  ];
}

/** The code of a system error, such as `ECONNREFUSED`, else the error's name. */
export function errorTypeOf(error: unknown): string {
  const { cause, name } = Object(error);
  return [cause?.code, name].find((type) => typeof type === "string") ?? "_OTHER";
}
