import { isStream } from "../runtime/streams";
import type { Call } from "./call";

const ignore = () => {};

/** A stream that we are given is ours: its error must not end the process, and it is closed however the call ends. */
export function adoptStream(call: Call, body: unknown): void {
  if (!isStream(body)) return;

  const stream = Object(body);
  stream.on?.("error", ignore);
  call.context.onCallEnd(() => {
    // While a response streams, the upload may be going on too.
    if (call.stream) return;
    // Destroying a server's incoming request would cut off that server's answer.
    if (stream.httpVersion) return stream.resume();
    if (!stream.locked) return (stream.destroy ?? stream.cancel ?? stream.return)?.call(stream);
  });
}

/** Calls a body that is a function, and awaits one that is a promise. */
export async function resolveBody(call: Call, given: unknown): Promise<unknown> {
  const made = typeof given === "function" ? given() : given;
  // Before any `await`, in which it could fail.
  adoptStream(call, made);

  const body = await made;
  if (body !== made) adoptStream(call, body);
  return body;
}
