// The servers. Home and its stand-in share their documents, tokens and sessions. The foreign origin answers anyone,
// and the dead one no one. A call's script says what befalls its first request, its second, and so on.

export const HOME = "https://home.test";
export const STAND_IN = "https://stand-in.test";
export const FOREIGN = "https://foreign.test";
export const DEAD = "https://dead.test";

/** How long a server stalls before it drops the connection. Every request ends, so every call must. */
const STALL = 1500;

/** Every credential in the simulation has this form, so that it can be found in any text. */
export const secret = (kind, owner, number = 0) => `hush-${kind}-${owner}-${number}-x`;
export const secretsIn = (text) =>
  Array.from(text.matchAll(/hush-(\w+)-(\w+)-(\d+)-x/g), ([value, kind, owner, number]) => ({
    value,
    kind,
    owner,
    number: Number(number),
  }));
export const credentialsOf = (request) =>
  secretsIn(`${request.url.search} ${Object.values(request.headers).join(" ")}`);

export const isWrite = ({ method }) => method !== "GET" && method !== "HEAD";

/** The size of a document that can be had in ranges. All versions have it, so that only their tags tell them apart. */
const SIZE = 160;

const TARGETS = {
  home: (path) => `${HOME}/moved${path}`,
  relative: (path) => `/moved${path}`,
  standIn: (path) => `${STAND_IN}/moved${path}`,
  foreign: (path) => `${FOREIGN}/moved${path}`,
  dead: (path) => `${DEAD}${path}`,
  loop: (path) => `/loop${path}`,
  ftp: () => "ftp://home.test/file",
  nowhere: () => undefined,
};

export function createOrigins(clock, scenario, calls) {
  const versions = { a: 0, b: 0 };
  const usedKeys = new Set();
  /** By their tags. */
  const representations = new Map();
  /** For each user, the number of the latest token, and of the oldest that still works. */
  const [issued, validFrom] = [{}, {}];
  const outages = {};
  let sessions = 0;

  function plan(request) {
    // A trace header names the call, since it makes no request differ from another.
    const call = calls[request.headers.baggage?.slice("call=".length)];
    const fault = call?.step.faults?.[call.requests.length] ?? {};
    call?.requests.push(request);
    Object.assign(request, { call, fault });

    const { origin } = request.url;
    const wait = fault.is === "stall" || fault.is === "deaf" ? STALL : (fault.ms ?? 0);
    return {
      isRefused: origin === DEAD || fault.is === "refused" || clock.now < outages[origin],
      isDeaf: fault.is === "deaf",
      there: 1 + (fault.arrivesLate ? wait : 0),
      back: 2 + (fault.arrivesLate ? 0 : wait),
    };
  }

  function apply(request, doc) {
    const key = request.headers["idempotency-key"];
    if (!isWrite(request) || !doc || usedKeys.has(key)) return;
    if (key) usedKeys.add(key);
    request.applied = { ...clock.mark(), doc };
    if (request.url.origin !== FOREIGN) request.applied.version = ++versions[doc];
  }

  function reply(request, status, content, headers = {}) {
    const { fault } = request;
    if (request.url.origin !== FOREIGN && fault.setsCookie && request.headers.cookie) {
      const [{ owner }] = secretsIn(request.headers.cookie);
      headers["set-cookie"] = `sid=${secret("cookie", owner, ++sessions)}; Path=/`;
    }
    if (scenario.announcesQuota) headers.ratelimit = '"all";r=3;t=1';
    if (content === undefined) return { status, headers };

    const isMade = typeof content === "string" || Buffer.isBuffer(content);
    const bytes = Buffer.from(isMade ? content : JSON.stringify(content));
    if (fault.is === "garbled" && status < 300 && bytes.includes("café")) {
      bytes[bytes.indexOf("é")] = 0xff;
      request.isGarbled = true;
    }
    return {
      status,
      headers: { "content-type": "application/json", "content-length": `${bytes.length}`, ...headers },
      bytes: new Uint8Array(bytes),
      pause: fault.body && (fault.body === "stall" ? STALL : 20),
      isCut: fault.body === "cut" || fault.body === "stall",
    };
  }

  /** Like many real servers, it quotes the credentials that it was given. */
  function refuse(request, status, headers) {
    const quoted = credentialsOf(request).map(({ value }) => value);
    return reply(request, status, { request: request.id, message: `No: ${quoted.join(" ")}` }, headers);
  }

  function redirect(request, doc) {
    const { status, to, copiesQuery } = request.fault;
    // These turn a write into a GET, and so are the answer to one that was made.
    if (status === 303 || (status < 303 && request.method === "POST")) apply(request, doc);
    const { pathname, search } = request.url;
    const path = request.applied ? `/docs/${doc}` : pathname.replace("/moved", "");
    const location = TARGETS[to](path + (copiesQuery ? search : search.includes("page=2") ? "?page=2" : ""));
    return reply(request, status, "Moved", { ...(location && { location }), "content-type": "text/plain" });
  }

  /** A body names the request that it was made for, so each has a tag of its own, which holds as long as its version. */
  function serveRanges(request, doc, content) {
    const { url, headers, fault } = request;
    const from = /^bytes=(\d+)-$/.exec(headers.range)?.[1];
    // Another client writes between two parts.
    if (from && fault.changes && url.origin !== FOREIGN) content.version = ++versions[doc];

    const seal = `${content.version}.${request.id}`;
    const isCurrent = (tag) => tag?.startsWith(`"${content.version}.`) && representations.has(tag);
    const caching = scenario.caching && { "cache-control": scenario.caching, vary: "Accept-Language" };
    const { "if-none-match": stored, "if-range": partial } = headers;
    if (isCurrent(stored)) return reply(request, 304, undefined, { ...caching, etag: stored });

    const [start, end] = [JSON.stringify({ ...content, size: SIZE }).slice(0, -1), `,"seal":"${seal}"}`];
    const etag = from && isCurrent(partial) ? partial : `"${seal}"`;
    if (etag !== partial)
      representations.set(etag, Buffer.from(start + end.padStart(SIZE - Buffer.byteLength(start))));

    const bytes = representations.get(etag);
    const isRange = from && fault.ignores !== "range" && (etag === partial || fault.ignores === "if-range");
    if (!isRange) return reply(request, 200, bytes, { ...caching, etag });
    const range = { "content-range": `bytes ${from}-${SIZE - 1}/${SIZE}` };
    return reply(request, 206, bytes.subarray(Number(from)), { ...caching, etag, ...range });
  }

  function serve(request, doc) {
    const { url, headers, fault } = request;
    const isHome = url.origin !== FOREIGN;
    apply(request, doc);
    const version = isHome ? versions[doc] : undefined;
    const content = { request: request.id, version, text: "café" };
    const unstored = { "cache-control": "no-store" };

    if (fault.is === "lost") return;
    if (fault.is === "gateway") return refuse(request, fault.status);
    if (fault.is === "accepted" && doc && !/feed|pages/.test(url.pathname))
      return reply(request, 202, content, { ...unstored, location: `/jobs/${request.id}/${doc}` });
    if (url.pathname.endsWith("/edit") && isWrite(request))
      return fault.is === "created"
        ? reply(request, 201, content, { location: `/docs/${doc}` })
        : reply(request, 303, undefined, { location: `/docs/${doc}` });
    if (url.pathname.includes("/feed/")) {
      const events = `data: ${JSON.stringify(content)}\n\n`.repeat(2);
      return reply(request, 200, `${events}data: [DONE]\n\n`, { "content-type": "text/event-stream" });
    }
    if (url.pathname.includes("/pages/")) {
      const link = `<${fault.is === "foreignLink" ? FOREIGN + url.pathname : ""}?page=2>; rel=next`;
      return reply(request, 200, [content], url.searchParams.has("page") ? {} : { link });
    }
    if (isWrite(request) || !url.pathname.includes("/docs/")) return reply(request, 200, content, unstored);

    if (scenario.plugins.resume) return serveRanges(request, doc, content);

    const etag = `"${version}"`;
    const caching = scenario.caching
      ? { "cache-control": scenario.caching, vary: "Accept-Language", etag }
      : {};
    return headers["if-none-match"] === etag
      ? reply(request, 304, undefined, caching)
      : reply(request, 200, content, caching);
  }

  /** Gives nothing if the connection is dropped instead. */
  function answer(request) {
    const { url, fault } = request;
    const doc = url.pathname.match(/\/([ab])(\/edit)?$/)?.[1];
    const token = credentialsOf(request).find(({ kind }) => kind === "token");

    if (fault.is === "reset" || fault.is === "stall" || fault.is === "deaf") return;
    if (url.pathname.startsWith("/loop")) return reply(request, 307, undefined, { location: url.pathname });
    if (token && token.number < validFrom[token.owner]) return refuse(request, 401);
    if (fault.is === "status")
      return refuse(request, fault.status, fault.status === 429 ? { "retry-after": "1" } : {});
    if (fault.is === "csrf" && isWrite(request)) return refuse(request, 419);
    return fault.is === "redirect" ? redirect(request, doc) : serve(request, doc);
  }

  return {
    plan,
    answer,
    issueToken(user) {
      issued[user] = (issued[user] ?? 0) + 1;
      return secret("token", user, issued[user]);
    },
    expireTokens(user) {
      validFrom[user] = issued[user] + 1;
    },
    takeDown(origin, ms) {
      outages[origin] = clock.now + ms;
    },
  };
}
