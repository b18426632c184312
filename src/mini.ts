import type { CallApiConfig as CoreConfig } from "@callapi/core";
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

/** The options of a call that leaves the shape of its result to the client. `Plugin` is a union of plugins and features. */
export type CallApiConfig<Data = unknown, ErrorData = unknown, Plugin = never> = Omit<
  CoreConfig<Data, ErrorData, Plugin, Bare>,
  "schema" | "responseValidator"
>;
