// What a read may take from another call.
import { credentialsOf } from "../origins.mjs";

/** The reads that succeeded, each with the request whose answer it got. */
const readsOf = ({ calls, requests }) =>
  calls
    .filter(({ does, received }) => does === "read" && requests[received[0]?.request])
    .map((call) => ({ call, source: requests[call.received[0].request] }));

/** Equal for two requests whose answers can stand in for each other. */
function variantOf(request) {
  const credentials = credentialsOf(request).map(({ value }) => value);
  return `${request.url.href} ${request.headers["accept-language"]} ${request.call.user} ${credentials}`;
}

/** Once a caller has had a fresh answer, no later read is given one that was asked for before it. */
export function* olderAnswers(history) {
  // Of two processes that store one entry at once, either may be the last.
  if (!history.terms.answersStayFresh || history.terms.hasTwoProcesses) return;
  const reads = readsOf(history);
  const direct = reads.filter(
    ({ call, source }) => call.requests.length === 1 && call.requests[0] === source,
  );

  /** When an answer was last asked for before `call` began. A 304 makes it as new as the request that got the 304. */
  function confirmedAt(source, call) {
    const confirmations = history.requests.filter(
      (each) =>
        each.status === 304 &&
        each.headers["if-none-match"] === source.etag &&
        each.end?.order < call.start.order &&
        variantOf(each) === variantOf(source),
    );
    return Math.max(...[source, ...confirmations].map(({ start }) => start.ms));
  }

  for (const { call, source } of reads) {
    const newer = direct.find(
      (other) =>
        other.source.status === 200 &&
        other.call.end.order < call.start.order &&
        source.end?.order < call.start.order &&
        confirmedAt(source, call) < other.call.start.ms &&
        variantOf(other.source) === variantOf(source),
    );
    if (newer)
      yield [
        "older answer",
        `call ${call.id} got request ${source.id}'s, after request ${newer.source.id}'s`,
      ];
  }
}

/** A request on which a caller's deadline has passed may hang, so it takes no new callers. */
export function* lateJoins(history) {
  // With a store, its answer may rightly be found there later.
  if (history.terms.keepsAnswers) return;
  for (const { call, source } of readsOf(history)) {
    const { error, end } = source.call;
    if (error?.kind === "timeout" && source.start.order < end.order && end.order < call.start.order)
      yield [
        "joined a hung request",
        `call ${call.id} joined request ${source.id} after its caller's deadline`,
      ];
  }
}
