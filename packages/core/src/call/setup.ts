import { type Dictionary, mergeOptions } from "../plan/merge";
import type { PluginSet } from "../plan/plugin-set";
import { pickRequest } from "../plan/request-keys";
import { abortable } from "../runtime/abort";
import { inTurn, isThenable, type Pending } from "../runtime/steps";
import type { SetupResult } from "../types/plugin";
import type { Call } from "./call";
import { snapshot } from "./context";
import { aim } from "./options";
import { draftURL, unshareRequest } from "./request";
import { validate } from "./schema";

function addedTo(call: Call): NonNullable<Call["added"]> {
  call.added ??= { configs: [], declared: call.plan.set.declared };
  return call.added;
}

async function validateOne({ id, value }: PluginSet["optionSchemas"][number], call: Call): Promise<void> {
  const { context, lifetime } = call;
  const output = (await abortable(
    validate(value, context.options, "options"),
    lifetime.signal,
  )) as Dictionary;
  const added = addedTo(call);

  // A schema that passes unknown keys through does not tell which ones it declares.
  if (!output.initURL)
    added.declared = [...added.declared, ...Object.keys(output).map((option) => ({ id, value: option }))];
  Object.assign(context.options, output);
}

/** Validates the options that plugins have declared by a schema. */
export function validateOptions(call: Call): Pending {
  return inTurn(call.plan.set.optionSchemas, validateOne, call);
}

function apply(call: Call, result: SetupResult | void): void {
  const { context } = call;
  const { initURL, request, options } = result || {};

  if (options) {
    // A setup may spread the options that it was given, and those hooks must not run twice.
    const changes = Object.fromEntries(
      Object.entries(options).filter(([key, value]) => value !== Reflect.get(context.options, key)),
    );
    addedTo(call).configs.push(changes);
    context.request = mergeOptions(context.request, pickRequest(changes));
    context.options = mergeOptions(context.options, changes);
  }
  if (request) context.request = mergeOptions(context.request, request);
  if (initURL) aim(context, `${initURL}`);
  call.lifetime.watch(context);
}

function runOne({ id, value: setup }: PluginSet["setups"][number], call: Call): Pending {
  const { context, blame, lifetime } = call;
  const fail = (thrown: unknown): never => {
    throw blame.assign(thrown, lifetime.signal?.aborted ? undefined : id);
  };

  draftURL(call);
  try {
    const result = setup(snapshot(call, { initURL: context.options.initURL }));
    if (!isThenable(result)) return apply(call, result);
    return Promise.resolve(abortable(result, lifetime.signal))
      .then((late) => apply(call, late))
      .catch(fail);
  } catch (thrown) {
    return fail(thrown);
  }
}

export function runSetups(call: Call): Pending {
  const { setups } = call.plan.set;
  if (setups.length) unshareRequest(call.context.request);
  return inTurn(setups, runOne, call);
}
