// One response's body, as a source of chunks that can time out and be ended.
import { abortable, abortError, describeRequest, type RequestContext } from "@callapi/core";
import { bodyOf, type ChunkReader, encodeText, readerOf } from "@callapi/kit";

/** The longest wait that `setTimeout` can take. */
export const MAX_TIMER: number = 2 ** 31 - 1;

export const stallError = ({ request }: RequestContext, ms: number): Error =>
  abortError(`${describeRequest(request)} exceeded resume.stallTimeout (${ms} ms)`, "TimeoutError");

/** It leaves the body alone until it is read, so that the client can still drop a response that nobody wants. */
export class Source {
  readonly response: Response;
  readonly #abort: (reason: unknown) => void;
  #reader: ChunkReader | undefined;

  /** `abort` ends the request as a failure. */
  constructor(response: Response, abort: (reason: unknown) => void) {
    this.response = response;
    this.#abort = abort;
  }

  #open(): ChunkReader | undefined {
    const body = this.#reader ? null : bodyOf(this.response);
    if (body) this.#reader = readerOf(body);
    return this.#reader;
  }

  /** The next chunk, or nothing at the end. Only a wait for the server can stall, so a slow reader never does. */
  async read(
    context: RequestContext,
    stallTimeout: number,
    signal: AbortSignal,
  ): Promise<Uint8Array | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const reading = new Promise<Awaited<ReturnType<ChunkReader["read"]>> | undefined>((resolve, reject) => {
      const onStall = () => {
        const error = stallError(context, stallTimeout);
        reject(error);
        this.#abort(error);
      };
      if (stallTimeout) timer = setTimeout(onStall, Math.min(stallTimeout, MAX_TIMER));
      Promise.resolve(this.#open()?.read()).then(resolve, reject);
    });

    try {
      const step = await abortable(reading, signal);
      if (step && !step.done) return typeof step.value === "string" ? encodeText(step.value) : step.value;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Frees the connection. */
  cancel(reason?: unknown): void {
    try {
      this.#open()
        ?.cancel(reason)
        .catch(() => {});
    } catch {}
  }
}
