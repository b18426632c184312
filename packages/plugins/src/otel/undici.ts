// `@opentelemetry/instrumentation-undici` adds trace headers to every request that undici makes, beside any that it
// has, and measures it. This takes those headers out again for our requests, and notes that it has measured them.
import type { HeaderRecord } from "@callapi/core";
import * as otel from "@opentelemetry/api";
import { context as contexts } from "@opentelemetry/api";

/** One of our requests, while it is being sent. */
export interface Watch {
  /** The trace headers that it should have, by lower-cased name. */
  own: Set<string>;
  isInstrumented: boolean;
}

interface UndiciRequest {
  headers: string[];
  addHeader(name: string, value: string): unknown;
}

const WATCH = /* @__PURE__ */ otel.createContextKey("callapi request");
/** A request that has waited for a connection is made in another's context, so it is found by its header too. */
const byHeader = new Map<string, Watch>();
let isSubscribed = false;

const isTraceHeader = (name: string) => otel.propagation.fields().includes(name.toLowerCase());

function onCreate(message: unknown): void {
  const { request } = message as { request: UndiciRequest };
  if (!Array.isArray(request.headers)) return;

  const active = contexts.active().getValue(WATCH) as Watch | undefined;
  const watch =
    request.headers.map((text) => byHeader.get(text)).find(Boolean) ??
    (active?.own.size ? undefined : active);
  if (!watch) return;

  // The instrumentation may have had its turn before this listener, or may have it after.
  const allowed = new Set(watch.own);
  for (let index = 0; index < request.headers.length; ) {
    const name = `${request.headers[index]}`.toLowerCase();
    if (!isTraceHeader(name) || allowed.delete(name)) {
      index += 2;
    } else {
      request.headers.splice(index, 2);
      watch.isInstrumented = true;
    }
  }

  const { addHeader } = request;
  Object.assign(request, {
    addHeader(name: string, value: string) {
      if (!isTraceHeader(name)) return addHeader.call(request, name, value);
      watch.isInstrumented = true;
      return request;
    },
  });
}

/** Sends a request in `context`, with no trace headers but those in `headers`. */
export async function sendWatched(
  watch: Watch,
  context: otel.Context,
  headers: HeaderRecord,
  send: () => Promise<Response>,
): Promise<Response> {
  if (!isSubscribed)
    globalThis.process
      ?.getBuiltinModule?.("node:diagnostics_channel")
      ?.subscribe("undici:request:create", onCreate);
  isSubscribed = true;

  const own = Object.entries(headers).filter(([name]) => isTraceHeader(name));
  const marks = own
    .map(([, value]) => value)
    .filter((value) => value.includes(otel.trace.getSpanContext(context)?.spanId as string));

  for (const [name] of own) watch.own.add(name.toLowerCase());
  for (const mark of marks) byHeader.set(mark, watch);
  try {
    return await contexts.with(context.setValue(WATCH, watch), send);
  } finally {
    for (const mark of marks) byHeader.delete(mark);
  }
}
