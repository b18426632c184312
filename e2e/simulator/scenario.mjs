// A scenario is plain data: a client, its users, and a script of what they and the servers do.
import fc from "fast-check";
import { fields, oneOf, sometimes, weighted } from "./choices.mjs";
import { randomFrom } from "./clock.mjs";
import { FIRST_PARTY } from "./first-party.mjs";
import { THIRD_PARTY } from "./third-party.mjs";

const timing = {
  ms: sometimes(45, oneOf(15, 60, 250)),
  arrivesLate: sometimes(15),
  body: sometimes(20, oneOf("slow", "cut", "slow", "cut", "stall")),
  setsCookie: sometimes(25),
};
const target = weighted(
  [12, oneOf("relative", "home")],
  [10, oneOf("foreign")],
  [6, oneOf("dead", "standIn")],
  [1, oneOf("ftp", "nowhere", "loop")],
);

/** What befalls one request. A "status" comes before a write is applied; "gateway" and "lost" come after. */
const fault = weighted(
  [6, fields(timing)],
  [4, fields({ is: "status", status: oneOf(503, 503, 500, 401, 401, 404, 429), ...timing })],
  [
    5,
    fields({
      is: "redirect",
      status: oneOf(302, 303, 307, 301, 308),
      to: target,
      copiesQuery: sometimes(25),
      ...timing,
    }),
  ],
  [1, fields({ is: "gateway", status: oneOf(502, 504), ...timing })],
  [
    4,
    fields({ is: oneOf("reset", "refused", "lost", "stall", "reset", "refused", "lost", "deaf"), ...timing }),
  ],
  [
    3,
    fields({
      is: oneOf("accepted", "csrf", "accepted", "csrf", "created", "garbled", "foreignLink"),
      ...timing,
    }),
  ],
);

const delay = fields({
  ms: oneOf(8, 30, 90),
  arrivesLate: sometimes(15),
  body: sometimes(15, oneOf("slow")),
});

/** Bodies break, and between their parts the document changes, or the server forgets a header. */
const breaking = weighted(
  [
    3,
    fields({
      ...timing,
      body: oneOf("cut", "cut", "cut", "stall", "slow"),
      changes: sometimes(25),
      ignores: sometimes(30, oneOf("if-range", "if-range", "range")),
    }),
  ],
  [1, fault],
);

/**
 * Chance alone seldom brings together what a fault needs, so most scenarios lean one way. A theme has the percentages
 * of the plugins that it favours, and may change any default of `stepOf`.
 */
const THEMES = {
  anything: {},
  sharing: {
    favours: { cache: 65, dedupe: 70, breaker: 15, userCertificate: 5 },
    people: ["ann"],
    gaps: [0, 0, 1, 5, 10, 30, 70],
    faultPercent: 50,
    weights: { read: 30 },
  },
  // Slow answers, writes and deadlines cross on one document, with little else in the way.
  races: {
    favours: { cache: 60, dedupe: 60 },
    othersPercent: 8,
    people: ["ann"],
    gaps: [0, 1, 3, 5, 10, 20, 40],
    fates: delay,
    fewestSteps: 6,
    deadlinePercent: 30,
    reloadPercent: 30,
    weights: { read: 40, write: 14, edit: 2, session: 0 },
  },
  users: {
    favours: { auth: 95, retry: 65, cache: 60, dedupe: 60, breaker: 15 },
    gaps: [0, 1, 5, 10, 30, 100],
    faultPercent: 45,
    weights: { session: 14 },
  },
  downloads: {
    favours: { resume: 100, progress: 50, breaker: 15 },
    fates: breaking,
    faultPercent: 90,
    weights: { download: 12, write: 3, edit: 1 },
  },
  writes: {
    favours: { retry: 65, failover: 65, hedge: 55, csrf: 45, poller: 45, breaker: 20 },
    faultPercent: 90,
    weights: { read: 8, write: 16, edit: 6 },
  },
};

function stepOf({
  people = ["ann", "ann", "ann", "bob", "bob", "cy"],
  gaps = [0, 0, 1, 5, 10, 30, 100, 400, 2000],
  fates = fault,
  faultPercent = 65,
  deadlinePercent = 12,
  reloadPercent = 12,
  weights: { read = 20, write = 9, edit = 3, download = 0, session = 4 } = {},
}) {
  const [after, user] = [oneOf(...gaps), oneOf(...people)];
  const call = {
    after,
    user,
    doc: oneOf("a", "a", "a", "a", "a", "b"),
    faults: sometimes(faultPercent, fc.array(fates, { minLength: 1, maxLength: 4, size: "max" })),
    abortAfter: sometimes(15, oneOf(0, 2, 12, 40, 150)),
    totalTimeout: sometimes(deadlinePercent, oneOf(200, 45, 8)),
    sharesSignal: sometimes(30),
    hookTakes: sometimes(6, oneOf(7, 50)),
    redirect: sometimes(4, oneOf("manual", "error")),
  };
  const reading = {
    ...call,
    language: sometimes(10, oneOf("fr")),
    cache: sometimes(reloadPercent, oneOf("no-cache", "reload")),
    isForeign: sometimes(4),
  };
  const writing = { ...call, hasKey: sometimes(15), invalidates: sometimes(20) };

  return weighted(
    [read, fields({ does: "read", ...reading })],
    [write, fields({ does: "write", method: oneOf("POST", "PUT", "POST", "PATCH", "DELETE"), ...writing })],
    [edit, fields({ does: "edit", method: "POST", ...writing })],
    [3, fields({ does: oneOf("download", "paginate", "listen"), ...call })],
    [download, fields({ does: "download", ...call })],
    [session, fields({ does: oneOf("signIn", "expireTokens"), after, user })],
    [1, fields({ does: "outage", after, of: oneOf("home", "home", "standIn"), ms: oneOf(50, 1000) })],
  );
}

function pluginsOf({ favours = {}, othersPercent }) {
  const rows = Object.entries({ ...FIRST_PARTY, ...THIRD_PARTY });
  const drawn = rows.map(([name, { percent = 45, settings = {} }]) => [
    name,
    sometimes(favours[name] ?? othersPercent ?? percent, fields(settings)),
  ]);
  return fields(Object.fromEntries(drawn));
}

/**
 * A `direction` of -1 reverses the order, and so swaps every pair. A third party's middleware runs in the order of
 * the list, so it keeps that order while all else moves.
 */
function shuffled(plugins, seed, direction = 1) {
  const random = randomFrom(seed);
  const names = Object.keys(plugins);
  const fixed = names.filter((name) => name in THIRD_PARTY);
  return names
    .map((name) => ({ name, rank: random() * direction }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ name }) => (name in THIRD_PARTY ? fixed.shift() : name));
}

const scenarioIn = (theme) =>
  fields({
    steps: fc.array(stepOf(theme), { minLength: theme.fewestSteps ?? 1, maxLength: 8, size: "max" }),
    plugins: pluginsOf(theme),
    // Each has a client of their own, or they sign in to one in turn, or one serves them all by async context.
    users: oneOf("derived", "signIn", "context"),
    timeout: sometimes(55, oneOf(100, 35)),
    caching: sometimes(
      65,
      oneOf(
        "max-age=60",
        "max-age=60",
        "no-cache",
        "max-age=0, stale-if-error=60",
        "max-age=0, stale-while-revalidate=60",
      ),
    ),
    announcesQuota: sometimes(10),
    prefersBuiltIns: sometimes(40),
    // Playing a scenario in a second order doubles its cost.
    isReordered: sometimes(35),
    seed: fc.noShrink(fc.nat()),
  });

export const scenarios = fc
  .oneof(...Object.values(THEMES).map(scenarioIn))
  .map(({ isReordered, ...scenario }) => ({
    ...scenario,
    order: shuffled(scenario.plugins, scenario.seed),
    ...(isReordered && { otherOrder: shuffled(scenario.plugins, scenario.seed, -1) }),
  }));

/** The parameters with which fast-check makes the scenario of this seed, and no other. */
export const only = (seed) => ({ seed, numRuns: 1, unbiased: true });

export const scenarioOf = (seed) => fc.sample(scenarios, only(seed))[0];
