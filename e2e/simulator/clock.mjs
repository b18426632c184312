// Virtual time and seeded chance. Time moves only when nothing else can, so a seed always gives the same history.
import { AsyncResource } from "node:async_hooks";
import { setImmediate as quiet } from "node:timers/promises";

const EPOCH = Date.UTC(2030, 0, 1);

/** Numbers in [0, 1), by a linear congruential step whose output is mixed. */
export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  };
}

export class Clock {
  now = 0;
  #marks = 0;
  /** The latest first. Timers that are due together fire in the order in which they were set. */
  #timers = [];

  /** A point in the history. `order` tells apart those of one millisecond. */
  mark() {
    return { ms: this.now, order: ++this.#marks };
  }

  /** `owner` is "library", "program" (the code that calls it) or "world" (the script and the network). */
  after(ms, run, owner = "world") {
    const timer = { due: this.now + ms, ms, run, owner };
    const index = this.#timers.findLastIndex(({ due }) => due > timer.due);
    this.#timers.splice(index + 1, 0, timer);
    return timer;
  }

  cancel(timer) {
    const index = this.#timers.indexOf(timer);
    if (index >= 0) this.#timers.splice(index, 1);
  }

  /** A wait of the program's, which no signal ends. */
  sleep(ms) {
    return new Promise((done) => this.after(ms, done, "program"));
  }

  timersOf(owner) {
    return this.#timers.filter((timer) => timer.owner === owner);
  }

  /** Fires timers one by one, and lets every promise run in between, until none is left or `goOn` says no. */
  async run(goOn) {
    await quiet();
    while (goOn() && this.#timers.length) {
      const timer = this.#timers.pop();
      this.now = timer.due;
      timer.run();
      await quiet();
    }
  }

  /** Takes over the globals for time and chance, and returns a function that gives them back. */
  install(seed) {
    // Ids have their own source, so that making one does not change a later jitter.
    const [chance, ids] = [randomFrom(seed), randomFrom(~seed)];
    const hex = (length) => Array.from({ length }, () => Math.floor(ids() * 16).toString(16)).join("");
    const setTimeout = (run, ms, ...rest) => {
      const context = new AsyncResource("Timer");
      // As in Node.js, a wait is a whole number of milliseconds, and at least one.
      const wait = ms >= 1 && ms < 2 ** 31 ? Math.trunc(ms) : 1;
      return this.after(wait, () => context.runInAsyncScope(run, undefined, ...rest), "library");
    };
    const replaced = [
      [globalThis, "setTimeout", setTimeout],
      [globalThis, "clearTimeout", (timer) => this.cancel(timer)],
      [Date, "now", () => EPOCH + this.now],
      [performance, "now", () => this.now],
      [Math, "random", chance],
      [
        crypto,
        "getRandomValues",
        (array) =>
          Object.assign(
            array,
            Array.from(array, () => ids() * 2 ** 32),
          ),
      ],
      [crypto, "randomUUID", () => `${hex(8)}-${hex(4)}-4${hex(3)}-8${hex(3)}-${hex(12)}`],
      // Node.js 24 has Web Locks, which are granted in real time.
      ...(globalThis.navigator?.locks
        ? [[navigator.locks, "request", async (...given) => given.at(-1)()]]
        : []),
    ].map(([owner, name, value]) => {
      const real = owner[name];
      owner[name] = value;
      return [owner, name, real];
    });

    return () => {
      for (const [owner, name, real] of replaced) owner[name] = real;
    };
  }
}
