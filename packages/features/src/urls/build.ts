import { type RequestContext, toQueryObject } from "@callapi/core";
import { fillParams, isAbsolute, joinPaths, splitURL, toQueryString, toText } from "@callapi/kit";

/** Joins two encoded queries. A name in `later` replaces that name in `earlier`; no pair is re-encoded. */
function joinQueries(earlier?: string, later?: string): string | undefined {
  if (!earlier || !later) return earlier || later;

  const replaced = new URLSearchParams(later);
  const kept = earlier
    .split("&")
    .filter((pair) => ![...new URLSearchParams(pair).keys()].some((name) => replaced.has(name)));
  return [...kept, later].join("&");
}

const fillWithText = (template: string, params: object) => fillParams(template, params, toText);

/** Joins `target` to `baseURL`, then applies `params` and `query`. Only a relative string is a template without `params`. */
export function buildURL({ options }: RequestContext, target: string, isText: boolean): string {
  const { baseURL, params, query, querySerializer = toQueryString, pathSerializer = fillWithText } = options;
  let [path, search, fragment = ""] = splitURL(target.trim());
  const isRelative = !isAbsolute(path, options);

  if (isRelative && baseURL) {
    const [basePath, baseSearch] = splitURL(`${baseURL}`.trim());
    path = joinPaths(basePath, path);
    search = joinQueries(baseSearch, search);
  }
  if (((isText && isRelative) || params) && /(^|\/):|\{/.test(path))
    path = pathSerializer(path, Array.isArray(params) ? params : toQueryObject(params || {}, "params"));
  if (query) {
    const encoded = `${querySerializer(toQueryObject(query)) ?? ""}`;
    if (encoded.startsWith("[object ")) throw new TypeError("querySerializer must return a string");
    search = joinQueries(search, encoded.replace(/^\?/, ""));
  }
  return path + (search ? `?${search}` : "") + fragment;
}
