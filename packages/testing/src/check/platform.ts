// The checks of what a plugin asks of other plugins, and of what it adds to a client.
import { type CallApiClient, type CallApiPlugin, withTimeout } from "@callapi/core";
import { createFetchClient } from "@callapi/features";
import { withBody } from "@callapi/kit";
import type { Trial } from "./trial";

/** Clients from the `callapi` entry have this method too. */
const BUILT_IN_METHODS = ["cancel"];
const METHOD_MS = 200;

export function checkRequirements(
  { id, requires = [] }: CallApiPlugin,
  others: readonly CallApiPlugin[],
): void {
  const missing = requires.filter((required) => !others.some((other) => other.id === required));

  if (requires.includes(id)) throw new Error("it requires itself; take its own id out of `requires`");
  if (missing.length)
    throw new Error(
      `it requires ${missing.join(", ")}; give checkPlugin { plugins: () => […] } that makes those`,
    );
}

/** Calls a method as far as its first result. Whether it fails does not matter, only where its requests go. */
async function tryMethod(client: CallApiClient, name: string, given: unknown[]): Promise<void> {
  const call = async () => {
    const iterator = (await Reflect.get(client, name)(...given))?.[Symbol.asyncIterator]?.();
    await iterator?.next();
    await iterator?.return?.();
  };
  await withTimeout(call, METHOD_MS).catch(() => {});
}

export async function checkMethods(trial: Trial): Promise<void> {
  const { methods: argumentsOf = {} } = trial.given;
  const senders: string[] = [];
  const transportOf = (sender: string) => (url: string) => {
    senders.push(sender);
    return withBody(
      {
        status: 200,
        statusText: "",
        url,
        redirected: false,
        headers: { "content-type": "application/json" },
      },
      "[]",
    );
  };
  const parent = trial.connect({ customFetchImpl: transportOf("parent") });
  const derived = parent.create({ customFetchImpl: transportOf("derived") });
  const plain = createFetchClient();

  for (const name of Object.keys(parent).filter((key) => !(key in plain))) {
    if (BUILT_IN_METHODS.includes(name)) throw new Error(`rename the method "${name}": that name is taken`);

    for (const [sender, client] of Object.entries({ parent, derived })) {
      if (typeof Reflect.get(client, name) !== "function")
        throw new Error(`the method "${name}" is not a function; make it one that returns the value`);
      senders.length = 0;
      await tryMethod(client, name, argumentsOf[name] ?? ["/method"]);
      if (senders.some((each) => each !== sender))
        throw new Error(
          `the method "${name}" of the ${sender} client called another; use the client that methods() is given`,
        );
    }
  }
}
