// What every way of building a URL has in common.
import { type ResolvedOptions, withoutSecrets } from "@callapi/core";

const ABSOLUTE = /^([a-z][a-z\d+.-]*:\/\/|data:|blob:)/i;
/** `:id` counts only at the start of a segment, which rules out ports and `/jobs:cancel`. */
const PARAMETER = /(^|\/):([a-z_]\w*)|\{([\w.-]+)\}/gi;

/** The path, query and fragment of a URL. */
export function splitURL(url: string): [path: string, query?: string, fragment?: string] {
  return /^([^?#]*)\??([^#]*)(.*)/s.exec(url)?.slice(1) as [string];
}

/** Whether a path has an origin of its own. If so, it throws under `allowAbsoluteURLs: false`. */
export function isAbsolute(path: string, { allowAbsoluteURLs }: ResolvedOptions): boolean {
  if (path[0] === "/" || !ABSOLUTE.test(path)) return false;
  if (allowAbsoluteURLs === false)
    throw new TypeError(`${withoutSecrets(path)} is refused by allowAbsoluteURLs: false`);
  return true;
}

/** Joins with one slash, so that a path can never name another host. */
export function joinPaths(base: string, path: string): string {
  return path ? `${base.replace(/\/+$/, "")}/${path.replace(/^[/\\]+/, "")}` : base;
}

/** Fills `:name` and `{name}`, by name or in order, each as one segment. `toText` writes a value, which `option` names. */
export function fillParams(
  template: string,
  params: object,
  toText: (value: unknown, option: string) => string,
): string {
  let position = 0;

  return template.replace(PARAMETER, (_, slash = "", colonName, name = colonName) => {
    const key = Array.isArray(params) ? position++ : name;
    const value = Object.hasOwn(params, key) ? (params as Record<string, unknown>)[key] : "";

    return slash + checkSegment(encodeURIComponent(toText(value ?? "", `params.${name}`)), name, template);
  });
}

/** An empty or dot segment would send the request to another resource. */
export function checkSegment(text: string, name: string, template: string): string {
  if (/^\.{0,2}$/.test(text))
    throw new TypeError(`params.${name} of ${withoutSecrets(template)} is missing, empty, "." or ".."`);
  return text;
}
