export { bodiesPlugin } from "./bodies";
export { bodyWatchPlugin } from "./body-watch";
export { checksPlugin } from "./checks";
export { controlFlowPlugin } from "./control-flow";
export { decodingPlugin } from "./decoding";
export { diagnosticsPlugin } from "./diagnostics";
export { hostsPlugin } from "./hosts";
export type { FeatureOptions, Needs } from "./plain/refusals";
export {
  type Bare,
  createClientFactory,
  createFetchClient,
  createMiniClient,
  createMiniFactory,
} from "./presets";
export { uploadsPlugin } from "./uploads";
export { urlsPlugin } from "./urls";
export { validationPlugin } from "./validation";
export { type OpenAPISchema, openAPISchema } from "./validation/openapi";
export { defineSchema } from "./validation/routes";
