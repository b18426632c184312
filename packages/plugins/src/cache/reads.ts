// Answers a read. It passes through these states, and may be answered in any of them:
//
//   looking ──▶ loading ──▶ answered       looking: asks the store. loading: asks the network, or joins a read
//      └──────────────────────▲            that does. A stale answer may leave a load running in the background.
//
// - A read joins only a load of its own generation and version, so never one from before a write that has ended.
// - A read takes another's response only if it could have had it from the store (RFC 9111 §4).
import { discardBody, type RequestRecord, withTimeout } from "@callapi/core";
import { controlFlowIn, sharingScopes, withBody } from "@callapi/kit";
import { SharedRequests } from "../shared/shared-requests";
import { changesOf } from "./changes";
import type { Stored } from "./entry";
import { type Load, type Loaded, run, SERVER_ERRORS } from "./loading";
import { mayHideError, usabilityOf } from "./policy";
import { covers, replyAgain, replyFrom } from "./reply";
import type { CacheRequest } from "./request";
import type { CacheStatus } from "./settings";
import { type Found, find, isSuperseded, matches, reportFailure } from "./variants";

/** Nobody waits for a background revalidation, so it needs a limit even if the call has none. */
const BACKGROUND_TIMEOUT = 60_000;

type Reply = [response: Response, status: CacheStatus];
type Entries = Pick<Load, "found" | "stored">;
type Signal = AbortSignal | null | undefined;

/** A generation belongs to one URL of one store, so one table serves all plugins. */
const loads = /* @__PURE__ */ new SharedRequests<Loaded & { signature: string }>();

function fits(stored: Stored, { headers, init, context }: CacheRequest): boolean {
  const { status } = stored;
  if (isSuperseded(stored) || (status >= 300 && status < 400 && init.redirect !== "manual")) return false;
  // A retry is a wish for something other than the failure that came before.
  if (status >= 400 && context.attempt > 0) return false;
  return covers(stored, headers.get("range"));
}

/** Runs `work` with what it needs to change the store. */
export async function withLoad<Result>(
  request: CacheRequest,
  { found, stored }: Entries,
  work: (load: Load) => Promise<Result>,
): Promise<Result> {
  const { store, resource, settings } = request;
  const ticket = changesOf(store).beginRead(resource);

  try {
    const version =
      store.version &&
      (await store.version(resource).catch((error) => reportFailure(settings, error) ?? null));
    return await work({ request, found, stored, ticket, version });
  } finally {
    ticket.end();
  }
}

const OWN_SCOPE = "callapi:cache ";
let loadCount = 0;

async function loadOrJoin(load: Load, signal: Signal): Promise<Loaded & { borrowed?: boolean }> {
  const { request, ticket, version } = load;
  const { context, demands, method, owner, signature, headers } = request;
  const group = `${ticket.generation} ${version}`;
  const scopes = sharingScopes(context);
  // What an earlier request of this call has set no longer holds.
  const others = scopes.filter((scope) => !scope.startsWith(OWN_SCOPE));
  const setScope = (scope: string) => scopes.splice(0, Infinity, ...others, OWN_SCOPE + scope);
  const alone = () => {
    // Dedupe, further in, must not join a request from before a write either.
    setScope(version === null ? `load ${++loadCount}` : group);
    return run(load, signal);
  };

  if (
    method === "HEAD" ||
    request.limit < 0 ||
    version === null ||
    demands.directives.has("reload") ||
    demands.directives.has("no-cache")
  )
    return alone();

  async function start(sharedSignal: Signal, records: (readonly RequestRecord[])[]) {
    setScope(`load ${++loadCount}`);
    // The load may outlive this caller.
    ticket.hold();
    return Object.assign(await run(load, sharedSignal, records).finally(ticket.end), { signature });
  }

  let hasMetOwnHeaders = false;
  function accepts({ stored, signature: theirs }: Loaded & { signature: string }): boolean {
    hasMetOwnHeaders = theirs === signature;
    return !!stored && fits(stored, request) && !!usabilityOf(stored, demands) && matches(stored, request);
  }

  // If the answer to other headers will not do, those who have the same headers try once more among themselves.
  const key = `${group} ${owner} ${context.options.timeout} ${headers.get("range")} ${others} ${request.init.redirect}`;
  for (const each of [key, `${key} ${signature}`]) {
    const [result, isOwn] = await loads.join(context, each, { signal, start, accepts });
    if (result) return isOwn ? result : { ...result, borrowed: true };
    if (hasMetOwnHeaders) break;
  }
  return alone();
}

const fromNetwork = (request: CacheRequest, entries: Entries, signal: Signal) =>
  withLoad(request, entries, (load) => loadOrJoin(load, signal));

async function fromNetworkOrStale(request: CacheRequest, entries: Entries): Promise<Reply> {
  const { init, demands, context } = request;
  const { stored } = entries;
  const stale = (): Reply | undefined =>
    stored && !init.signal?.aborted && mayHideError(stored, demands)
      ? [replyFrom(stored, request, false), "stale"]
      : undefined;
  let loaded: Awaited<ReturnType<typeof fromNetwork>>;

  try {
    loaded = await fromNetwork(request, entries, init.signal);
  } catch (error) {
    const reply = !controlFlowIn(error, context.options) && stale();
    if (reply) return reply;
    throw error;
  }

  const { response, bytes, stored: latest, revalidated, borrowed } = loaded;
  if (latest && (revalidated || borrowed))
    return [replyFrom(latest, request, !borrowed), revalidated ? "revalidated" : "hit"];

  const reply = SERVER_ERRORS.includes(response.status) && stale();
  if (reply) discardBody(response);
  return reply || [bytes && latest ? replyAgain(response, latest, request) : response, "miss"];
}

function look(request: CacheRequest): Promise<Found | undefined> | undefined {
  const { store, resource, settings } = request;
  const changes = changesOf(store);

  if (changes.isSteady(resource)) {
    // Other processes may be serving what is still to be dropped.
    if (changes.owesSweeps) changes.catchUp(store).catch((error) => reportFailure(settings, error));
    return find(request);
  }
  if (changes.hasFailed(resource))
    return changes.catchUp(store, resource).then(
      () => undefined,
      (error) => reportFailure(settings, error),
    );
}

export async function read(request: CacheRequest): Promise<Reply> {
  const { demands, context, url } = request;
  const found = await look(request);
  const stored =
    found && !demands.directives.has("reload") && fits(found.stored, request) ? found.stored : undefined;
  const usability = stored && usabilityOf(stored, demands);

  if (usability === "stale-while-revalidate") {
    const refreshing = withTimeout(
      (signal) => fromNetwork(request, { found, stored }, signal),
      BACKGROUND_TIMEOUT,
    );
    context.waitUntil(
      refreshing.then(
        ({ response }) => discardBody(response),
        () => {},
      ),
    );
  }
  if (stored && usability)
    return [replyFrom(stored, request, false), usability === "fresh" ? "hit" : "stale"];
  // RFC 9111 §5.2.1.7
  if (demands.directives.has("only-if-cached"))
    return [
      withBody({ status: 504, statusText: "Not cached", headers: {}, url, redirected: false }, null),
      "miss",
    ];
  return fromNetworkOrStale(request, { found, stored });
}
