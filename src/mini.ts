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
