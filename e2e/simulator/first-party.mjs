// The first-party plugins. To add one, add a row:
//
// - `percent` of the scenarios have it (45 by default), with `settings` drawn for each.
// - `build(settings, world)` gives the `plugin`, and any `options` of the client, `userOptions(user)`, or
//   `callOptions(call)`. `builtIn` has the options that do the same on a client where the plugin is built in.
// - `terms(settings)` tells the oracle what the program has asked for, in words that name no plugin.
import { fields, oneOf, sometimes } from "./choices.mjs";
import { randomFrom } from "./clock.mjs";
import { STAND_IN, secret } from "./origins.mjs";
import { createStorage } from "./storage.mjs";

function auth({ kind, refresh, hasSessionKey, hasSecrets }, world) {
  const { library, scenario, users } = world;
  const options = hasSecrets && {
    headers: { "X-Client-Secret": secret("header", "client") },
    query: { api_key: secret("query", "client") },
  };
  if (kind === "apiKey" || kind === "queryKey") {
    const auth = {
      type: "ApiKey",
      value: secret("key", "client"),
      ...(kind === "queryKey" && { query: "key" }),
    };
    return { plugin: library.plugins.authPlugin(), builtIn: {}, options: { ...options, auth } };
  }

  const settingsFor = (whoAsks) => ({
    getToken: () => users.tokenOf(whoAsks()),
    ...(kind === "customHeader" && { tokenHeader: "X-Session" }),
    ...(refresh && { refreshToken: ({ signal }) => users.refresh(whoAsks(), refresh, signal) }),
  });
  // A returned token, or a change of user, cannot be kept apart without a key.
  const needsKey = hasSessionKey || refresh?.returnsToken || scenario.users === "signIn";
  if (scenario.users !== "derived") {
    const settings = { ...settingsFor(users.current), ...(needsKey && { sessionKey: users.current }) };
    return { plugin: library.plugins.authPlugin(settings), options };
  }
  return {
    plugin: library.plugins.authPlugin(),
    options,
    userOptions: (user) => ({ plugins: [library.plugins.authPlugin(settingsFor(() => user))] }),
  };
}

/** The memory store, with its keys written down, and up to `ms` away, so that one command can overtake another. */
function watchedStore({ library, scenario, clock, seen }, ms) {
  const random = randomFrom(scenario.seed);
  const travel = () => clock.sleep(Math.ceil(random() ** 2 * ms));
  const memory = library.plugins.memoryCacheStore();
  const watched =
    (name) =>
    async (...given) => {
      seen.text("stored key", `${given[0]} ${given[1]} ${given[2]?.headers}`);
      if (ms) await travel();
      const result = await memory[name](...given);
      if (ms) await travel();
      return result;
    };
  return { ...memory, get: watched("get"), set: watched("set"), delete: watched("delete") };
}

/** The stores of two plugins: the same one, or one for each of two processes on the same data. */
function storesFor({ storeTakes, keyValue }, world) {
  if (!keyValue) return Array(2).fill(watchedStore(world, storeTakes));

  // The store gives a storage some ten commands for a miss.
  const open = createStorage(world, keyValue, storeTakes && Math.ceil(storeTakes / 4));
  const create = () => world.library.plugins.keyValueCacheStore(open(), { maxSize: keyValue.maxSize });
  return hasTwoProcesses(keyValue) ? [create(), create()] : Array(2).fill(create());
}

/** Between processes, only a storage that lists its keys promises that a pattern finds every URL. */
const hasTwoProcesses = (keyValue) => keyValue?.like === "unstorage" && keyValue.isShared;

function cache(settings, world) {
  const { isOneOfTwo } = settings;
  const [plugin, twin] = storesFor(settings, world).map((store) =>
    world.library.plugins.cachePlugin({ store }),
  );
  return {
    plugin,
    callOptions: ({ id, step }) => ({
      cache: step.invalidates ? { invalidates: [`/docs/${step.doc}`] } : step.cache,
      // Every other call has a second plugin on the same store.
      ...(isOneOfTwo && id % 2 === 1 && { plugins: [twin] }),
    }),
  };
}

function tracerProvider({ seen }) {
  function startSpan(name, { attributes } = {}) {
    const record = { ends: 0 };
    function note(...given) {
      seen.text("span", JSON.stringify(given));
      return span;
    }
    const span = {
      spanContext: () => ({
        traceId: "1".repeat(32),
        spanId: `${seen.spans.length}`.padStart(16, "0"),
        traceFlags: 1,
      }),
      isRecording: () => true,
      setAttribute: note,
      setAttributes: note,
      setStatus: note,
      recordException: (error) => note(error.message),
      end: () => record.ends++,
    };
    seen.spans.push(record);
    return note(name, attributes);
  }
  return { getTracer: () => ({ startSpan }) };
}

export const FIRST_PARTY = {
  auth: {
    percent: 75,
    settings: {
      kind: oneOf("bearer", "apiKey", "bearer", "customHeader", "bearer", "queryKey"),
      refresh: sometimes(
        70,
        fields({ returnsToken: sometimes(40), usesClient: sometimes(40), fails: sometimes(10) }),
      ),
      hasSessionKey: sometimes(50),
      hasSecrets: sometimes(25),
    },
    build: auth,
    terms: ({ kind, refresh }) => ({ hasTokens: !kind.endsWith("Key"), refreshesTokens: !!refresh }),
  },
  retry: {
    settings: {
      retryAttempts: oneOf(1, 2),
      retryDelay: oneOf(10, 80),
      idempotencyKey: sometimes(20),
      retryRateLimited: sometimes(30),
    },
    build: (settings, { library }) => ({
      plugin: library.plugins.retryPlugin(settings),
      builtIn: settings.idempotencyKey ? undefined : settings,
    }),
    terms: ({ retryAttempts, retryRateLimited }) => ({
      retries: retryAttempts,
      retriesRateLimited: retryRateLimited,
    }),
  },
  dedupe: {
    settings: { dedupeStrategy: oneOf("defer", "defer", "defer", "cancel") },
    build: (settings, { library }) => ({ plugin: library.plugins.dedupePlugin(settings), builtIn: settings }),
    terms: ({ dedupeStrategy }) => (dedupeStrategy === "defer" ? { shares: true } : { cancelsOlder: true }),
  },
  progress: {
    percent: 20,
    settings: { ofUploads: sometimes(40) },
    build: ({ ofUploads }, { library }) => ({
      plugin: library.plugins.progressPlugin(),
      builtIn: {},
      callOptions: (call) => ({
        onResponseStream: ({ event }) =>
          void call.progress.push([call.attempts, event.progress, event.total]),
        ...(ofUploads && { onRequestStream() {} }),
      }),
    }),
  },
  cache: {
    percent: 50,
    settings: {
      storeTakes: sometimes(45, oneOf(1, 8, 25)),
      isOneOfTwo: sometimes(20),
      keyValue: sometimes(
        35,
        fields({
          like: oneOf("unstorage", "unstorage", "Keyv"),
          isShared: sometimes(70),
          maxSize: sometimes(20, oneOf(1, 2)),
          failPercent: sometimes(25, oneOf(10, 40)),
        }),
      ),
    },
    build: cache,
    terms: ({ isOneOfTwo, keyValue }) => ({
      shares: true,
      keepsAnswers: true,
      hasTwoProcesses: isOneOfTwo && hasTwoProcesses(keyValue),
    }),
  },
  rateLimit: {
    settings: {
      maxRequests: sometimes(50, oneOf(2, 1, 4)),
      perMilliseconds: oneOf(50, 200),
      windows: sometimes(20, oneOf([{ maxRequests: 5, perMilliseconds: 700 }])),
      maxConcurrent: sometimes(65, oneOf(1, 2, 3)),
      maxQueue: sometimes(10, oneOf(2)),
      followServer: sometimes(15),
      key: sometimes(30, oneOf("all")),
    },
    build: (settings, { library }) => ({ plugin: library.plugins.rateLimitPlugin(settings) }),
    terms: ({ maxRequests, perMilliseconds, windows = [], maxConcurrent, maxQueue, key }) => ({
      windows: maxRequests ? [{ maxRequests, perMilliseconds }, ...windows] : windows,
      maxConcurrent,
      hasBoundedQueue: !!maxQueue,
      limitsAllOriginsAsOne: !!key,
    }),
  },
  breaker: {
    percent: 35,
    settings: { failureThreshold: oneOf(1, 2, 3), resetTimeout: oneOf(1000, 60) },
    build: (settings, { library, clock, seen }) => ({
      plugin: library.plugins.circuitBreakerPlugin({
        ...settings,
        onStateChange: ({ key, state }) => void seen.circuits.push({ ...clock.mark(), origin: key, state }),
      }),
    }),
    terms: ({ failureThreshold }) => ({ failuresToOpen: failureThreshold }),
  },
  failover: {
    settings: { cooldown: oneOf(10_000, 50), statuses: sometimes(30, oneOf([429, 500, 502, 503, 504])) },
    build: (settings, { library }) => ({
      plugin: library.plugins.failoverPlugin({ ...settings, baseURLs: [STAND_IN] }),
    }),
    terms: () => ({ hasStandIn: true }),
  },
  hedge: {
    percent: 40,
    settings: { delay: oneOf(10, 40), methods: sometimes(20, oneOf(["GET", "PUT", "DELETE"])) },
    build: (settings, { library }) => ({ plugin: library.plugins.hedgePlugin(settings) }),
    terms: ({ methods = [] }) => ({ racedMethods: methods, hedges: true }),
  },
  resume: {
    percent: 35,
    settings: {
      delay: oneOf(5, 60),
      maxAttempts: oneOf(2, 1),
      maxParts: oneOf(6, 2),
      stallTimeout: oneOf(300, 0),
    },
    build: (settings, { library }) => ({ plugin: library.plugins.resumePlugin(settings) }),
    terms: ({ maxParts, stallTimeout }) => ({
      resumes: { maxParts, stallTimeout: stallTimeout || undefined },
    }),
  },
  cookie: {
    percent: 35,
    build: (_, { library, users }) => ({
      plugin: library.plugins.cookiePlugin(),
      callOptions: ({ user }) => ({ cookie: { jar: users.jarOf(user) } }),
    }),
    terms: () => ({ hasCookies: true }),
  },
  xsrf: {
    percent: 50,
    settings: { header: oneOf("X-XSRF-TOKEN", "X-Check") },
    // The jars' one cookie serves as the token, so that the token changes whenever a server sets that.
    build: ({ header }, { library }) => ({ plugin: library.plugins.xsrfPlugin({ cookie: "sid", header }) }),
    terms: ({ header }) => ({ xsrfHeader: header.toLowerCase() }),
  },
  requestId: {
    percent: 25,
    build: (_, { library }) => ({ plugin: library.plugins.requestIdPlugin() }),
    terms: () => ({ idHeader: "x-request-id" }),
  },
  logger: {
    percent: 25,
    settings: { mode: oneOf("basic", "verbose") },
    build: ({ mode }, { library, clock, seen }) => ({
      plugin: library.plugins.loggerPlugin({
        mode,
        logger(line, fields) {
          const { event, status = "", cacheStatus = "", requestId } = fields;
          seen.text("log line", `${line} ${JSON.stringify(fields)}`);
          seen.logged.push({
            ...clock.mark(),
            line: `${event} ${status} ${cacheStatus} ${requestId ? "with an id" : ""}`,
          });
        },
      }),
    }),
  },
  metrics: {
    percent: 20,
    build: (_, { library, seen }) => ({
      plugin: library.plugins.metricsPlugin({
        onMetric: (metric) => seen.text("metric", JSON.stringify(metric)),
      }),
    }),
  },
  transform: {
    percent: 15,
    build: (_, { library: { plugins } }) => ({
      plugin: plugins.transformPlugin({
        request: plugins.camelToSnakeCase,
        response: plugins.snakeToCamelCase,
      }),
    }),
  },
  stream: {
    percent: 35,
    settings: { reconnect: sometimes(40, oneOf({ maxAttempts: 2, delay: 20 })) },
    build: (settings, { library }) => ({ plugin: library.plugins.streamPlugin(settings) }),
  },
  paginate: {
    percent: 35,
    build: (_, { library }) => ({ plugin: library.plugins.paginatePlugin() }),
  },
  debug: {
    percent: 8,
    build: (_, { library, seen }) => ({
      plugin: library.plugins.debugPlugin({ log: (text) => seen.text("debug report", text), warn() {} }),
    }),
  },
  otel: {
    percent: 20,
    build: (_, world) => ({
      plugin: world.library.plugins.otelPlugin({ tracerProvider: tracerProvider(world) }),
    }),
    terms: () => ({ hasSpans: true }),
  },
};
