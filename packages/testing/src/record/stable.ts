// Takes out what differs from one run to the next, and gives replay a fresh value where a plugin goes by one.
import { decoded } from "./codings";
import {
  type Exchange,
  type Header,
  headerOf,
  type Message,
  type RecordedRequest,
  type RecordedResponse,
  rewriteExchange,
  typeOf,
  withText,
} from "./messages";

/** The moment at which, by the file, everything happened. Other dates keep their distance from it. */
export const RECORDED_AT = 1_577_836_800_000;

const ID =
  /(^|-)(request|correlation|trace|transaction|activity)-?id$|^(trace(parent|state|response)|baggage|sentry-trace|b3|idempotency-key|cf-ray|x-(b3|datadog)-.*|x-cloud-trace-context|x-amz-(cf-id|id-2)|x-vercel-id)$/;
/** These tell of the connection, of the route taken or of the time spent. */
const INCIDENTAL =
  /^(connection|keep-alive|transfer-encoding|via|alt-svc|nel|report-to|reporting-endpoints|server-timing|x-(runtime|timer|served-by|varnish|cache(-hits)?|amz-cf-pop)|cf-cache-status|.*-(response|processing|service|process)-(time|ms))$/;
const INCIDENTAL_IN_REQUEST = /^(host|content-length|date|x-amz-date|if-(un)?modified-since)$/;
const RANDOM = /[\da-f]{8}-[\da-f]{4}-|[\da-f]{16}|^(?=.*\d)(?=.*[a-z])[\w-]{20,}$/i;
const BOUNDARY = "recorded-boundary";
const UNITS = [86_400_000, 3_600_000, 60_000];

/** A loopback address with a port that the system may have picked: Linux starts at 32768, others at 49152. */
const LOOPBACK = /(localhost|127(?:\.\d{1,3}){3}|::1\]?)(:|%3A)(\d{5})(?!\d)/gi;

export function replacePorts(text: string, replace: (port: string) => string): string {
  return text.replace(LOOPBACK, (address, host, colon, port) =>
    Number(port) < 32_768 ? address : host + colon + replace(port),
  );
}

export function portIn(url: string): string | undefined {
  let found: string | undefined;
  replacePorts(/^[^/]*\/\/[^/?#]*/.exec(url)?.[0] ?? "", (port) => (found = port));
  return found;
}

/** The ids that were made up for this request, each with the text that stands for it in the file. */
export function idsOf(
  { headers }: RecordedRequest,
  perCall: readonly string[],
): [id: string, standIn: string][] {
  return headers
    .filter(([name, value]) => (ID.test(name) || perCall.includes(name)) && RANDOM.test(value))
    .map(([name, value]) => [value, `VALUE-OF(${name})`]);
}

function withFixedBoundary<Kind extends Message>(message: Kind): Kind {
  const [, quoted, bare] = /^multipart\/.*boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(typeOf(message)) ?? [];
  const boundary = quoted ?? bare;
  if (!boundary || message.body.text.includes(BOUNDARY)) return message;

  const headers = message.headers.map(
    ([name, value]): Header => [
      name,
      name === "content-type" ? value.replace(/(boundary=)("[^"]+"|[^;\s]+)/i, `$1${BOUNDARY}`) : value,
    ],
  );
  return withText({ ...message, headers }, message.body.text.replaceAll(`--${boundary}`, `--${BOUNDARY}`));
}

/** Two digits in the largest unit, so that neither a second's jitter nor a fixed date far ahead shows in a diff. */
function rounded(ms: number): number {
  const unit = UNITS.find((each) => ms >= each) ?? 1000;
  return Math.round((Number((ms / unit).toPrecision(2)) * unit) / 1000) * 1000;
}

/** Moves a response's dates from one moment to another. `adjust` is given each distance into the future. */
export function moveDates(
  response: RecordedResponse,
  fallback: number,
  to: number,
  adjust: (ms: number) => number = (ms) => ms,
): RecordedResponse {
  const from = Date.parse(headerOf(response, "date") ?? "") || fallback;
  const move = (time: number) => (time > from ? to + adjust(time - from) : Math.min(to, RECORDED_AT));
  const toText = (time: number) => new Date(time).toUTCString();
  const moveText = (text: string) => {
    const time = /[a-z]{3}.*:/i.test(text) ? Date.parse(text) : Number.NaN;
    return Number.isNaN(time) || time < RECORDED_AT ? text : toText(move(time));
  };

  function moved([name, value]: Header): string {
    if (name === "date") return toText(to);
    // An older one is a fact about the resource.
    if (name === "last-modified") return Math.abs(from - Date.parse(value)) <= 2000 ? toText(to) : value;
    if (name === "expires" || name === "retry-after") return moveText(value);
    if (name === "set-cookie") return value.replace(/(?<=;\s*expires=)[^;]+/i, moveText);
    if (!/rate-?limit-reset$/.test(name) || !/^\d{10}(\d{3}|\.\d+)?$/.test(value)) return value;

    const scale = /^\d{13}$/.test(value) ? 1 : 1000;
    return `${Math.floor(move(Number(value) * scale) / scale)}`;
  }
  return { ...response, headers: response.headers.map((header) => [header[0], moved(header)]) };
}

/** An age matters only once it has used the response's life up. */
function stableAge(age: string, response: Message): string {
  const life = /max-age=(\d+)/.exec(headerOf(response, "cache-control") ?? "")?.[1];
  return life && Number(age) >= Number(life) ? life : "0";
}

/** Equal names stay in their order. */
const sorted = (headers: Header[]) => headers.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));

function stableResponse(given: RecordedResponse, receivedAt: number, isUnread: boolean): RecordedResponse {
  const response = withFixedBoundary(moveDates(given, receivedAt, RECORDED_AT, rounded));
  const headers = response.headers.flatMap(([name, value]): Header[] => {
    // The length of a body that nobody has read may be that of a credential in it.
    if (INCIDENTAL.test(name) || (name === "content-length" && isUnread)) return [];
    if (ID.test(name) && !value.startsWith("VALUE-OF(")) return [[name, "0"]];
    return [[name, name === "age" ? stableAge(value, response) : value]];
  });
  return { ...response, headers: sorted(headers) };
}

/** `perCall` has the lower-case names of more headers whose values are made up for each call. */
export function stabilize(exchange: Exchange, perCall: readonly string[], receivedAt: number): Exchange {
  const ids = idsOf(exchange.request, perCall);
  const plain = {
    ...exchange,
    request: decoded(exchange.request),
    response: exchange.response && decoded(exchange.response),
  };
  const { request, response, ending } = rewriteExchange(plain, (text, { side }, isBinary) =>
    isBinary && side === "response"
      ? text
      : ids.reduce((all, [id, standIn]) => all.replaceAll(id, standIn), text),
  );
  const headers = request.headers.filter(
    ([name]) =>
      !perCall.includes(name) && ![ID, INCIDENTAL, INCIDENTAL_IN_REQUEST].some((each) => each.test(name)),
  );

  return {
    ...exchange,
    request: withFixedBoundary({ ...request, headers: sorted(headers) }),
    response: response && stableResponse(response, receivedAt, ending === "unread" && !response.body.text),
    ending,
  };
}
