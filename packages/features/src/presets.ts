// The entries are the kernel with one of two lists of features.

import {
  type CallApiPlugin,
  type ClientFactory,
  createFactory,
  type InferPluginExtraOptions,
  type Preset,
} from "@callapi/core";
import { bodies } from "./bodies";
import { checks } from "./checks";
import { controlFlow } from "./control-flow";
import { decoding } from "./decoding";
import { diagnostics } from "./diagnostics";
import { hosts } from "./hosts";
import { plainJobs } from "./plain/jobs";
import { type FeatureOptions, refusals } from "./plain/refusals";
import { uploads } from "./uploads";
import { inputs, urls } from "./urls";
import { validation } from "./validation";

const ALL: CallApiPlugin[] = [
  urls,
  bodies,
  decoding,
  validation,
  uploads,
  controlFlow,
  hosts,
  diagnostics,
  checks,
  inputs,
];
const PLAIN: CallApiPlugin[] = [plainJobs, refusals];

/** Stands among a mini client's built-ins, to type the options that need a feature. */
export type Bare = CallApiPlugin<unknown, unknown, FeatureOptions>;

/** `Bare`, less the options of the features among these built-ins. */
type BareBeside<Plugin> = CallApiPlugin<
  unknown,
  unknown,
  Omit<FeatureOptions, keyof InferPluginExtraOptions<Plugin[]>>
>;

/**
 * Makes a `createFetchClient` whose clients have built-in plugins, which a `plugins` function cannot drop.
 * `createPreset` runs once for each client, derived ones included.
 */
export function createClientFactory<Plugin extends CallApiPlugin = never, Methods = unknown>(
  createPreset: () => Preset<Plugin, Methods>,
): ClientFactory<Plugin, Methods> {
  return createFactory(ALL, createPreset);
}

/**
 * Makes a client with no plugin but those that it is given.
 *
 * @example
 * const api = createFetchClient({ baseURL: "https://api.example.com", plugins: [retryPlugin()] });
 * const { data, error } = await api("/users/:id", { params: { id: 1 } });
 */
export const createFetchClient: ClientFactory<never, unknown> = /* @__PURE__ */ createFactory(ALL);

/** `createClientFactory` for clients that have no feature but those that are listed. */
export function createMiniFactory<Plugin extends CallApiPlugin = never, Methods = unknown>(
  createPreset: () => Preset<Plugin, Methods>,
): ClientFactory<Plugin | BareBeside<Plugin>, Methods> {
  return createFactory<Plugin | BareBeside<Plugin>, Methods>(PLAIN, createPreset);
}

/**
 * Makes a client with no feature and no plugin but those that it is given.
 *
 * @example
 * const api = createFetchClient({ baseURL: "https://api.example.com", plugins: [validationPlugin()] });
 */
export const createMiniClient: ClientFactory<Bare, unknown> = /* @__PURE__ */ createFactory<Bare>(PLAIN);
