// Settles which hooks and middleware a call has, by asking the plugins that give them as a function.
import { hasAnyHook, type PerCall, type Sourced } from "../plan/plugin-set";
import { abortable } from "../runtime/abort";
import { isThenable, type Pending } from "../runtime/steps";
import type { RequestContext } from "../types/context";
import type { Config } from "../types/options";
import type { Call } from "./call";

/** Adds to `found` what each source brings to this call. Sources that answer with a promise are waited for together. */
function collect<Value>(
  { context, blame, lifetime }: Call,
  sources: Sourced<PerCall<Value>>[],
  found: Sourced<Value>[],
): Pending {
  let waits: PromiseLike<unknown>[] | undefined;

  for (const source of sources) {
    const { id, value: ask } = source;
    if (typeof ask !== "function") {
      found.push(source as Sourced<Value>);
      continue;
    }

    let value: unknown;
    try {
      value = (ask as (context: RequestContext) => unknown)(context);
    } catch (thrown) {
      throw blame.assign(thrown, id);
    }
    if (isThenable(value)) {
      const place = { id, value: {} as Value };
      found.push(place);
      waits ??= [];
      waits.push(
        value.then(
          (late) => Object.assign(place, { value: late ?? {} }),
          (thrown) => Promise.reject(blame.assign(thrown, id)),
        ),
      );
    } else if (value) {
      found.push({ id, value: value as Value });
    }
  }
  return waits && Promise.resolve(abortable(Promise.all(waits), lifetime.signal));
}

/** Adds the options that bring something: the clients', then what setups returned, then the call's own. */
function addConfigs(
  { plan, added, context }: Call,
  brings: (config: Config) => unknown,
  found: Sourced<Config>[],
): void {
  for (const value of added ? [...plan.configs, ...added.configs] : plan.configs)
    if (brings(value)) found.push({ id: undefined, value });
  if (brings(context.config)) found.push({ id: undefined, value: context.config });
}

const hasMiddleware = (config: Config) => config.fetchMiddleware;

export function collectHooks(call: Call): Pending {
  const { hooks, plan } = call;

  const tables: NonNullable<typeof hooks.tables> = [];
  let pending: Pending;

  hooks.tables = tables;
  try {
    pending = collect(call, plan.set.hooks, tables);
  } catch (thrown) {
    // The plugins further down hear of the failure too, if they can without being asked.
    tables.push(
      ...(plan.set.hooks.filter(
        (source) => typeof source.value !== "function" && !tables.includes(source as never),
      ) as typeof tables),
    );
    throw thrown;
  } finally {
    addConfigs(call, hasAnyHook, tables);
  }
  return pending;
}

export function collectMiddlewares(call: Call): Pending {
  const { middlewares } = call.hooks;
  const pending = collect(call, call.plan.set.middlewares, middlewares);

  addConfigs(call, hasMiddleware, middlewares);
  return pending;
}
