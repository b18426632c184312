// One response's body, as a source of chunks that can time out and be ended.
import { abortable, type RequestContext, type RequestRecord } from "@callapi/core";
import { bodyOf, type ChunkReader, encodeText, readerOf } from "@callapi/kit";
import { answeredBy } from "../shared/records";
import { giveUp, startStallTimer } from "./stalls";

/** It leaves the body alone until it is read, so that the client can still drop a response that nobody wants. */
export class Source {
  readonly response: Response;
  readonly #context: RequestContext;
  readonly #request: RequestRecord | undefined;
  #reader: ChunkReader | undefined;

  /** `context` is that of the call which has made `requests`. */
  constructor(context: RequestContext, requests: readonly RequestRecord[], response: Response) {
    this.response = response;
    this.#context = context;
    this.#request = answeredBy(requests, response);
  }

  #open(): ChunkReader | undefined {
    const body = this.#reader ? null : bodyOf(this.response);
    if (body) this.#reader = readerOf(body);
    return this.#reader;
  }

  /** The next chunk, or nothing at the end. Only a wait for the server can stall, so a slow reader never does. */
  async read(stallTimeout: number, signal: AbortSignal): Promise<Uint8Array | undefined> {
    let stop = () => {};
    const reading = new Promise<Awaited<ReturnType<ChunkReader["read"]>> | undefined>((resolve, reject) => {
      stop = startStallTimer(this.#context, stallTimeout, (error) => {
        reject(error);
        giveUp(this.#context, this.#request, error);
      });
      Promise.resolve(this.#open()?.read()).then(resolve, reject);
    });

    try {
      const step = await abortable(reading, signal);
      if (step && !step.done) return typeof step.value === "string" ? encodeText(step.value) : step.value;
    } finally {
      stop();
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
