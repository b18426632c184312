// A call settles exactly once and in time, with its own response or with an error that something explains.
import { REDIRECTS } from "../network.mjs";
import { HOME, isWrite } from "../origins.mjs";

const isBetween = (mark, { start, end }) => mark.order > start.order && mark.order < end.order;
const hasBroken = ({ outcome }) => outcome === "refused" || outcome === "reset" || outcome === "cut";
const isRedirect = ({ status }) => REDIRECTS.includes(status);

/** The requests that can have decided a call: its own, and those of calls that it may have shared with. */
function witnessesOf(call, { terms, requests }) {
  if (!terms.shares) return call.requests;
  const isAlike = (other) =>
    other.step.doc === call.step.doc || !isWrite({ method: other.step.method ?? "GET" });
  const overlaps = ({ call: other, end }) =>
    (other.end?.ms ?? Infinity) >= call.start.ms || !(end?.ms < call.start.ms);
  return requests.filter(
    (request) =>
      request.call === call ||
      (request.call && isAlike(request.call) && request.start.order < call.end.order && overlaps(request)),
  );
}

/** Whether `other` can be an equal call that overlapped `call`. Users are equal only where no token tells them apart. */
function mayReplace(other, call, terms) {
  const isAnyones = !terms.hasTokens || call.step.isForeign || call.isSeries || other.isSeries;
  const overlaps =
    other !== call && other.start.order < call.end.order && !(other.end?.order < call.start.order);
  return overlaps && other.step.doc === call.step.doc && (isAnyones || other.user === call.user);
}

function isExplained(call, history) {
  const { terms, calls } = history;
  const { error, step, start, end } = call;
  const witnesses = witnessesOf(call, history);
  const onTheWire = witnesses.reduce((sum, each) => sum + (each.end ?? end).ms - each.start.ms, 0);
  const hasBadRedirect = witnesses
    .filter(isRedirect)
    .some((each) => step.redirect === "error" || each.hasStreamBody || /^(ftp:|\/loop)/.test(each.location));
  // A follow-up call carries the signal of the work that it serves.
  if (step.signal?.aborted) return true;

  switch (error.kind) {
    case "abort":
      return (
        (call.aborted?.order < end.order && error.originalError === call.signal.reason) ||
        (terms.cancelsOlder && calls.some((other) => mayReplace(other, call, terms)))
      );
    case "timeout":
      return (
        end.ms - start.ms >= step.totalTimeout ||
        onTheWire >= terms.timeout ||
        onTheWire >= terms.resumes?.stallTimeout
      );
    case "network":
      return hasBadRedirect || witnesses.some(hasBroken);
    case "http":
      return witnesses.some(({ status }) => status === error.response.status);
    case "parse":
      return history.requests.some(({ isGarbled }) => isGarbled);
  }
  return {
    CircuitOpenError: history.circuits.some(({ state, order }) => state === "open" && order < end.order),
    TypeError: hasBadRedirect,
    RateLimitError: terms.hasBoundedQueue,
    TokenRefreshError: history.failedRefreshes > 0 || history.signIns.length > 0,
    SessionChangedError: history.signIns.some((mark) => isBetween(mark, call)),
  }[error.name];
}

export function* settling({ calls, uncaught }) {
  for (const error of uncaught) yield ["uncaught error", `${error?.stack ?? error}`];

  for (const call of calls) {
    const { id, step, start, end, aborted, handedOver, thrown } = call;
    if (!end) {
      yield ["deadlock", `call ${id} never settled`];
      continue;
    }
    if (thrown && !handedOver) yield ["unclassified error", `call ${id} threw ${thrown.stack ?? thrown}`];
    if (!call.isSeries && !thrown && call.endings !== 1)
      yield ["not settled once", `call ${id} ran onSuccess and onError ${call.endings} times`];
    if (end.ms > aborted?.ms)
      yield ["late abort", `call ${id} was aborted at ${aborted.ms} and ended at ${end.ms}`];
    if (call.does !== "paginate" && (handedOver ?? end).ms > start.ms + step.totalTimeout)
      yield ["late deadline", `call ${id} outlived its totalTimeout, until ${end.ms}`];
  }
}

export function* errors(history) {
  for (const call of history.calls) {
    const { id, error, thrown, handedOver } = call;
    if (error && !isExplained(call, history))
      yield ["unexplained error", `call ${id} got ${error.kind} ${error.name}: ${error.message}`];
    if (
      thrown &&
      handedOver &&
      !call.isSeries &&
      !call.aborted &&
      !history.terms.cancelsOlder &&
      !call.requests.some(hasBroken) &&
      !call.requests.some(({ start, end }) => end?.ms - start.ms >= history.terms.resumes?.stallTimeout)
    )
      yield ["unexplained error", `the stream of call ${id} failed with ${thrown}`];
  }
}

/** `timeout` bounds each call of the transport, and its body unless that is handed over. */
export function* timeouts({ terms, requests }) {
  for (const { id, isHop, start, last, call } of requests) {
    if (isHop || last.status === terms.leavesUnread) continue;
    const end = call?.isStream && last.status < 300 ? last.answered : last.end;
    if (end?.ms > start.ms + terms.timeout) yield ["late timeout", `request ${id} was open until ${end.ms}`];
  }
}

/** A read that fails has had its retries and its stand-in, whether or not it shared a request. */
export function* secondChances(history) {
  const { terms } = history;
  for (const call of history.calls) {
    const { id, error, step, start, end } = call;
    if (call.does !== "read" || step.isForeign || !error || end.ms - start.ms >= step.totalTimeout) continue;
    const isOutage =
      error.kind === "http" ? error.response.status >= 502 : /network|timeout/.test(error.kind);
    const witnesses = witnessesOf(call, history);
    if (!isOutage || witnesses.some(isRedirect)) continue;

    if (call.attempts <= terms.retries)
      yield ["not retried", `call ${id} gave up after ${call.attempts} attempts`];
    const mayBeRefused = history.circuits.length > 0 || terms.hasBoundedQueue;
    if (
      terms.hasStandIn &&
      !mayBeRefused &&
      witnesses.every(({ url, status }) => url.origin === HOME && status !== 202)
    )
      yield ["not moved", `call ${id} failed with ${error.kind}, and the stand-in was never asked`];
  }
}

export function* results({ terms, calls, requests }) {
  for (const call of calls) {
    for (const data of call.received) {
      const source = requests[data.request];
      const asked = source?.call?.step;
      const mayShare = terms.shares && !call.step.method && !asked?.method;
      const isAlike = asked?.doc === call.step.doc && asked?.language === call.step.language;
      if (source?.call !== call && !(mayShare && isAlike))
        yield ["wrong result", `call ${call.id} got ${JSON.stringify(data)}`];
      if (data.text !== "café" && !call.isStream)
        yield ["invalid bytes accepted", `call ${call.id} got ${data.text}`];
    }
    if (call.end && !call.error && !call.thrown && !call.received.length)
      yield ["wrong result", `call ${call.id} succeeded with no data`];

    for (const [index, [attempt, percent]] of call.progress.entries()) {
      const [earlierAttempt, earlier] = call.progress[index - 1] ?? [];
      if (attempt === earlierAttempt && percent < earlier)
        yield ["progress fell", `call ${call.id} went from ${earlier} to ${percent}`];
    }
  }
}
