import { controlFlowIn } from "../errors/control-flow";
import { explain } from "../errors/transport";
import { checkStream } from "../http/body";
import { abortable } from "../runtime/abort";
import { throwIfAborted } from "../runtime/fallbacks";
import { completeMock } from "../runtime/mocks";
import type { FetchInit } from "../types/context";
import type { Call } from "./call";

/** On a function from `toFetch`: the global fetch of its time, which clients use if that function takes its place. */
export const UNDERLYING: unique symbol = /* @__PURE__ */ Symbol.for("callapi.underlyingFetch");

export function globalFetch(): typeof fetch {
  return (globalThis.fetch as { [UNDERLYING]?: typeof fetch } | undefined)?.[UNDERLYING] ?? globalThis.fetch;
}

/** One trip through the transport. No error of it is any plugin's. */
export async function send(
  { context: { options }, blame }: Call,
  url: string,
  init: FetchInit,
  obeysSignal: boolean,
): Promise<Response> {
  const { customFetchImpl = globalFetch() } = options;
  const { signal } = init;
  let given: Response | undefined;

  try {
    if (!customFetchImpl) throw new TypeError("There is no fetch here: set customFetchImpl");
    throwIfAborted(signal);
    try {
      given = await abortable(customFetchImpl(url, init), obeysSignal ? null : signal);
    } catch (error) {
      if (controlFlowIn(error, options)) throw error;
      throwIfAborted(signal);
      checkStream(init.body);
      throw explain(error as Error, url, init);
    }
    if (!given) throw new TypeError(`fetch gave ${given}, not a Response`);
  } catch (thrown) {
    // The reason of an abort belongs to whoever gave it.
    throw signal?.aborted ? thrown : blame.assign(thrown, undefined);
  }

  return "headers" in given && "arrayBuffer" in given ? given : completeMock(given);
}
