import {
  bodyOf,
  type CallApiPlugin,
  checkTypes,
  discardBody,
  type Hook,
  hasResponseStreams,
  type MiddlewareContext,
  type Middlewares,
  type RequestContext,
  withBody,
} from "@callapi/core";
import { ownOptions } from "../shared/settings";
import { warnOfUnknown } from "../shared/spelling";
import { createMeter, type ProgressEvent } from "./meter";
import { meterUpload } from "./upload";

/** The context of `onRequestStream` and `onResponseStream`. */
export interface ProgressContext extends RequestContext {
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

const has = (context: RequestContext, hook: string) => context.hasHooks(hook) && !context.isDeclared(hook);

async function meterDownload(context: MiddlewareContext, response: Response): Promise<Response> {
  const { headers } = response;
  const body = bodyOf(response);
  // With compression, the length counts other bytes than those that are read.
  const total = body && !headers.has("content-encoding") ? Number(headers.get("content-length")) || 0 : 0;
  const meter = createMeter(total, (event) => context.runHooks("onResponseStream", { event, response }));

  await meter.start();
  if (body && hasResponseStreams()) return withBody(response, meter.watch(body));
  await meter.finish();
  return response;
}

const metering: Middlewares = {
  fetchMiddleware: (context) => async (url, plain) => {
    const [init, upload] =
      plain.body != null && has(context, "onRequestStream")
        ? await meterUpload(plain, (total) =>
            createMeter(total, (event) => context.runHooks("onRequestStream", { event })),
          )
        : [plain];

    await upload?.start();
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
  layer: "share",
  checkOptions: (options, context) => checkTypes(ownOptions(options, context, ID, Object.keys(TYPES)), TYPES),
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
  warnOfUnknown(hooks, Object.keys(TYPES), "progressPlugin");
  return { ...builtInProgress, defineExtraOptions: () => ({ progress }), hooks };
}
