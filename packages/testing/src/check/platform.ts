// The checks of what a plugin asks of other plugins, and of what it adds to a client.
import { type CallApiClient, type CallApiPlugin, withTimeout } from "@callapi/core";
import { createFetchClient } from "@callapi/features";
import { withBody } from "@callapi/kit";
import type { Connect } from "./scenarios";

/** Clients from the `callapi` entry have this method too. */
const BUILT_IN_METHODS = ["cancel"];
const METHOD_MS = 200;

export function checkRequirements(
  { id, requires = [] }: CallApiPlugin,
  others: readonly CallApiPlugin[],
): void {
  const missing = requires.filter((required) => !others.some((other) => other.id === required));

  if (requires.includes(id)) throw new Error("it requires itself");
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

export async function checkMethods(
  connect: Connect,
  argumentsOf: Record<string, unknown[]> = {},
): Promise<void> {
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
  const parent = connect(transportOf("parent"));
  const derived = parent.create({ customFetchImpl: transportOf("derived") });
  const plain = createFetchClient();

  for (const name of Object.keys(parent).filter((key) => !(key in plain))) {
    if (BUILT_IN_METHODS.includes(name))
      throw new Error(`it cannot add the method "${name}": that name is taken`);

    for (const [sender, client] of Object.entries({ parent, derived })) {
      if (typeof Reflect.get(client, name) !== "function")
        throw new Error(`the method "${name}" is not a function`);
      senders.length = 0;
      await tryMethod(client, name, argumentsOf[name] ?? ["/method"]);
      if (senders.some((each) => each !== sender))
        throw new Error(
          `the method "${name}" of the ${sender} client called another; use the client that methods() is given`,
        );
    }
  }
}
