import type { CallApiPlugin, Preset } from "@callapi/core";
import { builtInAuth } from "./auth/built-in";
import type { AuthOptions } from "./auth/option";
import { builtInDedupe, type DedupeOptions } from "./dedupe";
import { builtInProgress, type ProgressOptions } from "./progress";
import { builtInRetry } from "./retry/built-in";
import type { RetryOptions } from "./retry/options";

/** The options of the four built-in plugins. */
export interface BuiltInOptions extends AuthOptions, RetryOptions, DedupeOptions, ProgressOptions {}

/** The methods that the built-in plugins give a client. */
export interface BuiltInMethods {
  /**
   * Aborts this client's calls to `url`, as it was given or in full, and returns how many there were.
   * Only calls with a `dedupeStrategy` are tracked, so this throws on a client that has none.
   */
  cancel(url: string | URL): number;
}

/** The plugins and methods of one client from the `callapi` entry. */
export function createBuiltIns(): Preset<CallApiPlugin<BuiltInOptions>, BuiltInMethods> {
  const dedupe = builtInDedupe();

  return {
    plugins: [builtInAuth, builtInRetry, dedupe, builtInProgress] as CallApiPlugin<BuiltInOptions>[],
    methods: (current) => ({
      cancel(url) {
        const { plugins, options } = current();
        // A `dedupePlugin()` in the list has taken the built-in's place.
        const active = (plugins.find(({ id }) => id === dedupe.id) ?? dedupe) as typeof dedupe;

        if (options && !active.isTracking(options as DedupeOptions)) {
          throw new TypeError('cancel() needs tracked calls: set dedupeStrategy to "cancel" or "defer"');
        }
        return active.cancel(url);
      },
    }),
  };
}
