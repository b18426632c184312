// What every way of building a URL has in common.
import { type ResolvedOptions, withoutSecrets } from "@callapi/core";

const ABSOLUTE = /^([a-z][a-z\d+.-]*:\/\/|data:|blob:)/i;
/** `:id` counts only at the start of a segment, which rules out ports and `/jobs:cancel`. */
const PARAMETER = /(^|\/):([a-z_]\w*)|\{([\w.-]+)\}/i;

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
  // Each parameter adds its three groups and the text after it. `replace` with a function is far slower.
  const parts = template.split(PARAMETER);
  let path = parts[0] as string;

  for (let index = 1; index < parts.length; index += 4) {
    const name = (parts[index + 1] ?? parts[index + 2]) as string;
    const key = Array.isArray(params) ? index >> 2 : name;
    const value = Object.hasOwn(params, key) ? (params as Record<string, unknown>)[key] : "";

    path +=
      (parts[index] ?? "") +
      checkSegment(encodeURIComponent(toText(value ?? "", `params.${name}`)), name, template) +
      parts[index + 3];
  }
  return path;
}

/** An empty or dot segment would send the request to another resource. */
export function checkSegment(text: string, name: string, template: string): string {
  if (/^\.{0,2}$/.test(text))
    throw new TypeError(`params.${name} of ${withoutSecrets(template)} is missing, empty, "." or ".."`);
  return text;
}
