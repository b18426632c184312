// `callapi/core`, as the project "mini" has it: the bare kernel, with only the features that the test file needs.
import * as mini from "callapi/mini";
import { expect } from "vitest";

/** No plugin needs a feature. These files use one themselves: a schema, a hand-made mock, or the cause in a message. */
const NEEDS = {
  "auth/identity": [mini.hostsPlugin, mini.decodingPlugin],
  "paginate/first-request": [mini.bodiesPlugin],
  "paginate/paginate": [mini.validationPlugin, mini.hostsPlugin, mini.decodingPlugin],
  "paginate/requests": [mini.validationPlugin],
  "rate-limit/answers": [mini.urlsPlugin],
  "redirects/redirects": [mini.diagnosticsPlugin],
  "retry/retry": [mini.validationPlugin],
  "shared/late-errors": [mini.validationPlugin, mini.diagnosticsPlugin],
  "stream/events": [mini.validationPlugin],
  "stream/stream": [mini.validationPlugin],
  "transform/transform": [mini.validationPlugin],
};

const [, file] = /([^/]+\/[^/]+)\.test\.ts$/.exec(expect.getState().testPath);
const features = (NEEDS[file] ?? []).map((factory) => factory());

export * from "../../src/core";

export function createClientFactory(createPreset) {
  return mini.createClientFactory(() => {
    const preset = createPreset();
    return { ...preset, plugins: [...features, ...preset.plugins] };
  });
}

export const createFetchClient = createClientFactory(() => ({ plugins: [] }));
export const callApi = createFetchClient();
