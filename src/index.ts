/**
 * The client with auth, retry, dedupe and progress built in. Start at {@link createFetchClient}.
 * The options of every client and call are in {@link supporting.SharedOptions | SharedOptions},
 * {@link supporting.InputOptions | InputOptions}, {@link supporting.Choices | Choices}, {@link Hooks} and
 * {@link BuiltInOptions}.
 *
 * @module callapi
 */

import type {
  CallApiPlugin,
  ClientFactory,
  ClientTypes,
  CallApiClient as CoreClient,
  ClientWith as CoreClientWith,
  CallApiConfig as CoreConfig,
  DefaultTypes,
} from "@callapi/core";
import { createClientFactory } from "@callapi/features";
import { type BuiltInMethods, type BuiltInOptions, createBuiltIns } from "@callapi/plugins/built-ins";

export { createClientFactory } from "@callapi/features";
export type {
  Auth,
  AuthOptions,
  AuthValue,
  DedupeOptions,
  DedupeStrategy,
  ProgressContext,
  ProgressEvent,
  ProgressOptions,
  RetryOptions,
} from "@callapi/plugins";
export * from "./common/exports";
export type { BuiltInMethods, BuiltInOptions };

type BuiltIn = CallApiPlugin<BuiltInOptions>;

/** A client with the built-in plugins. */
export type CallApiClient<Types extends ClientTypes = DefaultTypes<BuiltIn, BuiltInMethods>> =
  CoreClient<Types>;

/**
 * The type of a client, to write by hand. `Plugin` is a union of its plugins, and `Choices` has those of `schema`,
 * `resultMode`, `responseType` and `throwOnError` that it sets.
 */
export type ClientWith<Plugin = never, Choices = unknown> = CoreClientWith<
  Plugin,
  Choices,
  BuiltIn,
  BuiltInMethods
>;

/** The options of a call that leaves the shape of its result to the client. `Plugin` is a union of plugins. */
export type CallApiConfig<Data = unknown, ErrorData = unknown, Plugin = never> = CoreConfig<
  Data,
  ErrorData,
  Plugin,
  BuiltIn
>;

/**
 * Makes a client. Auth, retry, dedupe and progress are built in, and sleep until one of their options is set.
 *
 * @example
 * const api = createFetchClient({ baseURL: "https://api.example.com", auth: token, retryAttempts: 2 });
 * const { data, error } = await api<User>("/users/:id", { params: { id: 1 } });
 */
export const createFetchClient: ClientFactory<BuiltIn, BuiltInMethods> =
  /* @__PURE__ */ createClientFactory(createBuiltIns);

/** A ready client with no options. */
export const callApi: CallApiClient = /* @__PURE__ */ createFetchClient();
