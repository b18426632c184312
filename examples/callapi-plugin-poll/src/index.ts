import {
  checkedSettings,
  checkNumbers,
  defineCallState,
  definePlugin,
  delay,
  describeRequest,
  discardBody,
  type FetchMiddleware,
  followUp,
  getHeader,
  isFollowUp,
  locationOf,
  type Switchable,
  settingsFor,
} from "callapi/kit";

/** The settings of `pollPlugin`. */
export interface PollSettings {
  /** Milliseconds before each poll, unless `Retry-After` asks for more. @default 1000 */
  interval?: number;
  /** The call fails if the job is not done after this many polls. @default 600 */
  maxPolls?: number;
}

/** The option that `pollPlugin` adds to a client and its calls. */
export interface PollOptions {
  /** Settings over those of the factory, or `false` to get the 202 itself. */
  poll?: Switchable<PollSettings>;
}

/** The job that a call has started. It outlasts an attempt, so a retry goes back to it and starts no second one. */
const jobOf = defineCallState((): { url?: string; polls: number } => ({ polls: 0 }));

/** `Retry-After` is seconds, or a date on the server's clock (RFC 9110 §10.2.3). */
function askedWait({ headers }: Response): number {
  const after = headers.get("Retry-After") ?? "";
  const now = Date.parse(headers.get("Date") ?? "") || Date.now();
  return (/^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - now) || 0;
}

const polling =
  ({ interval = 1000, maxPolls = 600 }: PollSettings): FetchMiddleware =>
  (context) =>
  async (url, init) => {
    const job = jobOf(context);
    // The outcome is this call's response, so it should come in the format that the call has asked for.
    const poll = (target: string) =>
      followUp(context, target, { headers: { Accept: getHeader(init.headers, "accept") } });
    let response = await (job.url ? poll(job.url) : context.fetchImpl(url, init));

    while (response.status === 202) {
      job.url = locationOf(response, job.url ?? url) ?? job.url;
      if (!job.url) break;

      // This frees the connection, and the call's place in a queue, for the time of the wait.
      discardBody(response);
      if (++job.polls > maxPolls)
        throw new Error(
          `${describeRequest(context.request)} started a job that is not done after ${maxPolls} polls. Raise poll.maxPolls`,
        );

      await delay(Math.max(interval, askedWait(response)), init.signal);
      response = await poll(job.url);
    }
    return response;
  };

/**
 * Answers a call that gets `202 Accepted` with the outcome of its job, by polling the `Location`.
 *
 * @example
 * const { data } = await createFetchClient({ baseURL, plugins: [pollPlugin()] }).post("/reports");
 */
export function pollPlugin(factory: PollSettings = {}) {
  const names = ["interval", "maxPolls"] as const;

  return definePlugin<PollOptions>()({
    id: "callapi-plugin-poll",
    name: "Poll",
    optionNames: ["poll"],
    checkOptions: checkedSettings(factory, "poll", names, (settings, prefix) =>
      checkNumbers(settings, names, prefix),
    ),

    middlewares(call) {
      const settings = settingsFor(factory, call, "poll");
      // A poll is a call too, and its 202 is for the loop that has sent it.
      if (settings && !isFollowUp(call)) return { fetchMiddleware: polling(settings) };
    },
  });
}
