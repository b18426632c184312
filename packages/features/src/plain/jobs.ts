// URLs, bodies and responses for a JSON API on a standard host, with no more than fetch itself does.

import { getHeader, isStream, type Reply, type RequestContext, setHeader, withKind } from "@callapi/core";
import { fillParams, formatOf, handOver, isAbsolute, joinPaths, splitURL } from "@callapi/kit";
import type { Feature } from "../feature";
import { missing } from "./refusals";

const tagOf = (value: unknown) => Object.prototype.toString.call(value);

/** Dates are ISO, and other objects JSON. */
function plainText(given: unknown): string {
  const value = (given as Date).toJSON?.() ?? given;
  // An invalid date has no JSON, and so is still a date.
  if (/Date|Map|Set/.test(tagOf(value))) throw missing("This value", "urls");
  return typeof value === "object" ? JSON.stringify(value) : `${value}`;
}

function plainQuery(query: object): string {
  return Object.entries(query)
    .flatMap(([name, values]) =>
      [values]
        .flat()
        .flatMap((value) =>
          value == null ? [] : `${encodeURIComponent(name)}=${encodeURIComponent(plainText(value))}`,
        ),
    )
    .join("&");
}

const fillPlainly = (template: string, params: object) => fillParams(template, params, plainText);

function url({ options }: RequestContext, target: string, isText: boolean): string {
  const { baseURL, params, query, querySerializer = plainQuery, pathSerializer = fillPlainly } = options;
  let [path, search] = splitURL(target);
  const isRelative = !isAbsolute(path, options);
  const [basePath, baseSearch] = splitURL(`${(isRelative && baseURL) || ""}`);

  if (basePath) path = joinPaths(basePath, path);
  if (params || (isText && isRelative)) path = pathSerializer(path, params ?? {});
  search = [baseSearch, search, query && querySerializer(query)].filter(Boolean).join("&");
  return search ? `${path}?${search}` : path;
}

function encode({ request, options: { bodySerializer } }: RequestContext): void {
  const { body, headers } = request;
  const type = getHeader(headers, "content-type");
  const tag = tagOf(body);

  if (isStream(body)) request.duplex = "half";
  else if (/ (Object|Array|Number|Boolean|Date|Map|Set)]/.test(tag)) {
    if (!bodySerializer && (/\bform-(data|url)/i.test(type as string) || /Map|Set/.test(tag)))
      throw missing("This body", "bodies");
    request.body = (bodySerializer ?? JSON.stringify)(body as object);
    if (typeof request.body === "string" && !type) headers["Content-Type"] = "application/json";
  }
  // Only fetch knows the boundary that belongs in a multipart content type.
  if (/FormData/.test(tagOf(request.body))) setHeader(headers, "content-type");
}

async function read(
  { options, request }: RequestContext,
  reply: Reply,
  onRead: () => void,
): Promise<unknown> {
  const { responseParser = JSON.parse, resultMode, cloneResponse } = options;
  const { response } = reply;
  const format = formatOf(options, response, response.headers.get("content-type") ?? "");

  if (resultMode === "fetchApi") reply.stream = response.body;
  if (reply.stream || response.body === null || request.method === "HEAD") return null;

  const source =
    cloneResponse || (resultMode === "onlyResponse" && format !== "stream") ? response.clone() : response;
  if (format === "stream") return handOver(reply, source.body, source);

  const isJSON = (format ?? "json") === "json";
  if (!isJSON && !((format as string) in source))
    throw new TypeError(`responseType "${format}" needs a plugin that adds it`);

  const body = await source[isJSON ? "text" : (format as "text")]().catch((error) => {
    throw withKind(error, format === "formData" ? "parse" : "network");
  });
  onRead();
  try {
    return body && isJSON ? await responseParser(body) : body || null;
  } catch (error) {
    if (format && response.ok) throw withKind(error, "parse");
    return body;
  }
}

/** The jobs that the kernel leaves to its entry. A feature that is listed replaces its own. */
export const plainJobs: Feature = { id: "callapi:plain", seams: { url, encode, read } };
