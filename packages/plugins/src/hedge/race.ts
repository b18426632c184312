// One request, and perhaps a copy.
//
//   alone ──delay on the wire──▶ racing ──▶ decided
//     └────────any answer───────────────────▲
//
// - While alone, any answer or error decides: a failure is for retry to handle.
// - While racing, the first good answer decides, or else the end of both. Then a response beats an error.
// - A copy that has not left counts for nothing: it is dropped when the original ends, and its own error is ignored.
// - Once decided, no timer is left and the loser is aborted.
import {
  abortError,
  discardBody,
  type FetchInit,
  type MiddlewareContext,
  type RequestDetails,
} from "@callapi/core";
import { isSafe, wouldApplyTwice } from "../shared/idempotence";
import { sendAbortable, wasSent } from "../shared/records";

export interface RaceRules {
  delay: number;
  /** Pays for a copy, if the budget allows one. */
  spend(): boolean;
}

interface Runner extends ReturnType<typeof sendAbortable> {
  /** Never rejects. */
  ending: Promise<Response | undefined>;
}

const hasLeft = ({ requests }: Runner) => requests.some(wasSent);

/** Whether a layer further in has sent a write of its own, which it would send again for a copy. */
const hasWritten = ({ requests }: Runner, url: string) =>
  requests.some(
    (request) => request.cause === "follow-up" && request.url !== url && wouldApplyTwice(request),
  );

/** The second copy of a write may be refused only because the first has been made, or is being. */
function isGood(response: Response | undefined, method: string): boolean {
  const status = response?.status ?? 500;
  return status < 400 || (isSafe(method) && status < 500 && status !== 408 && status !== 429);
}

/** Whether the request is still unanswered after `delay` on the wire. Time in a queue does not count, since a copy would wait too. */
function isSlow({ requests, ending }: Runner, delay: number): Promise<boolean> {
  return new Promise((resolve) => {
    let timer = setTimeout(check, Math.min(delay, 2 ** 31 - 1));

    function check(): void {
      const left = (requests.find(wasSent)?.sentAt ?? Infinity) + delay - performance.now();
      if (left < 1) resolve(true);
      else timer = setTimeout(check, left === Infinity ? Math.max(delay, 10) : left);
    }
    ending.then(() => {
      clearTimeout(timer);
      resolve(false);
    });
  });
}

async function decide(original: Runner, copy: Runner, method: string): Promise<Runner> {
  const faster = await Promise.race([original, copy].map((runner) => runner.ending.then(() => runner)));
  const slower = faster === original ? copy : original;
  const response = await faster.ending;
  // A copy in the queue may be waiting for the very place that the original's response holds.
  const late = isGood(response, method) || !hasLeft(slower) ? undefined : await slower.ending;
  const isLateBetter = (!response && !hasLeft(faster)) || (late && (!response || isGood(late, method)));
  const loser = isLateBetter ? faster : slower;

  loser.abort(abortError("The other copy of this request was answered first"));
  loser.ending.then((ended) => discardBody(ended ?? null));
  return isLateBetter ? slower : faster;
}

export async function race(
  context: MiddlewareContext,
  url: string,
  init: FetchInit,
  { delay, spend }: RaceRules,
): Promise<Response> {
  function start(details?: RequestDetails): Runner {
    const sending = sendAbortable(context, url, { ...init, headers: { ...init.headers } }, details);
    return { ...sending, ending: sending.response.catch(() => undefined) };
  }

  const original = start();
  const isRaced = (await isSlow(original, delay)) && !hasWritten(original, url) && spend();
  return (isRaced ? await decide(original, start({ cause: "copy" }), init.method) : original).response;
}
