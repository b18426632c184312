// A stream that we are given is ours: its error must not end the process, and it is closed however the call ends.

import {
  type CallApiPlugin,
  type CallRequest,
  defineCallState,
  isStream,
  isThenable,
  type Reply,
  type RequestContext,
  withKind,
} from "@callapi/core";
import type { Feature } from "../feature";

interface Uploads {
  streams: Set<object>;
  /** The latest attempt's. An upload may go on beside a response that is handed over unread. */
  reply?: Reply | undefined;
}

const uploadsOf = /* @__PURE__ */ defineCallState((): Uploads => ({ streams: new Set() }));

/** Closes a stream of any kind, unless somebody is reading it as a web stream. */
function closeStream(source: object): unknown {
  const stream = Object(source);
  // Destroying a server's incoming request would cut off that server's answer.
  if (stream.httpVersion) return stream.resume();
  if (!stream.locked) return (stream.destroy ?? stream.cancel ?? stream.return)?.call(stream);
}

function adopt(context: RequestContext, body: unknown): void {
  if (!isStream(body)) return;

  const uploads = uploadsOf(context);
  if (uploads.streams.has(body)) return;

  uploads.streams.add(body);
  Object(body).on?.("error", () => {});
  context.onCallEnd(({ response }) => (response && uploads.reply?.stream) || closeStream(body));
}

/** Refuses a Node.js stream that has failed, which would otherwise pass for a failure of the network. */
function checkStream(body: unknown): void {
  const { errored } = Object(body);
  if (errored && errored.name !== "AbortError")
    throw withKind(new TypeError(`body could not be read: ${errored.message}`, { cause: errored }), "other");
}

function readyStream(request: CallRequest): void {
  const { locked, destroyed } = Object(request.body);

  checkStream(request.body);
  if (locked || destroyed) throw new TypeError("body is a stream that is in use or used up");
  // Unless redirects are ruled out, the fetch of Node.js keeps a copy of the whole stream in memory.
  if (globalThis.process?.versions?.undici) request.redirect ??= "error";
}

export const uploads: Feature = {
  id: "callapi:uploads",
  seams: (inner) => ({
    prepare(context, runSetups) {
      adopt(context, context.config.body);
      return inner.prepare(context, runSetups);
    },
    validate(context, reply) {
      const { body } = context.request;
      adopt(context, body);
      if (isStream(body)) uploadsOf(context).reply = reply;
      return inner.validate(context, reply);
    },
    encode(context) {
      adopt(context, context.request.body);
      inner.encode(context);
      if (isStream(context.request.body)) readyStream(context.request);
    },
    send(context, url, init, onBodyEnd) {
      const sending = inner.send(context, url, init, onBodyEnd);
      if (!isStream(init.body)) return sending;

      return sending.catch((error) => {
        checkStream(init.body);
        throw error;
      });
    },
    describe(context, thrown, response, plugin) {
      const { config, request } = context;
      adopt(context, config.body);
      // A body may come only after the call has ended.
      if (isThenable(request.body))
        request.body.then(
          (body) => adopt(context, body),
          () => {},
        );
      return inner.describe(context, thrown, response, plugin);
    },
  }),
};

/** Closes a streamed body however the call ends, reports its failure as its own, and keeps Node.js from buffering it. */
export const uploadsPlugin = (): CallApiPlugin => ({ ...uploads, name: "Uploads" });
