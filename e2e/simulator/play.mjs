// Plays a scenario once, and gives its history: all that could be seen from outside the library.
import { getEventListeners } from "node:events";
import { createCaller } from "./callers.mjs";
import { createClient, termsOf } from "./client.mjs";
import { Clock } from "./clock.mjs";
import { createNetwork } from "./network.mjs";
import { createOrigins, HOME, STAND_IN } from "./origins.mjs";
import { createUsers } from "./users.mjs";

/** Longer than any wait that a scenario can cause. After this much silence, nothing more will happen. */
const SILENCE = 15_000;
const MOST_REQUESTS = 3000;

function createNotes() {
  const texts = [];
  return {
    texts,
    text: (place, text) => void texts.push({ place, text }),
    logged: [],
    spans: [],
    circuits: [],
    cookies: [],
    signIns: [],
    failedRefreshes: 0,
    /** What was still there at a moment when no call was under way. */
    leftovers: [],
    uncaught: [],
  };
}

function take(step, { origins, users, call }) {
  if (step.does === "signIn") users.signIn(step.user);
  else if (step.does === "expireTokens") origins.expireTokens(users.callerOf(step));
  else if (step.does === "outage") origins.takeDown(step.of === "home" ? HOME : STAND_IN, step.ms);
  else call(step);
}

function noteLeftovers({ clock, calls, network, seen }) {
  if (calls.some(({ end }) => !end) || clock.timersOf("program").length) return;
  const timers = clock.timersOf("library");
  const open = network.requests.filter(({ end }) => !end);
  const listening = calls.filter(({ signal }) => signal && getEventListeners(signal, "abort").length);
  if (timers.length || open.length || listening.length)
    seen.leftovers.push({ ms: clock.now, timers, open, listening });
}

export async function play(library, scenario, order) {
  const [clock, calls, seen] = [new Clock(), [], createNotes()];
  const origins = createOrigins(clock, scenario, calls);
  const network = createNetwork(clock, origins);
  const world = { library, scenario, clock, calls, seen, origins, network };
  const { requests } = network;

  const uncaught = (error) => seen.uncaught.push(error);
  process.on("unhandledRejection", uncaught).on("uncaughtException", uncaught);
  const restore = clock.install(scenario.seed);
  try {
    world.users = createUsers(world);
    world.call = createCaller(world);
    world.client = createClient(world, order);

    let scriptEnd = 0;
    for (const step of scenario.steps) {
      scriptEnd += step.after;
      clock.after(scriptEnd, () => take(step, world));
    }
    await clock.run(() => {
      noteLeftovers(world);
      const lastActive = Math.max(scriptEnd, requests.at(-1)?.start.ms ?? 0);
      return clock.now < lastActive + SILENCE && requests.length < MOST_REQUESTS;
    });
  } finally {
    restore();
    world.users?.close();
    process.off("unhandledRejection", uncaught).off("uncaughtException", uncaught);
  }
  return { terms: termsOf(scenario), calls, requests, ...seen };
}
