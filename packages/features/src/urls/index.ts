import type { CallApiPlugin } from "@callapi/core";
import { buildURL } from "./build";
import { withInput } from "./inputs";

export const inputs: CallApiPlugin = {
  id: "callapi:inputs",
  name: "Inputs",
  seams: (inner) => ({
    merge: (inherited, given, input) =>
      inner.merge(input ? withInput(inherited, given, ...input) : inherited, given, input),
  }),
};

export const urls: CallApiPlugin = {
  id: "callapi:urls",
  name: "URLs",
  brings: [inputs],
  seams: { url: buildURL },
};

/** A `Request` as the first argument, collections in a query, and names that replace those of the URL or of `baseURL`. */
export const urlsPlugin = (): typeof urls => urls;
