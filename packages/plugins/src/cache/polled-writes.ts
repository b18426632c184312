// A server may finish a write only after it has answered, while a plugin outside the cache polls for the result.
// What is read meanwhile may be out of date by the end of the call, so the write's URLs are then dropped again.
import { defineCallState, type RequestContext } from "@callapi/core";
import { queues } from "@callapi/kit";

/** A write that has been answered, and the call as it was when the write's URLs were last dropped. */
interface Answered {
  attempt: number;
  requestCount: number;
  status: number | undefined;
  hasFollowUp: boolean;
  drop(): Promise<void>;
}

const answeredOf = /* @__PURE__ */ defineCallState((): Answered[] => []);

/** Drops again for each write after which the call has sent more, or has come to another response. */
export function dropIfPolled(context: RequestContext & { response?: Response | null }): Promise<void>[] {
  const { attempt, requests, response } = context;
  const now = { requestCount: requests.length, status: response?.status, hasFollowUp: false };

  return answeredOf(context).flatMap((write) => {
    const hasGoneOn =
      write.hasFollowUp || write.requestCount < now.requestCount || write.status !== now.status;
    return hasGoneOn && write.attempt === attempt ? Object.assign(write, now).drop() : [];
  });
}

/** Has `drop` run again before the call ends, if the call goes on after `response`. */
export function watchForPolls(
  context: RequestContext,
  { status }: Response,
  drop: () => Promise<void>,
): void {
  const { attempt, requests } = context;
  const write: Answered = { attempt, requestCount: requests.length, status, hasFollowUp: false, drop };

  // A follow-up is a call of its own, and leaves no record here. But it first takes this call out of its queues.
  queues(context).push({
    leave() {
      write.hasFollowUp = true;
    },
    favour: () => () => {},
  });
  // For a poll from a hook that runs after the cache's. That deletion is not waited for, but holds at once in this process.
  if (answeredOf(context).push(write) === 1) context.onCallEnd(dropIfPolled);
}
