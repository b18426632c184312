// A storage with no transactions, for the key-value cache store.
import { randomFrom } from "./clock.mjs";

/**
 * Returns a function that opens the same data anew, as another process would. Each command is up to `ms` away. As
 * with a file, a value is cut short while it is written, and stays so if the write fails.
 */
export function createStorage({ scenario, clock, seen }, { like, failPercent = 0 }, ms) {
  const data = new Map();
  const random = randomFrom(scenario.seed);
  const travel = () => ms && clock.sleep(Math.ceil(random() ** 2 * ms));

  async function command(run) {
    await travel();
    const result = run();
    await travel();
    return result;
  }
  const read = (key) => command(() => data.get(key)?.text);
  const remove = (key) => command(() => data.delete(key));
  const getKeys = () => command(() => [...data.keys()]);

  async function set(key, text) {
    // A body is the server's, and may quote a credential.
    seen.text("stored key", `${key} ${text.replace(/"body":".*","encoding"/, "")}`);
    const file = { text: text.slice(0, text.length >> 1) };
    await command(() => data.set(key, file));
    if (random() * 100 < failPercent) throw new Error("The disk is full");
    file.text = text;
  }

  return () =>
    like === "Keyv"
      ? { get: read, set, delete: remove }
      : { getItem: read, setItem: set, removeItem: remove, getKeys };
}
