import {
  type CallApiPlugin,
  discardBody,
  type Hook,
  type MiddlewareContext,
  type Middlewares,
  type RequestContext,
} from "@callapi/core";
import { bodyOf, checkTypes, hasResponseStreams, withBody } from "@callapi/kit";
import { ownOptions } from "../shared/settings";
import { warnOfUnknown } from "../shared/spelling";
import { createMeter, type Meter, type ProgressEvent } from "./meter";
import { meterUpload } from "./upload";

/** The context of `onRequestStream` and `onResponseStream`. */
export interface ProgressContext extends RequestContext {
  /** How far the upload or download has come. */
  event: ProgressEvent;
}

/** The options of the progress plugin. */
export interface ProgressOptions {
  /** Reports the upload of the request's body. */
  onRequestStream?: Hook<ProgressContext>;
  /** Reports the download of the response's body. */
  onResponseStream?: Hook<ProgressContext & { response: Response }>;
  /** `false` switches both hooks off. @default true */
  progress?: boolean;
}

const ID = "callapi:progress";
const TYPES = {
  progress: "boolean",
  onRequestStream: "function or array",
  onResponseStream: "function or array",
};
const NAMES = /* @__PURE__ */ Object.keys(TYPES);

const has = (context: RequestContext, hook: string) => context.hasHooks(hook) && !context.isDeclared(hook);

/** The meters of one attempt, which may make several requests. */
interface Meters {
  upload?: Meter;
  download?: Meter;
  /** The latest. */
  response?: Response;
  /** The attempt has its response, so no body can come after the one that is being read. */
  isFinal?: boolean;
}

/** By the request, of which each attempt has its own. */
const byRequest = new WeakMap<object, Meters>();

function metersOf({ request }: RequestContext): Meters {
  if (!byRequest.has(request)) byRequest.set(request, {});
  return byRequest.get(request) as Meters;
}

async function meterDownload(context: MiddlewareContext, response: Response): Promise<Response> {
  const meters = metersOf(context);
  const { headers } = response;
  const body = bodyOf(response);
  // With compression, the length counts other bytes than those that are read.
  const total = body && !headers.has("content-encoding") ? Number(headers.get("content-length")) || 0 : 0;

  const isFirst = !meters.download;
  const meter =
    meters.download ??
    createMeter((event) => context.runHooks("onResponseStream", { event, response: meters.response }));

  meters.download = meter;
  meters.response = response;
  meter.expect(total);
  if (isFirst) await meter.launch();

  const onEnd = async () => meters.isFinal && meter.finish();
  if (body && hasResponseStreams()) return withBody(response, meter.watch(body, onEnd));
  await onEnd();
  return response;
}

const metering: Middlewares = {
  fetchMiddleware: (context) => async (url, plain) => {
    const meters = metersOf(context);
    // The first body of an attempt is the upload. A follow-up's would start again from 0.
    const upload =
      plain.body != null && !meters.upload && has(context, "onRequestStream")
        ? createMeter((event) => context.runHooks("onRequestStream", { event }))
        : undefined;

    meters.upload ??= upload;
    const init = upload ? await meterUpload(plain, upload) : plain;
    await upload?.launch();
    const response = await context.fetchImpl(url, init);

    try {
      await upload?.finish();
      return has(context, "onResponseStream") ? await meterDownload(context, response) : response;
    } catch (error) {
      discardBody(response);
      throw error;
    }
  },
};

/** Progress as the `callapi` entry has it: asleep until one of its hooks is set. */
export const builtInProgress: CallApiPlugin<ProgressOptions> = {
  id: ID,
  name: "Progress",
  // Outside dedupe, so that each caller of a shared request has events of its own.
  layer: "share",
  rank: -10,
  optionNames: NAMES,
  checkOptions: (options, context) => checkTypes(ownOptions(options, context, ID, NAMES), TYPES),
  // The last event waits for the attempt's own response, since a middleware may read one body and ask for another.
  seams: (inner) => ({
    read(context, reply, onRead) {
      const read = () => inner.read(context, reply, onRead);
      if (!context.hasHooks("onResponseStream")) return read();

      const meters = metersOf(context);
      meters.isFinal = true;
      return meters.download?.isDrained() ? meters.download.finish().then(read) : read();
    },
  }),
  middlewares: (call) =>
    (has(call, "onRequestStream") || has(call, "onResponseStream")) &&
    (call.options.progress !== false || call.isDeclared("progress", ID))
      ? metering
      : undefined,
};

/**
 * Reports upload and download progress. The `callapi` entry has it built in.
 *
 * @example
 * api("/video", { onResponseStream: ({ event }) => { bar.value = event.progress; } });
 */
export function progressPlugin({ progress, ...hooks }: ProgressOptions = {}): CallApiPlugin<ProgressOptions> {
  checkTypes({ progress, ...hooks }, TYPES);
  warnOfUnknown(hooks, NAMES, "progressPlugin");
  return { ...builtInProgress, defineExtraOptions: () => ({ progress }), hooks };
}
