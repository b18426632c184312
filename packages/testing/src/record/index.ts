import {
  type CallApiPlugin,
  defineCallState,
  discardBody,
  type FetchHandler,
  type FetchInit,
  globalFetch,
  quickSignal,
  type RequestContext,
  type Seams,
  withKind,
} from "@callapi/core";
import {
  checkChoice,
  checkTypes,
  fetchFailure,
  followRedirects,
  perCallHeaders,
  readFetchArguments,
} from "@callapi/kit";
import { pathOf } from "./host";
import { Journal } from "./journal";
import type { ScrubPlace } from "./messages";
import { nameTests } from "./names";
import { Player } from "./player";
import { record } from "./recorder";
import type { Outgoing, Scrub } from "./request";
import { Secrets } from "./secrets";
import { Turns } from "./turns";

export type { ScrubPlace } from "./messages";

/** The settings of `recordPlugin`. */
export interface RecordSettings {
  /** The HAR file, as a path or a `file:` URL. Recording replaces it, and makes its folder. */
  file: string | URL;
  /** `"record"` sends requests and writes them down. `"replay"` answers from the file, and sends nothing. @default "replay" */
  mode?: "record" | "replay" | undefined;
  /** Says whether a header, a parameter or a field of this name is a credential. `undefined` leaves it to the plugin. @default none */
  isSecret?: (name: string) => boolean | undefined;
  /**
   * Gives what the file should have for a URL, a header's value, a text body or an error's message; `undefined` keeps
   * it. Replay runs it on each request before matching. It may run several times for one text. @default none
   */
  scrub?: (text: string, place: ScrubPlace) => string | undefined;
}

/** The record plugin. */
export interface RecordPlugin extends CallApiPlugin<Record<never, never>> {
  /** Records or replays a request that goes through no client, such as that of `oauth2ClientCredentials`. */
  fetch(url: string | URL | Request, init?: RequestInit): Promise<Response>;
}

type Transport = (url: string, init: FetchInit) => Response | Promise<Response>;
type Call = Pick<RequestContext, "state"> & Partial<Pick<RequestContext, "request">>;

const turnsOf = /* @__PURE__ */ defineCallState(() => new Turns());

function toScrub(scrub: RecordSettings["scrub"]): Scrub {
  return (text, place, isBinary) => {
    if (!scrub || isBinary || place.name === ":status") return text;
    try {
      const result = scrub(text, place) ?? text;
      if (typeof result === "string") return result;
      throw new TypeError(`scrub must return a string or undefined, not ${typeof result}`);
    } catch (error) {
      throw withKind(error, "other");
    }
  };
}

/** Does in fetch's place what it does with a redirect, so that each hop is an entry, as it is in a browser's HAR. */
async function withRedirects(send: FetchHandler, url: string, init: FetchInit): Promise<Response> {
  // fetch would hold each hop to `integrity`.
  if (init.redirect === "manual" || init.integrity) return send(url, init);
  if (init.redirect !== "error") return followRedirects(send, url, { ...init, redirect: "manual" });

  const response = await send(url, init);
  if (!/^30[12378]$/.test(`${response.status}`)) return response;
  discardBody(response);
  throw fetchFailure("unexpected redirect");
}

/** The `send` that would hold without the record plugin. */
function transportOf(context: RequestContext, ownFetch: unknown): FetchHandler {
  const { customFetchImpl } = context.options;
  const replaced = context.plugins
    .map(({ seams }) => (typeof seams === "object" ? seams.send : undefined))
    .findLast(Boolean);

  if (replaced) return (url, init) => replaced(context, url, init);
  const transport = customFetchImpl && customFetchImpl !== ownFetch ? customFetchImpl : globalFetch();
  return async (url, init) => transport(url, init);
}

const plainTransports = /* @__PURE__ */ new WeakMap<Transport, Transport>();

/** Hides a transport's own kind of signal, which only that transport can listen to. */
function withRealSignals(transport: Transport): Transport {
  if (!plainTransports.has(transport)) plainTransports.set(transport, (url, init) => transport(url, init));
  return plainTransports.get(transport) as Transport;
}

/**
 * Records real traffic in a HAR file without its credentials, or answers from such a file. It stands where the network
 * does, so every other plugin runs in both modes.
 *
 * @example
 * const recorder = recordPlugin({ file: "test/users.har", mode: process.env.RECORD ? "record" : "replay" });
 * const api = createFetchClient({ baseURL: "https://api.example.com", plugins: [recorder] });
 */
export function recordPlugin(given: RecordSettings): RecordPlugin {
  const { file, mode = "replay", isSecret } = given ?? {};
  if (!file || (typeof file !== "string" && !`${file}`.startsWith("file:")))
    throw new TypeError("recordPlugin needs file, as a path or a file: URL");
  checkChoice("mode", mode, ["record", "replay"]);
  checkTypes(given, { isSecret: "function", scrub: "function" });

  const path = pathOf(file);
  const scrub = toScrub(given.scrub);
  const secrets = new Secrets();
  const journal = mode === "record" ? new Journal(path, secrets, scrub) : undefined;
  const player = new Player(path, scrub);

  function handle(
    call: Call,
    transport: FetchHandler,
    firstURL: string,
    firstInit: FetchInit,
  ): Promise<Response> {
    const known: Omit<Outgoing, "url" | "init"> = {
      knowledge: {
        ...nameTests(call, isSecret),
        secrets,
        pathSecrets: call.request?.secrets?.filter((value) => value && value !== "undefined") ?? [],
      },
      turns: turnsOf(call),
      perCall: perCallHeaders(call).map((name) => name.toLowerCase()),
      isOwnTimeout: (reason) => Object(reason).name === "TimeoutError" && !call.request?.signal?.aborted,
    };
    const send: FetchHandler = (url, init) =>
      journal ? record(journal, { ...known, url, init }, transport) : player.answer({ ...known, url, init });
    return withRedirects(send, firstURL, firstInit);
  }

  async function fetch(target: string | URL | Request, options?: RequestInit): Promise<Response> {
    const { url, init, bytes } = readFetchArguments(target, options);
    if (bytes) init.body = await bytes;
    return handle({ state: {} }, (...request) => globalFetch()(...request), url, init);
  }

  const send: Seams["send"] = async (context, url, init) =>
    handle(context, transportOf(context, fetch), url, init);

  return {
    id: "callapi:record",
    name: "Record",
    fetch,
    // What is brought comes last in the list, so this holds even if a listed plugin replaces `send` too.
    brings: [{ id: "callapi:record-transport", name: "Record transport", seams: { send } }],

    setup({ options: { customFetchImpl } }) {
      if (customFetchImpl && quickSignal in customFetchImpl)
        return { options: { customFetchImpl: withRealSignals(customFetchImpl) } };
    },
  };
}
