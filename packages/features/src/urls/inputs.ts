import { type CallInput, type Config, mergeOptions, queryOf } from "@callapi/core";
import { settingsOf } from "@callapi/kit";

/** The options that a `Request` stands for. Its body is read anew for each attempt. */
function optionsOf(request: Request, config: Config): Config {
  const options = settingsOf(request);

  // What the `Request` has said of its own body is not true of another.
  if (config.body !== undefined) {
    const isMadeUp = /^multipart\/|;charset=UTF-8$/.test(request.headers.get("content-type") ?? "");
    options.headers = [...request.headers].filter(
      ([name]) => name !== "content-length" && !(isMadeUp && name === "content-type"),
    );
  }
  // Firefox has no `request.body`.
  if (request.body !== null && !/^(GET|HEAD)$/.test(request.method))
    options.body = () => request.clone().arrayBuffer();
  return options;
}

/** The client's options, with what the call's first argument says of them. */
export function withInput(clients: Config, config: Config, input: CallInput): Config {
  const url = (input as Request)?.url ?? `${input}`;
  let inherited = clients;

  if (typeof input !== "string") {
    if ((input as Request)?.url) inherited = mergeOptions(inherited, optionsOf(input as Request, config));
    else if (!(input as URL)?.href) throw new TypeError(`Expected a string, a URL or a Request, not ${url}`);
  }
  // A name in the call's own URL beats the same name in an inherited query.
  if (inherited.query && url.includes("?")) {
    const names = [...queryOf(url).keys()];
    inherited = mergeOptions(inherited, { query: Object.fromEntries(names.map((name) => [name, null])) });
  }
  return inherited;
}
