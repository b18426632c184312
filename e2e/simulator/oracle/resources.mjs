// Limits hold, circuits are fair, and a finished call leaves nothing behind.

/** The calls of the transport, in groups that share a limit. */
function byLimit({ terms, requests }) {
  const groups = {};
  for (const request of requests.filter(({ isHop }) => !isHop)) {
    const key = terms.limitsAllOriginsAsOne ? "all" : request.url.origin;
    groups[key] ??= [];
    groups[key].push(request);
  }
  return Object.values(groups);
}

/** Whether `earlier` still holds a place when `later` starts. */
function holdsPlace({ last, call }, later, terms) {
  const isBefore = (mark) => mark?.order < later.start.order;
  if (isBefore(last.end)) return false;
  if (!isBefore(last.answered)) return true;
  // Its body is still open. That counts until it is handed over, or left for another request.
  // A part that is refused is handed over to the resume plugin, which cancels it at once.
  const isRefusedPart = "if-range" in last.headers && last.status >= 300 && last.end?.ms === last.answered.ms;
  return !call?.isStream && !isRefusedPart && last.status !== terms.leavesUnread;
}

export function* limits(history) {
  const { terms } = history;
  for (const starts of byLimit(history))
    for (const [index, request] of starts.entries()) {
      for (const { maxRequests, perMilliseconds } of terms.windows)
        if (request.start.ms - starts[index - maxRequests]?.start.ms < perMilliseconds)
          yield [
            "over the rate limit",
            `request ${request.id} is one more than ${maxRequests} in ${perMilliseconds} ms`,
          ];

      const running = terms.maxConcurrent
        ? starts.slice(0, index).filter((each) => holdsPlace(each, request, terms))
        : [];
      if (running.length >= terms.maxConcurrent)
        yield ["over maxConcurrent", `request ${request.id} started beside ${running.map(({ id }) => id)}`];
    }
}

export function* circuits({ terms, requests, circuits }) {
  for (const [index, { origin, state, order, ms }] of circuits.entries()) {
    if (state !== "open") continue;
    const there = requests.filter(({ url }) => url.origin === origin);
    const mayHaveFailed = ({ start, status, outcome }) =>
      start.order < order && (status >= 500 || outcome !== "complete");
    const failures = there.filter(mayHaveFailed).length;
    if (failures < terms.failuresToOpen)
      yield ["unfair circuit", `${origin} was cut off after ${failures} failures`];

    const until = circuits.slice(index + 1).find((each) => each.origin === origin)?.order ?? Infinity;
    const sent = there.find(({ start, isHop }) => !isHop && start.ms > ms && start.order < until);
    if (sent) yield ["sent to an open circuit", `request ${sent.id} went to ${origin}`];
  }
}

export function* leftovers({ terms, calls, requests, leftovers, spans }) {
  const isAbandoned = ({ status }) => status !== undefined && status === terms.leavesUnread;
  // A stream that was handed over stays linked to its signal until it is collected.
  const linked = calls.filter(({ isStream }) => isStream).map(({ signal }) => signal);

  for (const { ms, timers, open, listening } of leftovers) {
    const listener = listening.find(({ signal }) => !linked.includes(signal));
    if (listener) yield ["listener left", `on the signal of call ${listener.id}, at ${ms}`];
    if (terms.worksInBackground) continue;
    const busy = open.find((request) => !isAbandoned(request));
    if (busy) yield ["connection left", `request ${busy.id} was still open at ${ms}`];
    if (timers.length) yield ["timer left", `one of ${timers[0].ms} ms, at ${ms}`];
  }
  if (calls.some(({ end }) => !end)) return;

  for (const request of requests) {
    const { id, call, start, end } = request;
    if (!end && !isAbandoned(request)) yield ["connection left", `request ${id} never ended`];
    if (!terms.shares && start.order > call?.end.order)
      yield ["sent after the end", `request ${id} left after call ${call.id} had ended`];
  }

  const sent = requests.filter(({ isHop }) => !isHop).length;
  if (terms.hasSpans && (spans.length < sent || spans.some(({ ends }) => ends !== 1)))
    yield ["wrong spans", `${sent} requests had spans that ended ${spans.map(({ ends }) => ends)} times`];
}
