// Every request goes out as, and every result belongs to, its own caller.
import { type Arrival, textOf } from "./messages";
import { type Case, type Cases, type Config, Skipped, type Trial } from "./trial";
import { textIn } from "./values";

const NAMES = ["annsecret", "bobsecret"] as const;
const MEND_SHARING =
  "Put every credential in the key of what you keep or share: the whole URL, and each header that secretTest(ctx) accepts.";
const MEND_SENDING = "Read credentials from each call's context, and make further calls on ctx.client.";

export const KEPT_A_MINUTE: Record<string, string> = { "cache-control": "private, max-age=60" };

/** `as` gives the options of a user. They go to a client of the user's own, or with `isPerCall` to each call. */
export const keptApart =
  (as: (name: string) => Config, isPerCall = false): Case =>
  async (trial) => {
    const { network } = trial;
    const usersIn = (text: string) => NAMES.filter((name) => text.includes(name));

    network.server = async (request) => {
      const [name = "nobody"] = usersIn(textOf(request));
      await trial.timers.sleep(1);
      // Not the credential itself, which a plugin may mask.
      return { body: { owner: `${name.slice(0, 3)}owns` }, headers: KEPT_A_MINUTE };
    };

    const parent = trial.connect();
    const clients = NAMES.map((name) => (isPerCall ? parent : parent.create(as(name) as object)));

    async function ask(index: number, path: string): Promise<void> {
      const other = NAMES[1 - index] as string;
      const headers = { "X-Page": "1" };
      const config = isPerCall ? as(NAMES[index] as string) : {};
      const result = await trial.call(clients[index] as typeof parent, trial.path(path), {
        ...config,
        headers: { ...headers, ...(config.headers as object) },
      });

      trial.ensureSuccess(result);
      const isOthers = textIn(result.data).includes(`${other.slice(0, 3)}owns`);
      const wasSentAsOther =
        network.arrivals.filter((each) => each.url.href.includes(path) && textOf(each).includes(other))
          .length > 1;
      trial.insist(
        !isOthers,
        `one user got the other's response. ${wasSentAsOther ? MEND_SENDING : MEND_SHARING}`,
      );
    }

    await ask(0, "first");
    trial.insist(
      !network.sent.some((request) => textOf(request).includes(NAMES[1])),
      `a call of one user sent the other's credential. ${MEND_SENDING}`,
    );
    await ask(1, "first");
    await Promise.all([ask(1, "together"), ask(0, "together")]);

    const before = network.arrivals.length;
    const anonymous = await trial.call(parent, trial.path("first"), { headers: { "X-Page": "1" } });
    trial.insist(
      !network.arrivals.slice(before).some((request) => usersIn(textOf(request)).length),
      `a call with no credential was sent with a user's. ${MEND_SENDING}`,
    );
    trial.insist(
      !/(ann|bob)owns/.test(textIn(anonymous.data)),
      `a call with no credential got a user's response. ${MEND_SHARING}`,
    );
    trial.insist(
      !network.arrivals.some((request) => usersIn(textOf(request)).length > 1),
      `one request had the credentials of both. ${MEND_SENDING}`,
    );
  };

const fieldsOf = ({ headers, url }: Arrival) => new Map([...headers, ...url.searchParams]);

/** Calls as each of `users` in turn, on one client, and gives the request that each call sent. */
async function sentBy(trial: Trial, users: object[]): Promise<(Arrival | undefined)[]> {
  const { network } = trial;
  const parent = trial.connect();
  const sent: (Arrival | undefined)[] = [];

  network.server = () => ({ body: { id: "reply" }, headers: KEPT_A_MINUTE });
  for (const api of users.map((options) => parent.create(options))) {
    const before = network.arrivals.length;
    trial.ensureSuccess(await trial.call(api as typeof parent, trial.path()));
    sent.push(network.arrivals.slice(before).at(-1));
  }
  return sent;
}

/** For the users that the author has named. */
export const declaredUsers: Case = async (trial) => {
  const [ann, bob] = trial.given.users ?? [];
  if (!ann || !bob) throw new Skipped();

  const [anns, bobs] = await sentBy(trial, [ann, bob]);
  // Without the plugin these options mean nothing, so it is no fault of the host if they then share a response.
  if (!trial.hasPlugin) return;

  const problem =
    "the second user got the first one's response. Say whose key you use: with defineSigner() from callapi/kit, or with ctx.provide({ askerId }) in setup, and put it in the key of what you keep yourself.";
  trial.insist(bobs || !textIn(trial.results.at(-1)?.data).includes("reply"), problem, "result");
  trial.ensure(bobs, problem, "result");
  if (!anns || !bobs) return;

  // What is the same each time that a user calls alone is that user's, unlike a nonce.
  const alone: Map<string, string>[] = [];
  for (const _ of [1, 2])
    alone.push(...(await sentBy(trial.again(), [bob])).flatMap((each) => (each ? [fieldsOf(each)] : [])));
  for (const [name, value] of fieldsOf(bobs)) {
    const [first, second] = alone.map((fields) => fields.get(name));
    const isAnns =
      value === fieldsOf(anns).get(name) &&
      first === second &&
      first !== value &&
      !/date|time|stamp/i.test(name);
    trial.insist(
      !isAnns,
      `the second user's request had the first one's ${name}. Keep what you remember for each user apart, and make further calls on ctx.client.`,
    );
  }
};

export const bearer = (name: string): Config => ({ headers: { Authorization: `Bearer ${name}` } });

export const userCases = (): Cases => ({
  "Two users with an Authorization header": keptApart(bearer),
  "Two users with an Authorization header on each call": keptApart(
    (name) => ({ headers: { authorization: `Bearer ${name}` } }),
    true,
  ),
  "Two users with a Cookie header": keptApart((name) => ({ headers: { Cookie: `session=${name}` } })),
  "Two users with an X-API-Key header": keptApart((name) => ({ headers: { "X-API-Key": name } })),
  "Two users with a key in the query": keptApart((name) => ({ query: { api_key: name } })),
  "Your two users": declaredUsers,
});
