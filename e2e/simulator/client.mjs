// Builds a scenario's client, with its plugins in a given order.
import { FIRST_PARTY } from "./first-party.mjs";
import { HOME } from "./origins.mjs";
import { THIRD_PARTY } from "./third-party.mjs";

const TABLE = { ...FIRST_PARTY, ...THIRD_PARTY };

/** What the program has asked for, which is all that the oracle knows of the client. */
export function termsOf({ plugins, timeout, caching = "" }) {
  const terms = Object.entries(plugins).map(([name, settings]) => TABLE[name].terms?.(settings));
  const merged = Object.assign({ timeout, windows: [], racedMethods: [] }, ...terms);
  return {
    ...merged,
    worksInBackground: merged.keepsAnswers && caching.includes("stale-while-revalidate"),
    answersStayFresh: merged.keepsAnswers && (!caching || caching === "max-age=60"),
  };
}

export function createClient(world, order) {
  const { library, scenario, network } = world;
  const parts = order.map((name) => TABLE[name].build(scenario.plugins[name], world));
  const isBuiltIn = (part) => scenario.prefersBuiltIns && library.hasBuiltIns && part.builtIn;
  const gather = (optionsOf) => Object.assign({}, ...parts.map(optionsOf));

  const root = library.createFetchClient({
    baseURL: HOME,
    customFetchImpl: network.fetch,
    timeout: scenario.timeout,
    plugins: [
      ...library.featuresFor(scenario),
      ...parts.filter((part) => !isBuiltIn(part)).map(({ plugin }) => plugin),
    ],
    ...gather((part) => ({ ...part.options, ...(isBuiltIn(part) && part.builtIn) })),
  });
  const derived = {};

  return {
    of(user) {
      if (scenario.users !== "derived") return root;
      derived[user] ??= root.create(gather((part) => part.userOptions?.(user)));
      return derived[user];
    },
    optionsFor: (call) => gather((part) => part.callOptions?.(call)),
  };
}
