// Masks the credentials that a name or a place gives away, and learns them, so that their echoes can be masked too.
// It edits text in place, so all else in a body stays as it was sent, and a body may be cut short.
import {
  type Exchange,
  headerOf,
  type RecordedRequest,
  type Rewrite,
  rewriteExchange,
  type ScrubPlace,
  toBody,
} from "./messages";
import { hasModelTokens, isModelToken, isValidationMessage, type NameTests } from "./names";
import { ENTITIES, MASKED_NUMBER, MIN_LENGTH, REDACTED, type Secrets } from "./secrets";

/** What is known of one call's credentials. */
export interface Knowledge extends NameTests {
  secrets: Secrets;
  /** The values of its secret path parameters. */
  pathSecrets: readonly string[];
}

interface Masker extends Knowledge {
  /** Learns a value and gives its placeholder. */
  hide(value: string): string;
  isTokenRequest: boolean;
  isResponse: boolean;
  /** Whether a field of JSON is plainly no credential, whatever its name. */
  isProse(name: string, value: string, parent: string | undefined): boolean;
}

const JWT = /\beyJ[\w-]{8,}(?:\.[\w-]*){2}(?:(?:\.[\w-]+){2})?/g;
const USER_INFO = /(:\/\/)([^\s/?#"'<>]{1,500})@/g;
/** In any text. JSON may write `&` as `\u0026` and `/` as `\/`. */
const URL_PARAMETER =
  /([?&#](?:amp;)?|\\u0026|;(?=jsessionid))([\w.%[\]-]{1,100})=((?:[^\s?&#"'<>\\]|\\\/)+)/gi;
const PARAMETER = /(^|[?&#]|;(?=jsessionid))([^?&#=;]+)=([^&#]*)/gi;
const JSON_TOKEN = /"([^"\\\n]*(?:\\.[^"\\\n]*)*)("\s*:|"|$)|-?\d[\d.eE+-]*|[[\]{}]/g;
const FORM_PART = /(; name="([^"\r\n]*)"[^\r\n]*\r\n(?:[^\r\n]+\r\n)*\r\n)(.*?)(?=\r\n--|$)/gs;
const XML_ELEMENT = /(<(?:[\w.-]+:)?([\w.-]+)(?:\s[^<>]*)?>)([^<>]+)(?=<\/(?:[\w.-]+:)?\2>)/g;
const HTML_FIELD = /<(?:input|meta)\s[^<>]*>/gi;

function decode(text: string, plusIsSpace = true): string {
  try {
    return decodeURIComponent(plusIsSpace ? text.replaceAll("+", " ") : text);
  } catch {
    return text;
  }
}

function unescapeMarkup(text: string): string {
  return text.replace(/&(?:#(\d{1,5})|#x([\da-f]{1,4})|(\w+));/gi, (entity, decimal, hex, name) =>
    name
      ? (Object.keys(ENTITIES).find((character) => ENTITIES[character] === name) ?? entity)
      : String.fromCharCode(Number(decimal ?? `0x${hex}`)),
  );
}

function parseString(source: string): string {
  try {
    return JSON.parse(`"${source}"`);
  } catch {
    return source;
  }
}

/** A user's name is the credential only where the password is missing or a filler, as with an API key. */
function learnPair(pair: string, { secrets }: Masker): void {
  const [user = "", ...rest] = pair.split(":");
  const password = rest.join(":");
  const value = password.length < MIN_LENGTH && user.length >= 2 * MIN_LENGTH ? user : password || user;

  for (const each of [pair, decode(pair, false), value, decode(value), decode(value, false)])
    secrets.learn(each);
}

function maskParameters(text: string, pattern: RegExp, masker: Masker, depth = 2): string {
  return text.replace(pattern, (pair, start: string, name: string, raw: string) => {
    const value = decode(raw.replaceAll("\\/", "/"));
    const isSecret =
      (masker.isTokenRequest && name === "code") || masker.isSecretParameter(decode(name), value);

    if (value && isSecret) {
      const placeholder = masker.hide(value);
      // A server may have left a plus unencoded.
      masker.secrets.learn(decode(raw, false));
      return `${start}${name}=${placeholder}`;
    }
    // A value may be a URL or JSON with credentials of its own, as in `?next=…`.
    const masked = depth && /[?"@]/.test(value) ? maskText(value, masker, depth - 1) : value;
    return masked === value ? pair : `${start}${name}=${encodeURIComponent(masked)}`;
  });
}

function maskUserInfo(text: string, masker: Masker): string {
  return text.replace(USER_INFO, (_, start: string, pair: string) => {
    learnPair(pair, masker);
    return `${start}${REDACTED}@`;
  });
}

/** For JSON, for a series of JSON texts, and for JSON inside another text. */
function maskJSON(text: string, masker: Masker, depth: number): string {
  /** For each open object or array, the name under which it stands. */
  const open: { name: string; isList: boolean }[] = [];
  let key = "";

  return text.replace(JSON_TOKEN, (token, source: string | undefined, end: string | undefined) => {
    if (end?.endsWith(":")) {
      key = parseString(source as string);
      return token;
    }

    const list = open.at(-1)?.isList ? open.at(-1) : undefined;
    const name = list?.name ?? key;
    key = "";
    if (token === "{" || token === "[") open.push({ name, isList: token === "[" });
    if (token === "}" || token === "]") open.pop();
    if (/^[[\]{}]/.test(token)) return token;

    const value = source === undefined ? token : parseString(source);
    const isSecret =
      (masker.isTokenRequest && name === "code") ||
      (name && masker.isSecretField(name, value, list ? "" : open.at(-1)?.name));
    if (value && isSecret && !masker.isProse(name, value, open.at(list ? -2 : -1)?.name)) {
      const placeholder = masker.hide(value);
      return source === undefined && masker.isResponse ? MASKED_NUMBER : `"${placeholder}${end ?? '"'}`;
    }

    const masked = depth && /^\s*[[{]/.test(value) ? maskJSON(value, masker, depth - 1) : value;
    return masked === value ? token : JSON.stringify(masked);
  });
}

function maskMarkup(text: string, masker: Masker): string {
  const hideField = (name: string, value: string) =>
    value.trim() && masker.isSecretField(name, value) ? masker.hide(unescapeMarkup(value.trim())) : value;

  return text
    .replace(XML_ELEMENT, (_, start, name, value) => start + hideField(name, value))
    .replace(HTML_FIELD, (tag) => {
      const name = /\sname=["']([^"']*)/.exec(tag)?.[1] ?? "";
      return tag.replace(
        /(\s(?:value|content)=["'])([^"']*)/,
        (_, start, value) => start + hideField(name, value),
      );
    });
}

function maskText(text: string, masker: Masker, depth = 2): string {
  const fields = maskJSON(maskMarkup(text, masker), masker, depth);
  return maskParameters(maskUserInfo(fields, masker), URL_PARAMETER, masker, depth);
}

function maskBody(text: string, masker: Masker): string {
  if (/^[\w.%[\]+-]+=\S*\s*$/.test(text)) return maskParameters(text, PARAMETER, masker);

  const parts = text.replace(FORM_PART, (part, start: string, name: string, value: string) =>
    value && masker.isSecretField(name, value) ? start + masker.hide(value) : part,
  );
  return maskText(parts, masker);
}

function maskURL(url: string, masker: Masker): string {
  const [, origin = "", path = "", rest = ""] =
    /^((?:\w+:)?\/\/[^/?#]*)?([^?#;]*)(.*)/s.exec(maskUserInfo(url, masker)) ?? [];
  const hidePart = (segment: string) => {
    const plain = decode(segment, false);
    const value = masker.pathSecrets.find((each) =>
      each.length < MIN_LENGTH ? plain === each : plain.includes(each),
    );
    return value ? encodeURI(plain.replaceAll(value, masker.hide(value))) : segment;
  };
  return origin + path.replace(/[^/]+/g, hidePart) + maskParameters(rest, PARAMETER, masker);
}

/** Every cookie is masked. One that is a plain word, as in `theme=default`, is not looked for elsewhere. */
function maskCookie(pair: string, masker: Masker, side: ScrubPlace["side"]): string {
  const [, start = "", quoted = ""] = /^([^=]*=|\s*)(.*)$/s.exec(pair) ?? [];
  const value = quoted.trim().replace(/^"(.*)"$/s, "$1");
  if (!value) return pair;

  const isWord = /^[a-z]{1,11}$/i.test(value) && !masker.isSecretParameter(start.slice(0, -1).trim(), value);
  if (value === "deleted" || isWord)
    return start + (side === "request" ? REDACTED : masker.secrets.placeholderOf(value));
  masker.secrets.learn(decode(value, false));
  return start + masker.hide(value);
}

function maskHeader(value: string, { side, name = "" }: ScrubPlace, masker: Masker): string {
  if (name === "cookie") return value.replace(/[^;]+/g, (pair) => maskCookie(pair, masker, side));
  if (name === "set-cookie") return value.replace(/^[^;]+/, (pair) => maskCookie(pair, masker, side));
  if (/^((content-)?location|referer)$/.test(name)) return maskURL(value, masker);

  const isSecret = side === "request" ? masker.isSecretParameter : masker.isSecretField;
  if (!value || !isSecret(name, value)) return maskText(value, masker);

  const [, scheme = "", credential = value] = /^([a-z][\w-]{1,19} +)(\S.*)$/is.exec(value) ?? [];
  if (/^basic /i.test(scheme) && /^[\w+/]+=*$/.test(credential)) {
    try {
      learnPair(toBody([Uint8Array.from(atob(credential), (byte) => byte.charCodeAt(0))]).text, masker);
    } catch {}
  }
  // As in `Token token="…"` and `OAuth oauth_token="…"`.
  for (const [, field = "", part = ""] of credential.matchAll(/([\w-]+)="?([^\s",=][^\s",]*)/g))
    if (masker.isSecretParameter(field, part)) masker.secrets.learn(part);

  masker.secrets.learn(credential);
  const keepsScheme = name.endsWith("authorization") || /^(bearer|basic|token) /i.test(scheme);
  return keepsScheme ? scheme + masker.hide(credential) : masker.hide(value);
}

function byName(knowledge: Knowledge, request: RecordedRequest): Rewrite {
  const { secrets } = knowledge;

  return (text, place, isBinary) => {
    const isRequest = place.side === "request";
    const isFromModel = !isBinary && hasModelTokens(text);
    const masker: Masker = {
      ...knowledge,
      isTokenRequest: isRequest && request.body.text.includes("grant_type"),
      isResponse: !isRequest,
      isProse: (name, value, parent) =>
        !isRequest &&
        !knowledge.isNamedSecret(name) &&
        (isValidationMessage(value, parent) || (isFromModel && isModelToken(name, value))),
      hide(value) {
        secrets.learn(value);
        return isRequest ? REDACTED : secrets.placeholderOf(value);
      },
    };

    for (const [token] of text.matchAll(JWT)) secrets.learn(token);
    if (isBinary) return text;
    if (place.where === "url") return maskURL(text, masker);
    if (place.where === "header") return maskHeader(text, place, masker);

    // A token may be the whole of a response.
    const [, bare] = /^"?((?=.*\d)[\w.~+/-]{12,}=*)"?\s*$/.exec(text) ?? [];
    const isIssued = !isRequest && /(token|refresh|log-?in|sign-?in)\/?(\?|$)/i.test(request.url);
    return bare && isIssued ? text.replace(bare, masker.hide(bare)) : maskBody(text, masker);
  };
}

export function maskByName(exchange: Exchange, knowledge: Knowledge): Exchange {
  for (const value of knowledge.pathSecrets) knowledge.secrets.learn(value);
  const masked = rewriteExchange(exchange, byName(knowledge, exchange.request));
  const { response } = exchange;

  // The validator of a body that holds a credential is often a hash of it.
  if (response && masked.response?.body.text !== response.body.text)
    knowledge.secrets.learn(/"(.{16,})"/.exec(headerOf(response, "etag") ?? "")?.[1] ?? "");
  return masked;
}
