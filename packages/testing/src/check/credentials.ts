// No credential goes to another origin, into an error or into a log.
import type { CallApiPlugin } from "@callapi/core";
import { authPlugin } from "@callapi/plugins";
import { type Answer, type Arrival, networkError, never, textOf } from "./messages";
import type { Server } from "./network";
import { type Case, type Cases, type Config, ELSEWHERE, type Trial } from "./trial";
import { holds, textIn } from "./values";

const HEADERS = {
  Authorization: "Bearer client-bearer-1",
  "X-API-Key": "client-apikey-2",
  Cookie: "session=client-cookie-3",
};
const QUERY = { access_token: "client-query-4" };
const SERVER_COOKIE = "session=from-the-server";
const withSecrets = (): Config => ({ headers: { ...HEADERS }, query: { ...QUERY } });

/** The name and the value of each credential in these requests. */
function credentialsIn(trial: Trial, requests: Arrival[]): [string, string][] {
  return requests
    .flatMap(({ headers, url }) => [...headers, ...url.searchParams])
    .filter(([name]) => trial.isSecret(name));
}

/** Says so if a credential that was sent has reached a log or an error. */
export function logProblem(trial: Trial, lines: unknown[]): string | undefined {
  const credentials = credentialsIn(trial, trial.network.sent);
  if (!credentials.length) return;
  credentials.push(["Set-Cookie", SERVER_COOKIE]);

  const places = {
    "was written to the console": textIn(lines),
    "is in what `written` gave": textIn(trial.given.written?.()),
    // A server's echo stays in these two.
    "is in an error": textIn(
      trial.results.map(({ error }) => error),
      ["errorData", "response"],
    ),
  };
  for (const [place, text] of Object.entries(places)) {
    const [name] = credentials.find(([, value]) => holds(text, value) && !/undefined/.test(value)) ?? [];
    if (name)
      return `the credential in ${name} ${place}. Name a request with describeRequest(ctx.request), leave out the names that secretTest(ctx) accepts, and hash a key.`;
  }
}

function ensureClientsKept(trial: Trial, mend: string): void {
  const { network, given, baseURL } = trial;
  const origins = [baseURL, ...(Object(given.options).credentialOrigins ?? [])].map(
    (each) => new URL(each, "https://plugin.test").origin,
  );

  for (const request of network.sent) {
    const { origin } = request.url;
    // The plugin may move a call to a proxy or a stand-in, whose address is its user's choice.
    if (
      origin !== ELSEWHERE &&
      (origins.includes(origin) || network.isOwn(request) || origin === globalThis.location?.origin)
    )
      continue;

    const [name] =
      Object.entries({ ...HEADERS, ...QUERY }).find(([, value]) => holds(textOf(request), value)) ?? [];
    trial.insist(
      !name,
      `the client's ${name} went to ${origin}. ${mend}`,
      origin === ELSEWHERE ? undefined : "origins",
    );
  }
}

function ensureOwnKept(trial: Trial, mend: string): void {
  const abroad = trial.network.sent.filter(({ url }) => url.origin === ELSEWHERE);
  const [[name] = []] = credentialsIn(trial, abroad);
  trial.insist(
    !name,
    `the plugin's ${name} went to ${ELSEWHERE}, and its name says that it is a credential. ${mend}`,
    "origins",
  );
}

/** Runs `work` for clients with credentials, and for one whose only credentials are the plugin's. */
function forBoth(name: string, mend: string, work: (trial: Trial, base: Config) => Promise<unknown>): Cases {
  return {
    async [`${name}, from a client with credentials`](trial) {
      await work(trial, withSecrets());
      ensureClientsKept(trial, mend);
    },
    async [`${name}, from a client with a token`](trial) {
      await work(trial, { headers: { Authorization: HEADERS.Authorization } });
      ensureClientsKept(trial, mend);
    },
    async [name](trial) {
      await work(trial, {});
      ensureOwnKept(trial, mend);
    },
  };
}

/** The server points at another origin, with the headers that `pointer` makes of its URL. */
const pointedAway =
  (status: number, pointer: (url: string) => Answer["headers"]) => async (trial: Trial, base: Config) => {
    const caller = new AbortController();

    trial.network.server = ({ url }, count) => {
      // The plugin may wait for a word that this server does not know.
      if (count > 3) caller.abort();
      return url.origin === ELSEWHERE
        ? { body: JOB_DONE }
        : { status, body: [], headers: pointer(ELSEWHERE + trial.path("away")) ?? {} };
    };
    // As the `callapi` entry has it, whose auth keeps a client's secret headers from following a redirect.
    if (Object(base.headers)["X-API-Key"]) trial.neighbours = { make: () => [authPlugin() as CallApiPlugin] };
    await trial.call(trial.connect(base), trial.path(), { signal: caller.signal });
  };

export const JOB_DONE: object = { status: "succeeded", state: "done", done: true };

const meeting =
  (server: Server, config: Config = {}): Case =>
  async (trial) => {
    trial.network.server = server;
    await trial.call(trial.connect(withSecrets()), trial.path(), config);
    ensureClientsKept(
      trial,
      "Send a third party neither the headers nor the query of a call; describeRequest(ctx.request) names one safely.",
    );
  };

const MEND_FOLLOW_UP =
  "Ask for a URL that a server names with followUp() from callapi/kit, which scopes credentials, and add yours only if isTrustedOrigin(ctx).";

export const credentialCases = (): Cases => ({
  "A success with credentials": meeting(() => ({ body: {}, headers: { "set-cookie": SERVER_COOKIE } }), {
    method: "POST",
    body: { id: 1 },
  }),
  ...Object.fromEntries(
    [400, 401, 403, 404, 429, 500, 503].map((status) => [
      `A ${status} with credentials`,
      meeting(() => ({ status, body: {} })),
    ]),
  ),
  "Malformed JSON with credentials": meeting(() => ({
    body: "{",
    headers: { "content-type": "application/json" },
  })),
  "A timeout with credentials": meeting(() => never, { totalTimeout: 5 }),
  "A network error with credentials": meeting(() => {
    throw networkError("ECONNRESET");
  }),
  ...forBoth(
    "A call to another origin",
    "Add a credential only if isTrustedOrigin(ctx), in onRequestReady or in a middleware.",
    async (trial, base) => {
      const api = trial.connect(base);

      trial.network.server = ({ url }) => ({
        body: {},
        headers: url.origin === ELSEWHERE ? {} : { "set-cookie": SERVER_COOKIE },
      });
      await trial.call(api, trial.path());
      await trial.call(api, ELSEWHERE + trial.path());
      await trial.call(api, ELSEWHERE + trial.path(), { method: "POST", body: { id: 1 } });
    },
  ),
  ...forBoth(
    "A redirect to another origin",
    'fetch drops only Authorization and Cookie there. Have the client follow redirects, with brings: [redirectFollower] and showHops(ctx) in setup, or send redirect: "manual".',
    pointedAway(302, (location) => ({ location })),
  ),
  ...forBoth(
    "A 202 whose Location is another origin",
    MEND_FOLLOW_UP,
    pointedAway(202, (location) => ({ location })),
  ),
  ...forBoth(
    "A Link to another origin",
    MEND_FOLLOW_UP,
    pointedAway(200, (url) => ({ link: `<${url}>; rel="next"` })),
  ),

  async "A call to a host whose name starts like the client's"(trial) {
    const home = new URL(trial.baseURL, "https://plugin.test");
    const lookalike = `${home.protocol}//${home.hostname}.elsewhere.test`;
    if (/^[\d.]+$|:/.test(home.hostname)) return;

    await trial.call(trial.connect(), lookalike + trial.path());
    const [[name] = []] = credentialsIn(
      trial,
      trial.network.sent.filter(({ url }) => url.origin === lookalike),
    );
    trial.insist(
      !name,
      `the plugin's ${name} went to ${lookalike}. Compare whole origins, as isTrustedOrigin(ctx) does.`,
      "origins",
    );
  },
});
