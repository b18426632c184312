import { encodeText, type RequestContext } from "@callapi/core";

type Text = string | null | undefined;

/** A secret, or a function that is asked for it before each attempt. An empty one sends nothing. */
export type AuthValue = Text | (() => Text | Promise<Text>);

/** The credential to send. A bare value is a bearer token. */
export type Auth =
  | AuthValue
  | { bearer: AuthValue }
  | { token: AuthValue }
  | { type: "Bearer" | "Token"; value: AuthValue }
  | { type: "Basic"; username: AuthValue; password?: AuthValue }
  | { type: "Custom"; prefix: AuthValue; value: AuthValue }
  | { type: "ApiKey"; value: AuthValue /** @default "X-API-Key" */; header?: string; query?: string };

/** The options of the built-in auth plugin. */
export interface AuthOptions {
  /** The credential to send. One set on the client goes only to `baseURL` and `credentialOrigins`. */
  auth?: Auth | false;
  /** Sends this call without the credential. @default false */
  skipAuth?: boolean;
}

/** Where a credential goes, and how to get it. */
export interface Credential {
  name: string;
  inQuery?: boolean;
  /** What stands before the secret, such as `Bearer`. */
  scheme?: AuthValue;
  secret: AuthValue;
}

type Fields = Partial<Record<"bearer" | "token" | "value" | "username" | "password" | "prefix", AuthValue>> &
  Partial<Record<"type" | "header" | "query", string>>;

export async function read(value: AuthValue): Promise<string> {
  return (typeof value === "function" ? await value() : value) ?? "";
}

async function encodeBasic({ username, password }: Fields): Promise<string> {
  const pair = `${await read(username)}:${await read(password)}`;
  return pair === ":" ? "" : btoa(String.fromCharCode(...encodeText(pair)));
}

/** The credential that the `auth` option describes, unless that option is another plugin's. */
export function credentialOf(context: RequestContext<AuthOptions>): Credential | undefined {
  const { options, config, baseConfig } = context;
  const name = "Authorization";
  let auth = options.auth;

  if (!auth || context.isDeclared("auth")) return;
  if (typeof auth !== "object") return { name, scheme: "Bearer", secret: auth };

  // Options merge by key, which can mix two forms. The one given last is the one meant.
  const keys = Object.keys(auth);
  if (
    [/^(type|bearer|token)$/, /^(header|query)$/].some((rivals) => keys.filter((key) => rivals.test(key))[1])
  ) {
    auth = config.auth ?? baseConfig.auth;
  }

  const fields = Object(auth) as Fields;
  const { type, value, bearer, token, header = "X-API-Key", query } = fields;

  if (type === "ApiKey") return { name: query ?? header, inQuery: !!query, secret: value };
  if (type === "Basic") return { name, scheme: type, secret: () => encodeBasic(fields) };
  if (type === "Custom") return { name, scheme: fields.prefix, secret: value };
  if (type === "Bearer" || type === "Token") return { name, scheme: type, secret: value };
  if (!type && (bearer || token))
    return { name, scheme: bearer ? "Bearer" : "Token", secret: bearer || token };
}
