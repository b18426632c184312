// A body that comes in parts is of one version, takes a bounded number of tries, and is not given up too soon.

const isPart = ({ headers, isHop, url }) =>
  "if-range" in headers && !isHop && url.pathname.startsWith("/docs");

const isRedirect = (request) => request?.status >= 300 && request.status < 400;

export function* parts({ terms, calls, circuits, signIns }) {
  if (!terms.resumes) return;

  for (const call of calls) {
    const { id, requests, received, progress, error, thrown, step } = call;
    for (const { request, version, seal } of received)
      if (seal !== undefined && seal !== `${version}.${request}`)
        yield [
          "spliced versions",
          `call ${id} got the start of ${version}.${request} and the end of ${seal}`,
        ];

    for (const { headers, id: part } of requests.filter(isPart)) {
      const isOfOwn = requests.some((each) => each.id < part && each.etag === headers["if-range"]);
      if (!isOfOwn) yield ["part of no body", `request ${part} asked for more of ${headers["if-range"]}`];
    }

    const mayMultiply = terms.hasStandIn || terms.hedges || terms.refreshesTokens || terms.followsUp;
    // A redirect of a part is the same try.
    const tries = requests.filter((each, index) => isPart(each) && !isRedirect(requests[index - 1])).length;
    if (!mayMultiply && tries > terms.resumes.maxParts * call.attempts)
      yield ["too many parts", `call ${id} asked for ${tries} parts in ${call.attempts} attempts`];

    const [, percent, total] = progress.at(-1) ?? [];
    // An answer from a store has no progress.
    const isDownloaded = received[0]?.seal && requests.some((each) => each.id === received[0].request);
    // The bodies that a middleware has asked for on the way count as part of the download.
    const isRightTotal = terms.followsUp ? total >= received[0]?.size : total === received[0]?.size;
    if (isDownloaded && progress.length && (percent !== 100 || !isRightTotal))
      yield ["wrong progress", `call ${id} ended at ${percent}% of ${total} bytes`];

    const last = requests.at(-1);
    const hasFailed = (error?.kind === "network" || thrown) && !call.isSeries && !call.aborted;
    const mayBeStopped =
      circuits.length || signIns.length || terms.hasBoundedQueue || terms.cancelsOlder || terms.shares;
    const isOnlyBreak = requests.length === 1 && last.etag && last.status === 200 && last.outcome === "cut";
    if (hasFailed && isOnlyBreak && !mayBeStopped && !step.method)
      yield ["not resumed", `call ${id} failed, and never asked for the rest of request ${last.id}`];
  }
}
