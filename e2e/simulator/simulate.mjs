// Checks scenarios against a library: `{ createFetchClient, isTrustedOrigin, plugins, hasBuiltIns, featuresFor }`.
import fc from "fast-check";
import { judge } from "./oracle/index.mjs";
import { play } from "./play.mjs";
import { script, timeline } from "./print.mjs";
import { only, scenarioOf, scenarios } from "./scenario.mjs";

export async function check(library, scenario) {
  const history = await play(library, scenario, scenario.order);
  const reordered = scenario.otherOrder && (await play(library, scenario, scenario.otherOrder));
  return { history, violations: judge(history, reordered) };
}

/** Counts what happened, to show that the scenarios reach what they are meant to. */
function tally(counts, { terms, calls, requests, circuits, texts }) {
  const add = (name, count = 1) => {
    counts[name] = (counts[name] ?? 0) + count;
  };
  add("calls", calls.length);
  add("requests", requests.length);
  add("writes applied", requests.filter(({ applied }) => applied).length);
  add("redirects", requests.filter(({ status, location }) => status >= 300 && location).length);
  add("circuits opened", circuits.filter(({ state }) => state === "open").length);
  add(
    "parts of another version",
    requests.filter(({ status, etag, headers }) => status === 206 && etag !== headers["if-range"]).length,
  );
  add("XSRF tokens", requests.filter(({ headers }) => headers[terms.xsrfHeader]).length);
  add("key-value entries", texts.filter(({ text }) => text.includes('"entry":')).length);
  for (const call of calls) {
    const { error, received } = call;
    if (error) add(error.kind === "other" ? error.name : `${error.kind} errors`);
    else if (received.length)
      add(requests[received[0].request]?.call === call ? "successes" : "shared or cached results");
    if (received[0]?.seal && call.requests.at(-1)?.status === 206) add("resumed bodies");
    if (call.attempts > 1) add("calls with several attempts");
  }
}

/** Checks the scenarios of these seeds. `failures` has the seeds that broke a rule, by kind of violation. */
export async function survey(library, seeds, { keepsGoing }) {
  const found = { scenarios: 0, counts: {}, failures: {} };
  for (const seed of seeds) {
    const { history, violations } = await check(library, scenarioOf(seed));
    found.scenarios++;
    tally(found.counts, history);
    for (const kind of violations.keys()) {
      found.failures[kind] ??= [];
      found.failures[kind].push(seed);
    }
    if (violations.size && !keepsGoing) break;
  }
  return found;
}

/** The scenario less a step, or less the plugin of that name. */
function without({ steps, plugins, order, otherOrder, ...rest }, item) {
  const isKept = (each) => each !== item;
  return {
    ...rest,
    steps: steps.filter(isKept),
    plugins: Object.fromEntries(Object.entries(plugins).filter(([name]) => isKept(name))),
    order: order.filter(isKept),
    ...(otherOrder && { otherOrder: otherOrder.filter(isKept) }),
  };
}

/** The smallest scenario that fast-check finds, from this seed's, with the same kind of violation. */
export async function shrink(library, seed, kind) {
  const holds = async (scenario) => !(await check(library, scenario)).violations.has(kind);
  const { counterexample } = await fc.check(fc.asyncProperty(scenarios, holds), only(seed));
  if (!counterexample) throw new Error(`Seed ${seed} did not give "${kind}" again`);

  // fast-check never goes back to a part that it has shrunk, though a later cut can make that part needless.
  let [smallest] = counterexample;
  for (const list of ["steps", "order"])
    for (const item of smallest[list]) {
      const smaller = without(smallest, item);
      if (!(await holds(smaller))) smallest = smaller;
    }
  return smallest;
}

export async function explain(library, scenario) {
  const { history, violations } = await check(library, scenario);
  const verdicts = Array.from(violations, ([kind, detail]) => `✗ ${kind}: ${detail}`);
  return {
    isSound: !violations.size,
    text: [script(scenario), ...timeline(history), ...verdicts].join("\n"),
  };
}
