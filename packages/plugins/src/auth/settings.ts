import type { ErrorContext, RequestContext } from "@callapi/core";
import { checkNumbers, checkTypes } from "@callapi/kit";
import { checkFunctions } from "../shared/settings";
import type { TokenRefreshError } from "./error";
import type { AuthLock } from "./lock";
import type { Auth, AuthOptions } from "./option";

type Token = string | null | undefined;

/** The settings of `authPlugin`. */
export interface AuthSettings {
  /** The current token, asked for before each attempt. @default the credential in the `auth` option */
  getToken?: () => Token | Promise<Token>;
  /** Gets a new token, and returns it or stores it for `getToken`. A call through this client needs `skipAuth`. */
  refreshToken?: (context: { signal: AbortSignal }) => Token | void | Promise<Token | void>;
  /** Names the user of a call, which keeps refreshes, locks and returned tokens apart. @default one user */
  sessionKey?: (context: RequestContext) => string | undefined;
  /** Whether a failed response calls for a refresh. @default status 401 */
  shouldRefresh?: (context: ErrorContext & { response: Response }) => boolean | Promise<boolean>;
  /** The header that carries the token. @default "Authorization" */
  tokenHeader?: string;
  /** What stands before the token. @default "Bearer" in `Authorization`, and nothing in any other header */
  tokenPrefix?: string;
  /** Hears of each failed refresh, once. */
  onRefreshError?: (error: TokenRefreshError) => void;
  /** Milliseconds for a refresh, the wait for the lock included. @default 10000 */
  refreshTimeout?: number;
  /** Keeps refreshes from overlapping. @default Web Locks where they exist, else a lock in this process */
  lock?: AuthLock;
}

/** The options of `authPlugin`. */
export interface AuthPluginOptions extends Omit<AuthOptions, "auth"> {
  /** A credential, or settings over those of the factory, or `false` to send none. */
  auth?: Auth | AuthSettings | false;
}

export function checkAuthSettings(settings: AuthSettings, prefix: string): void {
  checkNumbers(settings, ["refreshTimeout"], prefix, 1);
  checkTypes(settings, { tokenHeader: "string", tokenPrefix: "string" }, prefix);
  checkFunctions(
    settings,
    ["getToken", "refreshToken", "shouldRefresh", "onRefreshError", "lock", "sessionKey"],
    prefix,
  );
}
