import { isPlainObject } from "@callapi/core";
import { encodeText } from "@callapi/kit";

type Text = string | null | undefined;

/** A secret, or a function that is asked for it before each attempt. An empty one sends nothing. */
export type AuthValue = Text | Promise<Text> | (() => Text | Promise<Text>);

/** The credential to send. A bare value is a bearer token. */
export type Auth =
  | AuthValue
  | { bearer: AuthValue }
  | { token: AuthValue }
  | { type: "Bearer" | "Token"; value: AuthValue }
  | { type: "Basic"; username: AuthValue; password?: AuthValue }
  | { type: "Custom"; prefix: AuthValue; value: AuthValue }
  | {
      type: "ApiKey";
      value: AuthValue;
      /** The header that carries the key. @default "X-API-Key" */
      header?: string;
      /** A query parameter to carry the key, in place of a header. */
      query?: string;
    };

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

/** The `auth` option in one spelling. */
export type Form = Partial<Record<"value" | "username" | "password" | "prefix", AuthValue>> &
  Partial<Record<"type" | "header" | "query", string>>;

const TYPES = ["Bearer", "Token", "Basic", "Custom", "ApiKey"];
const FORM_KEYS = /^(type|bearer|token|value|username|password|prefix|header|query)$/;
const SETTING_KEYS =
  /^(getToken|refresh(Token|Timeout)|shouldRefresh|token(Header|Prefix)|onRefreshError|lock|sessionKey)$/;

/** The fields that hold a part of the secret. */
export const SECRET_FIELDS = ["value", "username", "password"] as const;

/** It names keys and never values, which may be secret. */
function refuse(problem: string): never {
  throw new TypeError(
    `auth ${problem}. Give a token, or { type } with the fields of one of ${TYPES.join(", ")}`,
  );
}

export async function read(value: AuthValue): Promise<string> {
  const text = (await (typeof value === "function" ? value() : value)) ?? "";
  return Object(text) === text ? refuse("gave an object where a string belongs") : `${text || ""}`;
}

/**
 * What one client's or call's `auth` says, or nothing if it names no credential. One that has a secret and says of what type
 * stands alone. Any other changes some fields of the inherited one.
 */
export function toForm(auth: unknown, inherited: Form | undefined): { form: Form; own: Form } | undefined {
  if (auth === undefined || auth === true) return;
  if (!auth || typeof auth !== "object" || "then" in auth) {
    const form = { type: "Bearer", value: auth as AuthValue };
    return { form, own: form };
  }

  const keys = Object.keys(auth);
  if (!keys.some((key) => FORM_KEYS.test(key))) {
    if (keys.length ? keys.some((key) => SETTING_KEYS.test(key)) : isPlainObject(auth)) return;
    refuse(`has no known key${Array.isArray(auth) ? "" : ` among { ${keys.join(", ")} }`}`);
  }

  const { bearer, token, ...own } = auth as Form & { bearer?: AuthValue; token?: AuthValue };
  const isShort = "bearer" in auth || "token" in auth;
  const isPair = "username" in own || "password" in own;
  if ([bearer, token, own.value, own.username || own.password].filter(Boolean)[1])
    refuse(`mixes two forms: { ${keys.join(", ")} }`);
  if (isShort) own.value = bearer || token || own.value;

  const named = own.type ?? (isShort ? (token ? "Token" : "Bearer") : undefined);
  const meant = named ?? (isPair ? "Basic" : inherited?.type);
  const type = TYPES.find((each) => each.toLowerCase() === `${meant}`.replace(/[-_ ]/, "").toLowerCase());
  if (!type) refuse(named ? "has an unknown type" : "needs a type");
  if (type === "Basic" ? own.value : own.username || own.password)
    refuse(`of type ${type} cannot have { ${keys.join(", ")} }`);

  const base = type === inherited?.type ? { ...inherited } : {};
  const hasSecret = SECRET_FIELDS.some((field) => field in own);
  if (!hasSecret && !base.type)
    refuse(`of type ${type} needs ${type === "Basic" ? "a username" : "a value"}`);
  if (named && hasSecret) for (const field of SECRET_FIELDS) delete base[field];
  if (own.header) delete base.query;
  return { form: { ...base, ...own, type }, own };
}

async function encodeBasic({ username, password }: Form): Promise<string> {
  const pair = `${await read(username)}:${await read(password)}`;
  return pair === ":" ? "" : btoa(String.fromCharCode(...encodeText(pair)));
}

export function toCredential(form: Form): Credential {
  const { type, value, header, query, prefix } = form;
  if (type === "ApiKey") return { name: query ?? header ?? "X-API-Key", inQuery: !!query, secret: value };

  const secret = type === "Basic" ? () => encodeBasic(form) : value;
  return { name: "Authorization", scheme: type === "Custom" ? prefix : type, secret };
}
