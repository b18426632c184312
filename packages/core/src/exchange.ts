// One attempt's way to the transport and back: its requests, the reading of its body, and what is let go after that.
import { abortable } from "./abort";
import { discardBody } from "./bodies";
import { type Call, snapshot } from "./call";
import { kindOf } from "./errors";
import { throughMiddleware } from "./middleware";
import { OpenRecord } from "./record";
import type { Reply } from "./seams";
import { isThenable, runAll } from "./steps";
import type { FetchInit, MiddlewareContext, RequestContext } from "./types/context";

/** What the layers of one attempt share. */
export interface Exchange extends Pick<MiddlewareContext, "afterBody" | "waitUntil"> {
  readonly call: Call;
  /** As it was when the attempt began, since a request may start after the call has moved on. */
  readonly context: RequestContext;
  readonly records: OpenRecord[];
  readonly sent: MiddlewareContext["sent"][number][];
  /** Nothing more will be read here, so a response that comes now is handed over. */
  isClosed: boolean;
}

export function openRecord({ call, records }: Exchange, url: string, init: FetchInit): OpenRecord {
  const record = new OpenRecord(url, init);
  records.push(record);
  call.context.requests.push(record);
  return record;
}

/** Waits for `reading` no longer than the request lasts whose body it is: `own`, or else the latest that is still open. */
function whileOpen(
  reading: PromiseLike<unknown>,
  { records }: Exchange,
  own: OpenRecord | undefined,
): Promise<unknown> {
  const behind = own ?? records.findLast(({ response, outcome }) => response && !outcome);

  return new Promise((resolve, reject) => {
    // A middleware that is reading the body hears of its failure, and may go on with another request.
    behind?.onEnd(
      ({ outcome, error, response }) => outcome === "failed" && (own || !response?.bodyUsed) && reject(error),
    );
    reading.then(resolve, reject);
  });
}

/** Ends the records whose bodies nobody has read to the end. */
function endRecords({ records }: Exchange, reply: Reply | undefined, own: OpenRecord | undefined): void {
  for (const record of records) {
    const { response, outcome } = record;
    if (outcome || !response) continue;

    // Any of them may feed a stream that a middleware has made.
    const isInUse = response.bodyUsed || (reply?.stream && (own ?? record) === record);
    record.end(isInUse ? "handed-over" : "cancelled");
    if (!isInUse) discardBody(response);
  }
}

export async function exchange(call: Call): Promise<void> {
  const { context, latest, lifespan } = call;
  const cleanups: ((error?: unknown) => void)[] = [];
  const waits: Promise<unknown>[] = [];
  const current: Exchange = {
    call,
    context: snapshot(call),
    records: [],
    sent: [],
    afterBody: (cleanup) => cleanups.push(cleanup),
    waitUntil: (work) => waits.push(work),
    isClosed: false,
  };
  let reply: Reply | undefined;
  /** The record of the very response that the attempt has, unless a middleware has made that. */
  let own: OpenRecord | undefined;
  let failure: unknown;

  const onRead = () => own?.end("complete");
  const close = () => {
    current.isClosed = true;
    endRecords(current, reply, own);
    runAll(cleanups, failure);
  };

  try {
    const response = await throughMiddleware(current);
    own = current.records.findLast((record) => record.response === response);
    latest.reply = reply = { response, data: null };

    const data = call.plan.pluginSet.seams.read(context, reply, onRead);
    reply.data = isThenable(data) ? await abortable(whileOpen(data, current, own), lifespan.signal) : data;
    if (!reply.stream) onRead();
  } catch (thrown) {
    failure = thrown;
    own?.end(kindOf(thrown) === "network" ? "failed" : "cancelled", thrown);
    throw thrown;
  } finally {
    if (waits.length) Promise.allSettled(waits).then(close);
    else close();
  }
}
