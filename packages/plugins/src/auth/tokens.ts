// Where `authPlugin`'s own `getToken` and `refreshToken` are given.
import { type CallApiPlugin, isPlainObject, type Level } from "@callapi/core";
import type { TokenChooser } from "./choice";
import type { Credential } from "./option";
import type { AuthSettings } from "./settings";

/** The `authPlugin` that handles a call. */
export interface TokenPlugin {
  plugin: CallApiPlugin;
  factory: AuthSettings;
  /** Where the token of a `getToken` goes. */
  place: Omit<Credential, "secret">;
}

/** A setting of `authPlugin` that this very client or call gives, under `auth` or by listing the plugin. */
export function givenAt<Name extends keyof AuthSettings>(
  { config, plugins }: Level,
  { plugin, factory }: TokenPlugin,
  name: Name,
): AuthSettings[Name] {
  const { auth } = config as { auth?: AuthSettings };
  return (isPlainObject(auth) && name in auth ? auth : plugins.includes(plugin) ? factory : {})[name];
}

export function tokenChooser(levels: readonly Level[], tokens: TokenPlugin): TokenChooser {
  return (level, choice) => {
    const secret = givenAt(levels[level] as Level, tokens, "getToken");
    if (secret || (secret === null && choice?.isFromPlugin))
      return {
        level,
        firstLevel: choice?.firstLevel ?? level,
        credential: { ...tokens.place, secret },
        isFromPlugin: true,
      };
  };
}
