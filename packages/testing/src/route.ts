const KEY = /^(?:@([a-z]+)(?=\/)|([a-z]+) +)?(.*)$/is;

/** The parameters of `path` under a route's key, or nothing if the route is not for this request. */
export function matchRoute(key: string, method: string, path: string): Record<string, string> | undefined {
  const [, prefixed, spaced, template = ""] = KEY.exec(key) ?? [];
  if ((prefixed ?? spaced ?? method).toUpperCase() !== method) return;

  const names: string[] = [];
  const pattern = template.replace(
    /(?<=\/):([a-z_]\w*)|\{([\w.-]+)\}|[^\w/]/gi,
    (text, colonName, braceName) => {
      if (text === "*") return ".*";
      if (!colonName && !braceName) return `\\${text}`;
      names.push(colonName ?? braceName);
      return "([^/]+)";
    },
  );

  const values = new RegExp(`^${pattern}$`).exec(path)?.slice(1);
  return (
    values && Object.fromEntries(values.map((value, index) => [names[index], decodeURIComponent(value)]))
  );
}
