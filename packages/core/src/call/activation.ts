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

/** The options that may bring hooks and middleware: the clients', then what setups returned, then the call's own. */
function configsOf({ plan, added, context }: Call): Config[] {
  return added?.configs.length
    ? [...plan.configs, ...added.configs, context.config]
    : [...plan.configs, context.config];
}

export function collectHooks(call: Call): Pending {
  const { hooks, plan } = call;
  const own = configsOf(call)
    .filter(hasAnyHook)
    .map((value) => ({ id: undefined, value }));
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
    tables.push(...own);
  }
  return pending;
}

export function collectMiddlewares(call: Call): Pending {
  const { middlewares } = call.hooks;
  const pending = collect(call, call.plan.set.middlewares, middlewares);

  for (const value of configsOf(call)) if (value.fetchMiddleware) middlewares.push({ id: undefined, value });
  return pending;
}
