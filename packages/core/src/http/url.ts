import type { ResolvedOptions } from "../types/options";
import { joinQueries, toQueryObject, toQueryString, toText } from "./query";

/** `@post/users`. Only method names count, so that `@scope/package` stays a path. */
export const METHOD_PREFIX: RegExp = /^@(get|post|put|patch|delete|head|options)(?:\/(?=https?:)|(?=\/))/i;

const ABSOLUTE = /^([a-z][a-z\d+.-]*:\/\/|data:|blob:)/i;
const PATH_QUERY_FRAGMENT = /^([^?#]*)\??([^#]*)(.*)/s;
/** `:id` counts only at the start of a segment, which rules out ports and `/jobs:cancel`. */
const PARAMETER = /(^|\/):([a-z_]\w*)|\{([\w.-]+)\}/gi;

// The plain string tests in this file come first because, between two requests, a pattern has left the CPU's cache.

function split(url: string): [path: string, query?: string, fragment?: string] {
  return url.includes("?") || url.includes("#")
    ? (PATH_QUERY_FRAGMENT.exec(url)?.slice(1) as [string])
    : [url];
}

/** Joins `target` to `baseURL`, then applies `params` and `query`. Only a relative string is a template without `params`. */
export function buildURL(target: string, options: ResolvedOptions, isString: boolean): string {
  const { baseURL, params, query, querySerializer = toQueryString, pathSerializer = fillParams } = options;
  let [path, search = "", fragment = ""] = split(target.trim());
  const isAbsolute = path[0] !== "/" && ABSOLUTE.test(path);

  if (isAbsolute) {
    if (options.allowAbsoluteURLs === false) {
      throw new TypeError(`${withoutSecrets(path)} is refused by allowAbsoluteURLs: false`);
    }
  } else if (baseURL) {
    const [basePath, baseSearch] = split(`${baseURL}`.trim());
    path = joinPaths(basePath, path);
    search = joinQueries(baseSearch, search) ?? "";
  }

  if (((isString && !isAbsolute) || params) && (path.includes("/:") || path.includes("{") || path[0] === ":"))
    path = pathSerializer(path, Array.isArray(params) ? params : toQueryObject(params || {}, "params"));
  if (query) {
    const encoded = `${querySerializer(toQueryObject(query)) ?? ""}`;
    if (encoded.startsWith("[object ")) throw new TypeError("querySerializer must return a string");
    search = joinQueries(search, encoded.replace(/^\?/, "")) ?? "";
  }

  return path + (search && `?${search}`) + fragment;
}

function joinPaths(base: string, path: string): string {
  if (!path || (path[0] === "/" && path[1] !== "/" && path[1] !== "\\" && !base.endsWith("/")))
    return base + path;
  return `${base.replace(/\/+$/, "")}/${path.replace(/^[/\\]+/, "")}`;
}

function fillParams(template: string, params: object): string {
  let position = 0;

  return template.replace(PARAMETER, (_, slash = "", colonName, braceName) => {
    const name = colonName ?? braceName;
    const key = Array.isArray(params) ? position++ : name;
    const value = Object.hasOwn(params, key) ? Reflect.get(params, key) : undefined;

    return slash + checkSegment(encodeURIComponent(toText(value ?? "", `params.${name}`)), name, template);
  });
}

/** An empty or dot segment would send the request to another resource. */
export function checkSegment(text: string, name: string, template: string): string {
  if (/^\.{0,2}$/.test(text))
    throw new TypeError(`params.${name} of ${withoutSecrets(template)} is missing, empty, "." or ".."`);
  return text;
}

/** A URL without the parts that may hold a credential: user, password, query and fragment. */
export function withoutSecrets(url: string): string {
  return split(url)[0].replace(/\/\/[^/]*@/, "//");
}

/** Names a request in an error message, as `GET https://host/path`, with no query or password. */
export function describeRequest(request: { method: string; url: string }): string {
  return `${request.method} ${withoutSecrets(request.url)}`;
}

/** `/users` for `@post/users`. */
export function withoutMethod(url: string): string {
  return url[0] === "@" ? url.replace(METHOD_PREFIX, "") : url;
}
