// A body that came in ranges is masked as a whole and then cut again, since a cut may fall inside a credential or
// between it and its name, and since masking moves the bytes that `Content-Range` counts.
import {
  bytesOf,
  DIGEST,
  type Exchange,
  type Header,
  headerOf,
  type RecordedResponse,
  toBody,
} from "./messages";

type Answered = Exchange & { response: RecordedResponse };

/** Ranges of one version of a resource, with no gap between them. */
export interface Run<Owner> {
  owners: Owner[];
  from: number;
  bytes: Buffer;
  /** The exchange that has the last byte. */
  last: Answered;
}

const RANGE = /^bytes (\d+)-(\d+)\/(\d+|\*)$/i;

const rangeOf = (response: RecordedResponse) => RANGE.exec(headerOf(response, "content-range") ?? "");
const startOf = (response: RecordedResponse) => Number(rangeOf(response)?.[1] ?? 0);

/** The same for responses that may be ranges of one body. A signed URL has another query each time. */
export function versionOf({ request, response }: Exchange): string | undefined {
  if (
    request.method !== "GET" ||
    !response ||
    !(response.status === 200 || (response.status === 206 && rangeOf(response)))
  )
    return;
  if (!/^(identity)?$/i.test(headerOf(response, "content-encoding") ?? "")) return;

  const tag = headerOf(response, "etag");
  return tag ? `${tag} ${request.url.replace(/^[^/]*\/\/[^/]*|\?.*/gs, "")}` : request.url;
}

/** Joins the responses of one version. Gives nothing unless a range was asked for. */
export function runsOf<Owner extends { unmasked: Exchange }>(owners: Owner[]): Run<Owner>[] {
  if (!owners.some(({ unmasked }) => headerOf(unmasked.request, "range"))) return [];

  const runs: Run<Owner>[] = [];
  const pieces = owners.map((owner) => {
    const last = owner.unmasked as Answered;
    return { owners: [owner], last, from: startOf(last.response), bytes: bytesOf(last.response.body) };
  });

  for (const piece of pieces.sort((a, b) => a.from - b.from)) {
    const run = runs.findLast(({ from, bytes }) => {
      const shared = bytes.subarray(piece.from - from, piece.from - from + piece.bytes.length);
      return piece.from <= from + bytes.length && shared.equals(piece.bytes.subarray(0, shared.length));
    });
    if (!run) {
      runs.push(piece);
      continue;
    }
    const fresh = piece.bytes.subarray(run.from + run.bytes.length - piece.from);
    run.owners.push(...piece.owners);
    if (fresh.length) Object.assign(run, { last: piece.last, bytes: bytesOf(toBody([run.bytes, fresh])) });
  }
  return runs;
}

/** One exchange with all the bytes of a run. */
export const wholeOf = ({ last, bytes }: Run<unknown>): Exchange => ({
  ...last,
  response: { ...last.response, body: toBody([bytes]) },
});

/**
 * Gives `scrubbed` its share of `masked`, which is the run's bytes after masking. The cuts stay where they were, as
 * far as there are bytes, and the last range takes up the change in length.
 */
export function withShare(
  scrubbed: Exchange,
  unmasked: Exchange,
  run: Run<unknown>,
  masked: Buffer,
): Exchange {
  const { request, response } = scrubbed as Answered;
  const given = (unmasked as Answered).response;
  const growth = masked.length - run.bytes.length;
  const move = (offset: number) =>
    offset >= run.from + run.bytes.length
      ? offset + growth
      : Math.min(offset, run.from + Math.max(0, masked.length - 1));
  const from = startOf(given);
  const share = masked.subarray(move(from) - run.from, move(from + bytesOf(given.body).length) - run.from);
  const [, , last, total] = rangeOf(given) ?? [];

  function moved([name, value]: Header): Header {
    if (name === "content-length")
      return [name, `${move(from + Number(headerOf(given, name))) - move(from)}`];
    if (name === "range")
      return [name, value.replace(/(?<==)\d+(?=-$)/, (start) => `${move(Number(start))}`)];
    if (name !== "content-range" || !last) return [name, value];

    const end = Math.max(move(from), move(Number(last) + 1) - 1);
    return [name, `bytes ${move(from)}-${end}/${total === "*" ? total : Number(total) + growth}`];
  }

  const isChanged = !masked.equals(run.bytes);
  const headers = response.headers.filter(([name]) => !(isChanged && DIGEST.test(name))).map(moved);
  return {
    ...scrubbed,
    request: {
      ...request,
      headers: request.headers.map((each) => (each[0] === "range" ? moved(each) : each)),
    },
    response: { ...response, headers, body: toBody([share]) },
  };
}
