// Turns the first response into one whose body can be resumed.
import {
  defineCallState,
  describeRequest,
  discardBody,
  type FetchInit,
  type MiddlewareContext,
  type RequestContext,
  setHeader,
  withKind,
} from "@callapi/core";
import { hasResponseStreams, withBody } from "@callapi/kit";
import { type Beginning, Download, streamOf } from "./download";
import { continuationIn, type Missing, showsEnd, spanOf } from "./ranges";
import type { ResumeSettings } from "./settings";
import { Source } from "./source";
import { resumeValidatorOf } from "./version";

type Limits = Required<ResumeSettings>;

/** Each lets one open part of a call go on without its place under `maxConcurrent`. */
const handOversOf = /* @__PURE__ */ defineCallState(() => new Set<() => void>());

/** A part holds a place as the first request did, and so gives it up when its call is about to wait for another. */
export function handOverParts(call: RequestContext): void {
  const handOvers = handOversOf(call);
  for (const handOver of handOvers) handOver();
  handOvers.clear();
}

function bodyFrom(
  context: MiddlewareContext,
  url: string,
  limits: Limits,
  beginning: Beginning,
): ReadableStream {
  let isAttemptOver = false;
  let handOverLatest = () => {};

  const whenHandedOver = () =>
    new Promise<void>((resolve) => {
      handOversOf(context).delete(handOverLatest);
      handOverLatest = resolve;
      if (isAttemptOver) resolve();
      else handOversOf(context).add(resolve);
    });
  const original = { context, url, stallTimeout: limits.stallTimeout, whenHandedOver };
  const download = new Download(original, limits, beginning);

  context.afterBody((failure) => {
    isAttemptOver = true;
    download.onAttemptEnd(failure);
    handOverLatest();
  });
  return streamOf(download);
}

/** A response that cannot be resumed is returned as it is. */
function toResumable(
  context: MiddlewareContext,
  url: string,
  init: FetchInit,
  limits: Limits,
  source: Source,
): Response {
  const { response } = source;
  // A hand-made mock may have no headers, and fetch hands over a body with `integrity` only once all of it has come.
  const validator =
    response.headers && !init.integrity && hasResponseStreams() && resumeValidatorOf(response);
  const span = validator ? spanOf(response) : undefined;
  // An event stream may be silent for long, and has its own way to resume.
  if (!validator || !span?.to || /^text\/event-stream/i.test(response.headers.get("content-type") ?? ""))
    return response;

  const beginning = { source, span, missing: { ...span, validator }, signal: init.signal };
  return withBody(response, bodyFrom(context, url, limits, beginning));
}

async function open(context: MiddlewareContext, url: string, init: FetchInit): Promise<Source> {
  const { requests, response } = context.send(url, init);
  return new Source(context, requests, await response);
}

/** Sends a GET whose body is resumed if it can be. */
export async function sendResumable(
  context: MiddlewareContext,
  url: string,
  init: FetchInit,
  limits: Limits,
): Promise<Response> {
  return toResumable(context, url, init, limits, await open(context, url, init));
}

/** A 206 like `response`, with these headers in place of its own. An empty value removes one. */
function toRest(response: Response, changes: Record<string, string>, body: BodyInit): Response {
  const { url, redirected } = response;
  const headers = new Headers(response.headers);

  for (const [name, value] of Object.entries(changes))
    if (value) headers.set(name, value);
    else headers.delete(name);
  return withBody({ status: 206, statusText: "Partial Content", headers, url, redirected }, body);
}

/** Sends a GET that asks for what the caller is missing. It gives a 206 with exactly that, a 200 with everything, or a failure. */
export async function sendFromOffset(
  context: MiddlewareContext,
  url: string,
  init: FetchInit,
  limits: Limits,
  wanted: Missing,
): Promise<Response> {
  const source = await open(context, url, init);
  const { response } = source;
  const { status } = response;
  // Some servers send a range under a 200, which the caller would take for the whole.
  const isRange =
    status === 206 || (status === 200 && /^bytes 0*[1-9]/i.test(response.headers.get("content-range") ?? ""));
  if (!isRange && status !== 416) return toResumable(context, url, init, limits, source);

  const { from } = wanted;
  const span = continuationIn(response, wanted);
  if (span && hasResponseStreams()) {
    const { total } = span;
    const isKnown = total < Infinity;
    const beginning = { source, span, missing: { ...wanted, to: total, total }, signal: init.signal };
    const head = {
      "content-range": isKnown ? `bytes ${from}-${total - 1}/${total}` : `bytes ${from}-${span.to - 1}/*`,
      "content-length": isKnown ? `${total - from}` : "",
    };
    return toRest(response, head, bodyFrom(context, url, limits, beginning));
  }
  if (span?.from === from && span.to === span.total) return response;

  discardBody(response);
  if (showsEnd(response, wanted)) {
    const head = {
      "content-length": "0",
      "content-type": "",
      "content-encoding": "",
      "cache-control": "no-store",
    };
    return toRest(response, head, new Uint8Array());
  }

  // The server has ignored `If-Range`, or its bytes do not fit the caller's.
  const headers = { ...init.headers };
  setHeader(headers, "Range");
  setHeader(headers, "If-Range");
  const whole = await sendResumable(context, url, { ...init, headers }, limits);
  if (whole.status !== 206) return whole;

  discardBody(whole);
  throw withKind(
    new TypeError(`${describeRequest(context.request)} sent a 206 that nobody asked for`),
    "other",
  );
}
