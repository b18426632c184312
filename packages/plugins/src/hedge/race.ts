// One request, and perhaps a copy.
//
//   alone ──delay on the wire──▶ racing ──▶ decided
//     └────────any answer───────────────────▲
//
// - While alone, any answer or error decides: a failure is for retry to handle.
// - While racing, the first good answer decides, or else the end of both. Then a response beats an error.
// - Once decided, no timer is left and the loser is aborted.
import {
  abortError,
  abortWith,
  discardBody,
  type FetchInit,
  forwardAbort,
  type MiddlewareContext,
} from "@callapi/core";
import { isSafe } from "../shared/idempotence";

export interface RaceRules {
  delay: number;
  /** Pays for a copy, if the budget allows one. */
  spend(): boolean;
}

interface Runner {
  /** Ends the request, and lets go of the call's signal, which a stream that is handed over keeps alive. */
  abort(reason: unknown): void;
  /** Never rejects. */
  ending: Promise<{ response: Response; error?: undefined } | { response?: undefined; error: unknown }>;
}

/** The second copy of a write may be refused only because the first has been made, or is being. */
function isGood(response: Response | undefined, method: string): boolean {
  const status = response?.status ?? 500;
  return status < 400 || (isSafe(method) && status < 500 && status !== 408 && status !== 429);
}

/** Resolves when the request has been on the wire for `delay`. Time in a queue does not count, since a copy would wait too. */
function whenSlow(
  { sent }: MiddlewareContext,
  index: number,
  delay: number,
): [slow: Promise<undefined>, cancel: () => void] {
  let timer: ReturnType<typeof setTimeout>;

  const slow = new Promise<undefined>((resolve) => {
    function check(): void {
      const left = (sent[index]?.at ?? Infinity) + delay - performance.now();
      if (left < 1) resolve(undefined);
      else timer = setTimeout(check, left === Infinity ? Math.max(delay, 10) : left);
    }
    timer = setTimeout(check, Math.min(delay, 2 ** 31 - 1));
  });
  return [slow, () => clearTimeout(timer)];
}

export async function race(
  context: MiddlewareContext,
  url: string,
  init: FetchInit,
  { delay, spend }: RaceRules,
): Promise<Response> {
  function start(): Runner {
    const controller = new AbortController();
    const unlink = forwardAbort(init.signal, controller);

    const sending = context.fetchImpl(url, {
      ...init,
      headers: { ...init.headers },
      signal: controller.signal,
    });
    return {
      abort(reason) {
        unlink();
        abortWith(controller, reason);
      },
      ending: sending.then(
        (response) => ({ response }),
        (error) => ({ error }),
      ),
    };
  }

  const [slow, cancel] = whenSlow(context, context.sent.length, delay);
  const first = start();
  const isInTime = await Promise.race([first.ending, slow]);
  cancel();

  const { response, error } = await (isInTime || !spend()
    ? first
    : await decide([first, start()], init.method)
  ).ending;
  if (!response) throw error;
  return response;
}

async function decide(runners: [Runner, Runner], method: string): Promise<Runner> {
  const faster = await Promise.race(runners.map((runner) => runner.ending.then(() => runner)));
  const slower = faster === runners[0] ? runners[1] : runners[0];
  const { response } = await faster.ending;
  const late = isGood(response, method) ? undefined : (await slower.ending).response;
  const isLateBetter = late && (!response || isGood(late, method));
  const loser = isLateBetter ? faster : slower;

  loser.abort(abortError("The other copy of this request was answered first"));
  loser.ending.then((ended) => discardBody(ended.response ?? null));
  return isLateBetter ? slower : faster;
}
