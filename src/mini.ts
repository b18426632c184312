/**
 * The smallest client, and the features to add to it one by one.
 *
 * @module callapi/mini
 */

import type {
  ClientTypes,
  CallApiClient as CoreClient,
  ClientWith as CoreClientWith,
  CallApiConfig as CoreConfig,
  DefaultTypes,
} from "@callapi/core";
import type { Bare } from "@callapi/features";

export {
  type Bare,
  bodiesPlugin,
  bodyWatchPlugin,
  checksPlugin,
  controlFlowPlugin,
  createMiniClient as createFetchClient,
  createMiniFactory as createClientFactory,
  decodingPlugin,
  diagnosticsPlugin,
  type FeatureOptions,
  hostsPlugin,
  type Needs,
  uploadsPlugin,
  urlsPlugin,
  validationPlugin,
} from "@callapi/features";
export * from "./common/exports";

/** A client with no feature. */
export type CallApiClient<Types extends ClientTypes = DefaultTypes<Bare, unknown>> = CoreClient<Types>;

/**
 * The type of a client, to write by hand. `Plugin` is a union of its features and plugins, and `Choices` has those of
 * `schema`, `resultMode`, `responseType` and `throwOnError` that it sets.
 */
export type ClientWith<Plugin = never, Choices = unknown> = CoreClientWith<Plugin, Choices, Bare>;

/** The options of a call that leaves the shape of its result to the client. `Plugin` is a union of plugins and features. */
export type CallApiConfig<Data = unknown, ErrorData = unknown, Plugin = never> = Omit<
  CoreConfig<Data, ErrorData, Plugin, Bare>,
  "schema" | "responseValidator"
>;
