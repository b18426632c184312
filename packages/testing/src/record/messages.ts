// A request and its response as plain text, which is the form in which they are scrubbed, compared and stored.
import { builtIn } from "./host";

/** With a lower-case name. */
export type Header = [name: string, value: string];

/** Where the bytes are not UTF-8 text, `text` has one character for each byte. */
export interface Body {
  text: string;
  isBinary: boolean;
}

export interface Message {
  headers: Header[];
  body: Body;
  /** Compresses the body again, if it has been decoded to be masked. */
  recode?: ((body: Body) => Body) | undefined;
}

export interface RecordedRequest extends Message {
  method: string;
  url: string;
  /** Its body was never read to the end, or the file lacks it. Any body then matches. */
  isBodyUnknown?: boolean;
}

export interface RecordedResponse extends Message {
  status: number;
  statusText: string;
  /** Where redirects have led, if the transport followed them by itself. */
  finalURL?: string | undefined;
}

/** As much of an error as plugins go by. */
export interface RecordedError {
  name: string;
  message: string;
  code?: string;
  syscall?: string;
  cause?: RecordedError;
  errors?: RecordedError[];
}

/** Why a response, or the rest of its body, is missing: the caller aborted, stopped reading, or got an error. */
export type Ending = "aborted" | "unread" | RecordedError;

export interface Exchange {
  request: RecordedRequest;
  response?: RecordedResponse | undefined;
  /** Missing if all of the response arrived. */
  ending?: Ending | undefined;
  /** How many other requests and answers of its call came between this request and its answer. */
  overtakenBy?: number | undefined;
}

/** Which text `scrub` is given. */
export interface ScrubPlace {
  /** Whether the text is part of the request or of the response. */
  side: "request" | "response";
  /** `error` is the message of a network failure. */
  where: "url" | "header" | "body" | "error";
  /** For a header, its name in lower case. */
  name?: string;
}

/** Gives a text's replacement. `isBinary` is true for bytes that are no text in any encoding. */
export type Rewrite = (text: string, place: ScrubPlace, isBinary?: boolean) => string;

export const EMPTY: Body = { text: "", isBinary: false };

export const headerOf = ({ headers }: Pick<Message, "headers">, name: string): string | undefined =>
  headers.find(([each]) => each === name)?.[1];

export const typeOf = (message: Message): string => headerOf(message, "content-type") ?? "";

/** Whether the body is a series of events or lines, which may never end. */
export const isLive = (message: Message): boolean =>
  /event-stream|ndjson|jsonl|json-seq|stream\+json/i.test(typeOf(message));

export function toBody(chunks: readonly Uint8Array[]): Body {
  const { Buffer, isUtf8 } = builtIn("node:buffer");
  const bytes = Buffer.concat(chunks);
  const isBinary = !isUtf8(bytes) || bytes.includes(0);
  return { text: bytes.toString(isBinary ? "latin1" : "utf8"), isBinary };
}

export const bytesOf = ({ text, isBinary }: Body): Buffer =>
  builtIn("node:buffer").Buffer.from(text, isBinary ? "latin1" : "utf8");

/** These describe the bytes as they were. */
export const DIGEST: RegExp = /^(content-md5|(content-|repr-)?digest)$/;

/** The message with another text for a body, and with headers that still describe it. */
export function withText<Kind extends Message>(message: Kind, text: string): Kind {
  if (text === message.body.text) return message;

  const body = { ...message.body, text };
  const growth = bytesOf(body).length - bytesOf(message.body).length;
  const headers = message.headers.flatMap(([name, value]): Header[] => {
    if (name !== "content-length") return DIGEST.test(name) ? [] : [[name, value]];
    return headerOf(message, "content-encoding") ? [] : [[name, `${Number(value) + growth}`]];
  });
  return { ...message, headers, body };
}

function rewriteMessage<Kind extends Message>(
  message: Kind,
  side: ScrubPlace["side"],
  rewrite: Rewrite,
): Kind {
  const { text, isBinary } = message.body;
  const isOpaque = isBinary && !/^(text|multipart)\/|json|xml|urlencoded/i.test(typeOf(message));
  const headers = message.headers.map(
    ([name, value]): Header => [
      name,
      name === "content-length" ? value : rewrite(value, { side, where: "header", name }),
    ],
  );
  return withText({ ...message, headers }, text && rewrite(text, { side, where: "body" }, isOpaque));
}

export function rewriteRequest(request: RecordedRequest, rewrite: Rewrite): RecordedRequest {
  const url = rewrite(request.url, { side: "request", where: "url" });
  return { ...rewriteMessage(request, "request", rewrite), url };
}

function rewriteError(error: RecordedError, rewrite: Rewrite): RecordedError {
  const { message, cause, errors } = error;
  return {
    ...error,
    message: rewrite(message, { side: "response", where: "error" }),
    ...(cause && { cause: rewriteError(cause, rewrite) }),
    ...(errors && { errors: errors.map((each) => rewriteError(each, rewrite)) }),
  };
}

/** Passes every text of an exchange through `rewrite`. Nothing is stored that does not come by here. */
export function rewriteExchange(exchange: Exchange, rewrite: Rewrite): Exchange {
  const { request, response, ending } = exchange;
  const side = "response";
  return {
    ...exchange,
    request: rewriteRequest(request, rewrite),
    response: response && {
      ...rewriteMessage(response, side, rewrite),
      statusText: rewrite(response.statusText, { side, where: "header", name: ":status" }),
      finalURL: response.finalURL && rewrite(response.finalURL, { side, where: "url" }),
    },
    ending: typeof ending === "object" ? rewriteError(ending, rewrite) : ending,
  };
}

export function textsOf(exchange: Exchange): string[] {
  const texts: string[] = [];
  rewriteExchange(exchange, (text) => {
    texts.push(text);
    return text;
  });
  return texts;
}

export function describeError(error: unknown, depth = 4): RecordedError {
  const { name = "Error", message = `${error}`, code, syscall, cause, errors } = Object(error);
  return {
    name: `${name}`,
    message: `${message}`,
    ...(typeof code === "string" && { code }),
    ...(typeof syscall === "string" && { syscall }),
    ...(depth && cause && { cause: describeError(cause, depth - 1) }),
    ...(depth && Array.isArray(errors) && { errors: errors.map((each) => describeError(each, depth - 1)) }),
  };
}

export function toError({ name, message, cause, errors, ...fields }: RecordedError): Error {
  const error = new (name === "TypeError" ? TypeError : Error)(message, cause && { cause: toError(cause) });
  if (error.name !== name) error.name = name;
  return Object.assign(error, fields, errors && { errors: errors.map(toError) });
}
