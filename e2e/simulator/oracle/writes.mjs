// A write is not repeated unasked, and no later read gets anything from before it.
import { FOREIGN, isWrite } from "../origins.mjs";

/** Whether an earlier request is known to have changed nothing, in a way that allows another. */
function allowsAnother(earlier, later, terms) {
  if (!earlier.hasLeft) return true;
  if (!(earlier.answered?.order < later.start.order)) return false;
  const { status, method } = earlier;
  const keepsMethod =
    status === 307 || status === 308 || (method === "PATCH" && (status === 301 || status === 302));
  if (status === 429 && terms.retriesRateLimited) return true;
  return keepsMethod || (status === 401 && terms.refreshesTokens) || status === terms.resendsAfter;
}

export function* repeats({ terms, calls }) {
  for (const call of calls) {
    const writes = call.requests.filter(isWrite);
    for (const [index, later] of writes.entries()) {
      const { id, method, headers, body, start } = later;
      if (later.applied && !new RegExp(`^\\{"by_?call":${call.id}\\}$`, "i").test(body))
        yield ["wrong body", `request ${id} of call ${call.id} carried ${body}`];

      const key = headers["idempotency-key"];
      const others = writes.slice(0, index).filter((each) => !key || each.headers["idempotency-key"] !== key);
      if (method === "POST" || method === "PATCH") {
        const earlier = others.find((each) => !allowsAnother(each, later, terms));
        if (earlier)
          yield ["repeated POST", `request ${id} repeats ${method} ${earlier.id} of call ${call.id}`];
      } else if (!terms.racedMethods.includes(method)) {
        const earlier = others.find((each) => !((each.answered ?? each.end)?.order < start.order));
        if (earlier) yield ["raced write", `request ${id} races ${method} ${earlier.id} of call ${call.id}`];
      }
    }
  }
}

/** Whether the client could know which document the write changed. */
function namesItsDocument({ call, url, location, answered, applied }, terms) {
  const path = `/docs/${applied.doc}`;
  const wasTold = location === path && answered.order < call.end.order && !url.pathname.startsWith("/moved");
  return (
    call.does === "write" ||
    (wasTold && call.step.redirect !== "error") ||
    (call.step.invalidates && terms.keepsAnswers)
  );
}

/** Such a call does not wait for the store, so another process may learn of its write only later. */
const wasCutShort = ({ aborted, error, step, start, end }) =>
  aborted?.order < end.order || error?.kind === "abort" || end.ms - start.ms >= step.totalTimeout;

export function* staleReads({ terms, calls, requests }) {
  // A request that arrives after its caller has gone is beyond any client.
  const writes = requests.filter(
    (each) =>
      each.url.origin !== FOREIGN &&
      each.applied?.order < each.call?.end?.order &&
      namesItsDocument(each, terms) &&
      !(terms.hasTwoProcesses && wasCutShort(each.call)),
  );
  for (const { id, does, step, start, received } of calls) {
    if (does !== "read" && does !== "download") continue;
    const missed = writes.find(
      ({ call, applied }) =>
        applied.doc === step.doc && call.end.order < start.order && received[0]?.version < applied.version,
    );
    if (missed)
      yield [
        "stale read",
        `call ${id} got version ${received[0].version} after call ${missed.call.id} had made ${missed.applied.version}`,
      ];
  }
}
