/** Who threw each error of a call. The first to be seen with an error is its author; the rest only pass it on. */
export class Blame {
  #authors: Map<unknown, string | undefined> | undefined;

  /** `plugin` is an id, or nothing for the user's own code and the transport. Returns `thrown`. */
  assign(thrown: unknown, plugin: string | undefined): unknown {
    this.#authors ??= new Map();
    if (!this.#authors.has(thrown)) this.#authors.set(thrown, plugin);
    return thrown;
  }

  authorOf(thrown: unknown): string | undefined {
    return this.#authors?.get(thrown);
  }
}
