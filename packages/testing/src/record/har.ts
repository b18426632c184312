// HTTP Archive 1.2. A field whose name starts with an underscore is a custom one, as the format allows.
import { recoded } from "./codings";
import { builtIn } from "./host";
import {
  type Body,
  bytesOf,
  EMPTY,
  type Ending,
  type Exchange,
  type Header,
  headerOf,
  type Message,
  type RecordedRequest,
  type RecordedResponse,
  toBody,
  typeOf,
} from "./messages";
import { RECORDED_AT } from "./stable";

interface Pair {
  name: string;
  value?: string;
}

interface Content {
  mimeType?: string;
  size?: number;
  text?: string;
  encoding?: string;
  /** `postData` has no `encoding`. */
  _encoding?: string;
  params?: Pair[];
}

interface Entry {
  startedDateTime: string;
  request: { method: string; url: string; headers?: Pair[]; postData?: Content; bodySize?: number };
  response: {
    status: number;
    statusText?: string;
    headers?: Pair[];
    content?: Content;
    _finalURL?: string;
    /** What Chromium and Playwright say of a request that has failed. */
    _error?: string | null;
    _failureText?: string;
  };
  _ending?: Ending;
  _overtakenBy?: number;
}

/** An exchange as it is read from a file. */
export interface Stored extends Exchange {
  startedAt: number;
  /** The tool that saved it has left the response's body out. */
  lacksBody: boolean;
  mimeType: string | undefined;
}

const CREATOR = "callapi";
/** fetch does not tell which version it has spoken. */
const HTTP_VERSION = "HTTP/1.1";

const toPairs = (pairs: Iterable<Header>) => Array.from(pairs, ([name, value]) => ({ name, value }));

/** fetch leaves characters such as `[` and `|` as they are, which RFC 3986 does not allow. */
function toURI(url: string): string {
  return url.replace(/(?<=\/\/[^/]*\/).*/s, (rest) =>
    rest.replace(/[^\w.~!$&'()*+,;=:@/?%-]|%(?![\da-f]{2})/giu, encodeURIComponent),
  );
}

function toCookie(text: string): Pair {
  const [, name = "", value = ""] = /^\s*(?:([^=;]*)=)?([^;]*)/.exec(text) ?? [];
  return { name, value };
}

/** A HAR's text is UTF-8, so other characters in another charset are stored as bytes. */
function hasOtherCharset(message: Message): boolean {
  return /charset="?(?!utf-?8)\w/i.test(typeOf(message)) && /[^\0-\x7f]/.test(message.body.text);
}

function toContent(message: Message, field: "encoding" | "_encoding"): Content {
  const { body } = message;
  const mimeType = typeOf(message);
  return body.isBinary || hasOtherCharset(message)
    ? { mimeType, text: bytesOf(body).toString("base64"), [field]: "base64" }
    : { mimeType, text: body.text };
}

export function toEntry({ request: sent, response, ending, overtakenBy }: Exchange): object {
  const request = recoded(sent);
  const answer = response ? recoded(response) : { status: 0, statusText: "", headers: [], body: EMPTY };

  return {
    startedDateTime: new Date(RECORDED_AT).toISOString(),
    time: 0,
    request: {
      method: request.method,
      url: toURI(request.url),
      httpVersion: HTTP_VERSION,
      cookies: headerOf(request, "cookie")?.split(";").map(toCookie) ?? [],
      headers: toPairs(request.headers),
      queryString: toPairs(new URLSearchParams(request.url.replace(/^[^?]*/, ""))),
      ...(request.body.text && { postData: toContent(request, "_encoding") }),
      headersSize: -1,
      bodySize: request.isBodyUnknown ? -1 : bytesOf(request.body).length,
    },
    response: {
      status: answer.status,
      statusText: answer.statusText,
      httpVersion: HTTP_VERSION,
      cookies: answer.headers.flatMap(([name, value]) => (name === "set-cookie" ? toCookie(value) : [])),
      headers: toPairs(answer.headers),
      content: { size: bytesOf(answer.body).length, ...toContent(answer, "encoding") },
      redirectURL: headerOf(answer, "location") ?? "",
      headersSize: -1,
      bodySize: -1,
      _finalURL: response?.finalURL,
    },
    cache: {},
    timings: { send: 0, wait: 0, receive: 0 },
    _ending: ending,
    _overtakenBy: overtakenBy || undefined,
  };
}

/** An entry's lines, indented for their place in the file. */
export const printEntry = (entry: object): string =>
  JSON.stringify(entry, null, 2).replaceAll("\n", "\n      ");

export function printLog(entries: readonly string[]): string {
  // The version is that of the custom fields, so that a new release changes no file.
  const log = { version: "1.2", creator: { name: CREATOR, version: "1" }, entries: [null] };
  const [start, end] = JSON.stringify({ log }, null, 2).split("null");
  return `${start}${entries.join(",\n      ")}${end}\n`;
}

/** Browsers list HTTP/2's pseudo-headers, and join the values of a repeated header with line breaks. */
function readHeaders(pairs: Pair[] = []): Header[] {
  return pairs
    .filter(({ name }) => !name.startsWith(":"))
    .flatMap(({ name, value = "" }) => value.split("\n").map((each): Header => [name.toLowerCase(), each]));
}

function readBody({ text = "", encoding, _encoding }: Content = {}): Body {
  return toBody([
    builtIn("node:buffer").Buffer.from(text, (encoding ?? _encoding) === "base64" ? "base64" : "utf8"),
  ]);
}

function readRequest(
  { method, url, headers, postData, bodySize }: Entry["request"],
  isOurs: boolean,
): RecordedRequest {
  const request = {
    method: method.toUpperCase(),
    url: url.replace(/#.*/s, ""),
    headers: readHeaders(headers),
    body: readBody(postData),
  };
  if (isOurs) return { ...request, isBodyUnknown: bodySize === -1 };

  const type = typeOf(request) || (postData?.mimeType ?? "");
  let { text } = request.body;
  if (type && !typeOf(request)) request.headers.push(["content-type", type]);
  if (!text && /urlencoded/i.test(type))
    text = postData?.params?.map(({ name, value = "" }) => `${name}=${value}`).join("&") ?? "";

  // A browser leaves out the content of files, and spoils bytes that are not text.
  const isMissing =
    !text && (Number(bodySize) > 0 || Number(headerOf(request, "content-length")) > 0 || !!type);
  const isSpoilt = text.includes("\ufffd") || (/^multipart\/.*/i.test(type) && /; filename="/.test(text));
  return isMissing || isSpoilt || (request.body.isBinary && !postData?.encoding)
    ? { ...request, body: EMPTY, isBodyUnknown: true }
    : { ...request, body: { ...request.body, text } };
}

function readResponse(given: Entry["response"], isOurs: boolean): RecordedResponse {
  const { status, statusText = "", content, _finalURL: finalURL } = given;
  const response = {
    status,
    statusText,
    finalURL,
    headers: readHeaders(given.headers),
    body: readBody(content),
  };
  if (isOurs || content?.encoding || !hasOtherCharset(response)) return response;

  // The text was decoded when it was saved.
  const headers = response.headers.flatMap(([name, value]): Header[] =>
    name === "content-length"
      ? []
      : [[name, name === "content-type" ? value.replace(/charset=[^;]*/i, "charset=utf-8") : value]],
  );
  return { ...response, headers };
}

function readEntry(
  { startedDateTime, request, response, _ending, _overtakenBy }: Entry,
  isOurs: boolean,
): Stored {
  const { status, content, _error, _failureText } = response;
  const hasAnswer = status > 0;
  const message = _error ?? _failureText ?? "the recording has no response";
  const lacksText = content?.text === undefined;
  // A browser also says "aborted" of a response that has no body, or whose body the page has not read.
  const hasFailed = !hasAnswer || (!!(_error ?? _failureText) && !/ABORTED/.test(message));
  const failure = { name: "TypeError", message: "fetch failed", cause: { name: "Error", message } };

  return {
    request: readRequest(request, isOurs),
    response: hasAnswer ? readResponse(response, isOurs) : undefined,
    ending: _ending ?? (hasFailed ? failure : undefined),
    overtakenBy: _overtakenBy,
    startedAt: Date.parse(startedDateTime) || 0,
    mimeType: content?.mimeType,
    lacksBody: !hasFailed && lacksText && Number(content?.size) > 0 && (status < 300 || status >= 400),
  };
}

/** The HTTP exchanges in a file, oldest first. `isOurs` is false for one that another tool has saved. */
export function readLog(text: string): { stored: Stored[]; isOurs: boolean } {
  let log: { entries?: Entry[]; creator?: { name?: string } } | undefined;
  try {
    log = JSON.parse(text.replace(/^\ufeff/, ""))?.log;
  } catch {
    // The parser's message quotes the file.
    throw new Error("it is not JSON");
  }
  if (!Array.isArray(log?.entries)) throw new Error("it is not a HAR file, since it has no log.entries");

  const isOurs = log.creator?.name === CREATOR;
  const stored = log.entries.flatMap((entry, index) => {
    const { request, response } = entry ?? {};
    if (
      typeof request?.url !== "string" ||
      typeof request.method !== "string" ||
      typeof response?.status !== "number"
    )
      throw new Error(`entry ${index} lacks request.method, request.url or response.status`);
    return isOurs || /^https?:/i.test(request.url) ? readEntry(entry, isOurs) : [];
  });
  return { stored: stored.sort((a, b) => a.startedAt - b.startedAt), isOurs };
}
