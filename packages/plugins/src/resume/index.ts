import {
  type CallApiPlugin,
  describeRequest,
  type FetchHandler,
  getHeader,
  type MiddlewareContext,
  type RequestContext,
} from "@callapi/core";
import { bodyWatchPlugin } from "@callapi/features";
import { isFollowUp, queues } from "@callapi/kit";
import { checkedSettings, settingsFor } from "../shared/settings";
import { partOf, sendPart } from "./part";
import { askFor, type Missing } from "./ranges";
import {
  checkResumeSettings,
  LIMITS,
  limitsOf,
  type ResumeOptions,
  type ResumePoint,
  type ResumeSettings,
} from "./settings";
import { stallSeams, watchForStalls } from "./stalls";
import { handOverParts, sendFromOffset, sendResumable } from "./start";

type Settings = ResumeSettings & ResumePoint;

/** What the caller lacks, if it has some of the body. A follow-up inherits the option, but is another request. */
function missingOf(call: RequestContext, { offset, validator }: Settings = {}): Missing | undefined {
  if (!offset || isFollowUp(call)) return;
  // The two may come from different places, or from a `setup`.
  checkResumeSettings({ offset, validator }, "resume.");
  return { from: offset, to: Infinity, total: Infinity, validator: validator as string };
}

/** In a hook, so that the cache, dedupe and a signer all see the range. */
function askForRest({ request }: RequestContext, missing: Missing): void {
  if (request.method.toUpperCase() !== "GET" || getHeader(request.headers, "range"))
    throw new TypeError(
      `${describeRequest(request)} has resume.offset, which is for a GET with no Range header`,
    );
  askFor(request.headers, missing);
}

function resuming(context: MiddlewareContext, settings: Settings): FetchHandler {
  const { request } = context;
  const limits = limitsOf(settings);
  const missing = missingOf(context, settings);

  return (url, init) => {
    handOverParts(context);
    // Only the call's own request can be made again. One that a middleware has thought of is that middleware's.
    if (request.method !== "GET" || init.method !== "GET" || context.passing().knownAs !== request.url)
      return context.fetchImpl(url, init);
    return missing
      ? sendFromOffset(context, url, init, limits, missing)
      : sendResumable(context, url, init, limits);
  };
}

/**
 * Continues a GET whose body breaks or stalls, with `Range` and `If-Range`. The caller sees one whole response.
 *
 * @example
 * const api = createFetchClient({ plugins: [resumePlugin()] });
 * const { data } = await api("/disk.iso", { responseType: "stream" });
 */
export function resumePlugin(factory: ResumeSettings = {}): CallApiPlugin<ResumeOptions> {
  const checkOptions = checkedSettings<Settings>(
    factory,
    "resume",
    [...LIMITS, "offset", "validator"],
    checkResumeSettings,
  );
  if ((factory as Settings).offset)
    throw new TypeError("resume.offset is for one call, and no setting of resumePlugin");

  return {
    id: "callapi:resume",
    name: "Resume",
    optionNames: ["resume"],
    // Inside the cache, progress and dedupe, which so get one whole body. Outside the follower, whose hops a part repeats.
    layer: "share",
    rank: -25,
    brings: [bodyWatchPlugin()],
    checkOptions,
    seams: stallSeams,

    hooks(call) {
      const missing = missingOf(call, settingsFor<Settings>(factory, call, "resume"));
      return missing && { onRequest: (context) => askForRest(context, missing) };
    },

    middlewares(call) {
      const part = partOf(call);
      if (part) {
        watchForStalls(call, part.original.stallTimeout);
        return { fetchMiddleware: (context) => (url, init) => sendPart(context, part, url, init) };
      }

      const settings = settingsFor<Settings>(factory, call, "resume");
      if (!settings) return;

      watchForStalls(call);
      queues(call).push({ leave: () => handOverParts(call), favour: () => () => {} });
      return { fetchMiddleware: (context) => resuming(context, settings) };
    },
  };
}
