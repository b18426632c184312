// What the program keeps for its users: who is asking, their tokens and their cookie jars.
import { AsyncLocalStorage } from "node:async_hooks";
import { HOME, STAND_IN, secret } from "./origins.mjs";

export function createUsers(world) {
  const { clock, origins, scenario, seen } = world;
  const context = new AsyncLocalStorage();
  const [tokens, jars] = [{}, {}];
  let signedIn = "ann";
  let sessions = 1000;

  /** One cookie for each origin. */
  function createJar(user) {
    const cookies = {};
    function keep(cookie, url) {
      const { origin } = new URL(url);
      cookies[origin] = cookie.split(";")[0];
      seen.cookies.push({ ...clock.mark(), user, origin, cookie: cookies[origin] });
    }
    for (const origin of [HOME, STAND_IN]) keep(`sid=${secret("cookie", user, ++sessions)}`, origin);
    return {
      getCookieString: async (url) => cookies[new URL(url).origin] ?? "",
      setCookie: async (cookie, url) => keep(cookie, url),
    };
  }

  async function refresh(user, { usesClient, returnsToken, fails }, signal) {
    if (!usesClient) await clock.sleep(12);
    const { error } = usesClient ? await world.call({ does: "refresh", user, signal }) : {};
    if (fails || error) {
      seen.failedRefreshes++;
      throw new Error("The session is over");
    }
    const token = origins.issueToken(user);
    if (returnsToken) return token;
    tokens[user] = token;
  }

  return {
    refresh,
    current: () => (scenario.users === "signIn" ? signedIn : context.getStore()),
    /** Whose call a step makes. */
    callerOf: (step) => (scenario.users === "signIn" ? signedIn : step.user),
    as: (user, task) => (scenario.users === "context" ? context.run(user, task) : task()),
    signIn(user) {
      if (scenario.users === "signIn" && user !== signedIn) seen.signIns.push({ ...clock.mark(), user });
      signedIn = user;
    },
    tokenOf(user) {
      tokens[user] ??= origins.issueToken(user);
      return tokens[user];
    },
    jarOf(user) {
      jars[user] ??= createJar(user);
      return jars[user];
    },
    // While it is on, it slows every promise of the process.
    close: () => context.disable(),
  };
}
