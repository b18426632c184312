import type { CallApiPlugin } from "@callapi/core";
import type { Feature } from "../feature";
import { buildURL } from "./build";
import { withInput } from "./inputs";

export const inputs: Feature = {
  id: "callapi:inputs",
  seams: (inner) => ({
    merge: (inherited, given, input) =>
      inner.merge(input ? withInput(inherited, given, ...input) : inherited, given, input),
  }),
};

export const urls: Feature = {
  id: "callapi:urls",
  seams: { url: buildURL },
};

/** A `Request` as the first argument, collections in a query, and names that replace those of the URL or of `baseURL`. */
export const urlsPlugin = (): CallApiPlugin => ({
  ...urls,
  name: "URLs",
  brings: [{ ...inputs, name: "Inputs" }],
});
