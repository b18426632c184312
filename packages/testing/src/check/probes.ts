// Cases that are made from the plugin's own inputs: the fields of `meta` that it reads, and its options.
import { type CallApiClient, type CallApiPlugin, isPlainObject } from "@callapi/core";
import { cachePlugin } from "@callapi/plugins";
import { MEND_STATE, pausing } from "./basics";
import { textOf } from "./messages";
import { contentOf } from "./payloads";
import { type Case, type Cases, type Config, Skipped, type Trial } from "./trial";
import { KEPT_A_MINUTE } from "./users";
import { textIn } from "./values";

const MAX_FIELDS = 8;

type Leaf = [path: string[], value: string];

/** The strings in some options. */
function leavesOf(value: unknown, path: string[] = []): Leaf[] {
  if (typeof value === "string") return [[path, value]];
  if (!isPlainObject(value) || path.length > 2) return [];
  return Object.entries(value).flatMap(([name, part]) => leavesOf(part, [...path, name]));
}

/** Makes a call with each of two sets of options, and says of each request whose values it had: "0", "1", both or none. */
async function ownersOf(trial: Trial, pair: readonly object[], isAtOnce: boolean): Promise<string[]> {
  const api = trial.connect();
  const values = pair.map((options) => leavesOf(options).map(([, value]) => value));
  // A short one may be in a request by chance.
  const marks = values.map((own, at) =>
    own.filter((each) => each.length > 2 && !values[1 - at]?.includes(each)),
  );
  const before = trial.network.arrivals.length;
  const ask = (at: number) => {
    const options = pair[at] as Config;
    const plugins = [...(Array.isArray(options.plugins) ? options.plugins : []), pausing];
    return trial.call(api, trial.path(`caller${at}`), { ...options, plugins });
  };

  if (isAtOnce) await Promise.all([ask(0), ask(1)]);
  else for (const at of [0, 1]) await ask(at);

  return Promise.all(
    [0, 1].map(async (at) => {
      const request = trial.network.arrivals
        .slice(before)
        .findLast(({ url }) => url.href.includes(`caller${at}`));
      const text = request ? `${textOf(request)} ${await contentOf(request)}` : "";
      return [0, 1].filter((owner) => marks[owner]?.some((mark) => text.includes(mark))).join("");
    }),
  );
}

/** If each request has its own call's values when the calls take turns, none may have only the other's when they overlap. */
async function ensureKeptPerCall(trial: Trial, what: string, pair: readonly object[]): Promise<void> {
  if (`${await ownersOf(trial, pair, false)}` !== "0,1") return;

  const [first, second] = await ownersOf(trial, pair, true);
  trial.insist(first !== "1" && second !== "0", `one call was sent with the other's ${what}. ${MEND_STATE}`);
}

async function metaReadBy(trial: Trial): Promise<string[]> {
  const names = new Set<string>();
  // Options are merged into copies, but only those that are plain objects.
  const meta = new Proxy(new (class {})(), {
    get(target, name) {
      if (typeof name === "string" && !(name in target)) names.add(name);
      return Reflect.get(target, name);
    },
  });

  await trial.call(trial.connect(), trial.path(), { meta });
  return [...names].slice(0, MAX_FIELDS);
}

export const ownStateCases = (): Cases => ({
  async "Two calls at once with different meta"(trial) {
    trial.isProbe = true;
    for (const name of await metaReadBy(trial)) {
      const pair = ["firstvalue", "secondvalue"].map((value) => ({ meta: { [name]: value } }));
      await ensureKeptPerCall(trial, `meta.${name}`, pair);
    }
  },

  async "Your two users at once"(trial) {
    if (!trial.given.users) throw new Skipped();
    trial.isProbe = true;
    await ensureKeptPerCall(trial, "options", trial.given.users);
  },
});

/** The names of what a request is signed with, and not of what says whose key that is. */
const SECRET = /(secret|(secret|private|signing)_?(access_?)?key|^key|password|passphrase)$/i;

/** `options`, down to the first name of `path`, with another value at its end. */
function withOther(options: Config, [name = "", ...rest]: string[]): Config {
  const value = options[name];
  if (rest.length) return { [name]: { ...(value as Config), ...withOther(value as Config, rest) } };
  // Only one character changes, so that it is still hexadecimal or Base64.
  return { [name]: `${value}`.replace(/[a-z\d]/i, (first) => (first === "1" ? "2" : "1")) };
}

/** The options that a call has, if the plugin signs. */
async function optionsOfSigner(trial: Trial): Promise<Config> {
  let found: Config = {};
  const look: CallApiPlugin = {
    id: "callapi:looking",
    name: "Looking",
    hooks({ options, plugins }) {
      const isSigner = plugins.some(({ id, layer }) => id === trial.id && layer === "sign");
      // What is in these three is known to the cache.
      if (isSigner) found = { ...options, headers: null, query: null, auth: null };
    },
  };

  await trial.call(trial.connect(), trial.path("options"), { plugins: [look] });
  return found;
}

/** Whether a call with `other` gets what the cache has kept for one without. */
async function isShared(trial: Trial, other: Config): Promise<boolean> {
  const api = trial.connect().create({ plugins: [cachePlugin()] }) as CallApiClient;
  await trial.call(api, trial.path("kept"));

  const before = trial.network.arrivals.length;
  const { data } = await trial.call(api, trial.path("kept"), other);
  return trial.network.arrivals.length === before && textIn(data).includes("reply");
}

/** Whether a request with `other` differs from one without. */
async function isSentOtherwise(trial: Trial, other: Config): Promise<boolean> {
  const texts = new Set<string>();
  for (const config of [{}, other]) {
    await trial.call(trial.connect(), trial.path("sent"), config);
    texts.add(trial.network.arrivals.slice(-1).map(textOf).join());
  }
  return texts.size > 1;
}

/** One secret in the key is enough: another may be for something else, such as verifying responses. */
export const wrongSecret: Case = async (trial) => {
  trial.isProbe = true;
  trial.network.server = () => ({ body: { id: "reply" }, headers: KEPT_A_MINUTE });

  const options = await optionsOfSigner(trial);
  const used: string[] = [];
  for (const [path] of leavesOf(options).filter(([path, value]) => value && SECRET.test(`${path.at(-1)}`))) {
    const other = withOther(options, path);
    if (!(await isShared(trial, other))) return;
    if (await isSentOtherwise(trial, other)) used.push(path.join("."));
  }
  trial.insist(
    !used.length,
    `a call with another ${used[0]} got the cached response of one with the right one. Put the secret in what keyOf gives, not only the key's id.`,
  );
};
