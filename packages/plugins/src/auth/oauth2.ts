import type { FetchInit } from "@callapi/core";
import { createFetchClient } from "@callapi/features";
import { checkChoice, checkNumbers, checkTypes } from "@callapi/kit";
import { warnOfUnknown } from "../shared/spelling";

/** The settings of `oauth2ClientCredentials`. */
export interface OAuth2Settings {
  /** The server's token endpoint. A redirect from it is an error. */
  tokenURL: string | URL;
  /** The client's id at that server. */
  clientId: string;
  /** The client's secret. */
  clientSecret: string;
  /** The scopes to ask for. A list is joined with spaces. @default none is sent */
  scope?: string | readonly string[];
  /** More fields for the token request, such as `audience` or `resource`. */
  params?: Record<string, string>;
  /** Where the client's id and secret go: in a Basic header or in the body. @default "basic" */
  authMethod?: "basic" | "body";
  /** Milliseconds before expiry at which a token is renewed; at most half its life. @default 30000 */
  renewBefore?: number;
  /** Milliseconds for a token request. @default 10000 */
  timeout?: number;
  /** Sends the token request. @default globalThis.fetch */
  customFetchImpl?: (url: string, init: FetchInit) => Response | Promise<Response>;
}

/** The token functions that `authPlugin` takes. */
export interface TokenSource {
  /** Gives the current access token, and asks for a new one when it is due. */
  getToken(): Promise<string>;
  /** Asks for a new access token, after the API has refused the current one. */
  refreshToken(): Promise<string>;
}

interface Grant {
  token: string;
  renewAt: number;
  expiresAt: number;
}

/** Types that need a proof with each request. Servers have many other names for a plain bearer token. */
const NOT_BEARER = /^(mac|d?pop|hotk.*|n_a)$/i;

/** RFC 6749 §2.3.1 form-encodes the id and the secret before they are joined. */
const formEncode = (text: string) => new URLSearchParams({ "": text }).toString().slice(1);

async function requestGrant(settings: OAuth2Settings): Promise<Grant> {
  const {
    tokenURL,
    clientId,
    clientSecret,
    scope,
    params,
    renewBefore = 30_000,
    timeout = 10_000,
    customFetchImpl,
  } = settings;
  const inBody = settings.authMethod === "body";
  const requestedAt = Date.now();

  const { data, error } = await createFetchClient().post(tokenURL, {
    headers: {
      Accept: "application/json",
      "Content-Type": "application/x-www-form-urlencoded",
      Authorization: inBody
        ? undefined
        : `Basic ${btoa(`${formEncode(clientId)}:${formEncode(clientSecret)}`)}`,
    },
    body: {
      grant_type: "client_credentials",
      scope: [scope].flat().join(" ") || undefined,
      ...params,
      ...(inBody && { client_id: clientId, client_secret: clientSecret }),
    },
    // A redirect would carry the secret along.
    redirect: "error",
    timeout,
    customFetchImpl,
  });

  const {
    access_token: token,
    expires_in: seconds,
    token_type: type,
    error: code,
    error_description: description,
  } = Object(data ?? error?.errorData);
  if (error || !token || typeof token !== "string") {
    const details = [error?.message ?? "it sent no access_token", code, description]
      .filter(Boolean)
      .map((part) => (typeof part === "object" ? JSON.stringify(part) : part))
      .join(": ");
    throw new Error(`The OAuth 2 server gave no token: ${details.replaceAll(clientSecret, "REDACTED")}`);
  }

  if (NOT_BEARER.test(type))
    throw new Error(`The OAuth 2 server gave a token of type ${type}, which cannot be sent as Bearer`);

  const life = Number(seconds) > 0 ? Number(seconds) * 1000 : Infinity;
  return {
    token,
    expiresAt: requestedAt + life,
    renewAt: requestedAt + life - Math.min(renewBefore, life / 2),
  };
}

/**
 * Token functions for the OAuth 2 client credentials grant (RFC 6749 §4.4). A token is renewed before it expires.
 *
 * @example
 * authPlugin(oauth2ClientCredentials({ tokenURL, clientId, clientSecret, scope: "read" }));
 */
export function oauth2ClientCredentials(settings: OAuth2Settings): TokenSource {
  for (const name of ["tokenURL", "clientId", "clientSecret"] as const) {
    if (!settings[name]) throw new TypeError(`oauth2ClientCredentials needs ${name}`);
  }
  checkNumbers(settings, ["renewBefore", "timeout"]);
  checkTypes(settings, { scope: "string or array", params: "object", customFetchImpl: "function" });
  warnOfUnknown(
    settings,
    [
      "tokenURL",
      "clientId",
      "clientSecret",
      "scope",
      "params",
      "authMethod",
      "renewBefore",
      "timeout",
      "customFetchImpl",
    ],
    "oauth2ClientCredentials",
  );
  checkChoice("authMethod", settings.authMethod, ["basic", "body"]);

  let grant: Grant | undefined;
  let pending: Promise<string> | undefined;

  async function renew(): Promise<string> {
    try {
      grant = await requestGrant(settings);
      return grant.token;
    } finally {
      pending = undefined;
    }
  }

  function refreshToken(): Promise<string> {
    pending ??= renew();
    return pending;
  }

  async function getToken(): Promise<string> {
    if (grant && Date.now() < grant.renewAt) return grant.token;

    return refreshToken().catch((error) => {
      // An early renewal may fail: the token is still good.
      if (grant && Date.now() < grant.expiresAt) return grant.token;
      throw error;
    });
  }

  return { getToken, refreshToken };
}
