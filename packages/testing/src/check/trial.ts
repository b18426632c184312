// One run of one case: its network, its clients, and the means to say what is wrong.
import {
  type CallApiClient,
  type CallApiPlugin,
  type CallApiResult,
  kindOf,
  mergeHeaders,
  secretTest,
} from "@callapi/core";
import { createFetchClient } from "@callapi/features";
import type { Arrival } from "./messages";
import { CALL_HEADER, Network } from "./network";
import type { CheckSettings, PluginChange } from "./settings";
import type { Timers } from "./timers";

/** Throws if the plugin breaks its part of the contract. */
export type Case = (trial: Trial) => Promise<void>;

/** By a name that can start a sentence about them. */
export type Cases = Record<string, Case>;

/** Ends a case that does not apply to this plugin or to this host. */
export class Skipped extends Error {}

/** A failure that answering calls itself, as `changes: ["sending"]` allows, cannot explain. */
export class Breach extends Error {}

export type Config = Record<string, unknown>;

export interface Result {
  data: unknown;
  error: {
    kind: string;
    name: string;
    message: string;
    status?: number;
    errorData?: unknown;
    originalError: unknown;
    plugin?: string;
  } | null;
  response: Response | null;
}

/** First-party plugins to run beside the one that is checked, in front of it in the list or behind it. */
export interface Neighbours {
  make(): CallApiPlugin[];
  areLast?: boolean;
}

export const ELSEWHERE = "https://elsewhere.test";
const HOME = "https://plugin.test";

/** The changes that have to do with a call's result. */
const OF_RESULTS = ["data", "errors", "streaming", "freshness", "result"];

/** How engines and web APIs word the errors that nobody meant to throw. */
const ACCIDENT =
  /is not (a |an |iterable|defined|valid)|(cannot|can't) (read|set|convert|destructure|access|use|add|assign|create)|undefined|Failed to (execute|construct|parse)|Invalid URL/i;

function isDeliberate(thrown: unknown): boolean {
  const { name, code, message, stack = "" } = Object(thrown);
  return !(
    /^(Syntax|Reference|URI|InvalidCharacter|DataClone|Data)Error$/.test(name) ||
    /^ERR_/.test(code) ||
    ACCIDENT.test(message) ||
    /^[^\n]*\n +at [^\n]*node:/.test(stack)
  );
}

const withDeclaration = (problem: string, change: PluginChange | "result" | undefined) =>
  change && change !== "result" ? `${problem} If that is meant, declare changes: ["${change}"].` : problem;

export class Trial {
  readonly network: Network;
  readonly baseURL: string;
  readonly given: CheckSettings;
  readonly timers: Timers;
  /** What each call has ended in. */
  readonly results: Result[] = [];
  /** Which of the plugin's timers may be run early: those after a failure, those during a request too, or none. */
  hurries: "after a failure" | "always" | "never" = "after a failure";
  /** Whether the plugin may end the case by refusing, with an error of its own, to send a call. */
  mayRefuse = true;
  /** The case makes up values for the plugin. So only a `Breach` counts against it, and no request is really sent. */
  isProbe = false;
  neighbours: Neighbours | undefined;
  /** Knows the `credentialNames` of the latest call. */
  isSecret: (name: string) => boolean = secretTest({});
  readonly #factory: (() => CallApiPlugin) | undefined;
  #id: string | undefined;

  /** With no `factory`, the clients have no plugin to check. */
  constructor(factory: (() => CallApiPlugin) | undefined, given: CheckSettings, timers: Timers) {
    this.#factory = factory;
    this.given = given;
    this.timers = timers;
    this.baseURL = `${Object(given.options).baseURL ?? HOME}`;
    this.network = new Network(
      new URL(this.baseURL, globalThis.location?.href.match(/^http.*/)?.[0] ?? HOME).href,
      given.answer,
    );
  }

  /** The plugin's id, once a client has been made. */
  get id(): string | undefined {
    return this.#id;
  }

  get hasPlugin(): boolean {
    return !!this.#factory;
  }

  /** The same conditions without the plugin, and so without its server's side. */
  plain(): Trial {
    const { answer: _, ...given } = this.given;
    return Object.assign(new Trial(undefined, given, this.timers), { neighbours: this.neighbours });
  }

  /** The same conditions, with a network of their own. */
  again(): Trial {
    return new Trial(this.#factory, this.given, this.timers);
  }

  /** A path that the server takes for one of this case's own. */
  path(rest = "items"): string {
    return `/${this.network.mark}/${rest}`;
  }

  /** A new client, with a new plugin. */
  connect(base: Config = {}): CallApiClient {
    const { options = {}, plugins } = this.given;
    const listed = [...(plugins?.() ?? []), ...(this.#factory ? [this.#factory()] : [])];
    const added = (this.neighbours?.make() ?? []).filter(({ id }) => !listed.some((each) => each.id === id));
    const { headers, query } = options as { headers?: HeadersInit; query?: object };

    if (this.#factory) this.#id = listed.at(-1)?.id;
    return createFetchClient({
      baseURL: this.baseURL,
      ...options,
      customFetchImpl: this.network.fetch,
      ...base,
      ...(headers && base.headers && typeof headers === "object"
        ? { headers: mergeHeaders(mergeHeaders({}, headers as never), base.headers as never) }
        : {}),
      ...(query && base.query ? { query: { ...query, ...base.query } } : {}),
      plugins: this.neighbours?.areLast ? [...listed, ...added] : [...added, ...listed],
    }) as CallApiClient;
  }

  /** Makes a call, and gives its result in one shape whatever the client's options are. */
  async call(api: CallApiClient, url: string, config: Config = {}): Promise<Result> {
    const before = this.network.arrivals.length;
    let result: Result;

    this.network.inARow = 0;
    try {
      const returned = await api(url, {
        resultMode: "all",
        throwOnError: false,
        onRequestReady: (context: object) => {
          this.isSecret = secretTest(context);
        },
        ...config,
        headers: { [CALL_HEADER]: "1", ...(config.headers as object) },
      } as object);
      const { data = null, error = null, response = null } = Object(returned) as CallApiResult;
      result = { data, error, response };
    } catch (thrown) {
      // The plugin has set `throwOnError`.
      const { name, message, errorData, response = null } = Object(thrown);
      const error = {
        kind: kindOf(thrown),
        name,
        message,
        errorData,
        status: response?.status,
        originalError: thrown,
      };
      result = { data: null, error, response };
    }

    const { error } = result;
    this.results.push(result);
    if (this.mayRefuse && this.#id && error?.plugin === this.#id && error.kind === "other")
      if (this.network.arrivals.length === before && isDeliberate(error.originalError)) throw new Skipped();
    return result;
  }

  /** The case's own requests with this method. A plugin may send a HEAD or an OPTIONS to the same URL first. */
  arrived(method: string): Arrival[] {
    return this.network.arrivals.filter(
      (arrival) =>
        arrival.method === method || (this.allows("method") && !/HEAD|OPTIONS/.test(arrival.method)),
    );
  }

  /** `"result"` cannot be declared: it is allowed only where the author's `answer` has decided the result. */
  allows(change: PluginChange | "result"): boolean {
    return (
      !!this.given.changes?.includes(change as PluginChange) ||
      (this.network.isTakenOver && OF_RESULTS.includes(change))
    );
  }

  /** Ends the case with `problem`, unless all is well or the author has declared `change`. */
  ensure(isKept: unknown, problem: string, change?: PluginChange | "result"): void {
    if (!isKept && !(change && this.allows(change))) throw new Error(withDeclaration(problem, change));
  }

  /** As `ensure`, for harm that has been seen: a request that the server got, or its response in the wrong hands. */
  insist(isKept: unknown, problem: string, change?: PluginChange | "result"): void {
    if (!isKept && !(change && this.allows(change))) throw new Breach(withDeclaration(problem, change));
  }

  ensureSuccess({ error }: Result): void {
    const { invalid } = this.network;
    this.ensure(
      !(error && invalid),
      `fetch refuses the request: ${Object(invalid).message}. Pass on a request that fetch can send, with a body that nothing has read.`,
    );
    this.ensure(
      !error,
      `the call failed: ${error?.message}. It succeeds without the plugin, so handle this case, or pass it on untouched.`,
      "result",
    );
  }

  /** Whether `work` ends within about `ms` of a machine that is not busy. */
  async endsWithin(work: PromiseLike<unknown>, ms: number): Promise<boolean> {
    let hasEnded = false;
    const ending = Promise.resolve(work)
      .catch(() => {})
      .then(() => {
        hasEnded = true;
      });
    // Short waits are counted, since a busy machine makes each of them longer.
    for (let waited = 0; waited < ms && !hasEnded; waited += 5)
      await Promise.race([ending, this.timers.sleep(5)]);
    return hasEnded;
  }
}
