import { type Dictionary, mergeOptions } from "../plan/merge";
import type { Plan } from "../plan/plan";
import { abortable } from "../runtime/abort";
import { extend } from "../runtime/objects";
import type { SetupResult } from "../types/plugin";
import type { Call } from "./call";
import { aim } from "./configure";
import { copyRequest, pickRequest, refreshURL } from "./request";
import { validate } from "./schema";
import { watchSignals } from "./signals";

function applySetup(call: Call, { initURL, request, options }: SetupResult): void {
  const { context } = call;

  if (options) {
    // A setup may spread the options that it was given, and those hooks must not run twice.
    const changes = Object.fromEntries(
      Object.entries(options).filter(([key, value]) => value !== Reflect.get(context.options, key)),
    );
    call.configs.splice(-1, 0, changes);
    context.request = mergeOptions(context.request, pickRequest(changes));
    context.options = mergeOptions(context.options, changes);
  }
  if (request) context.request = mergeOptions(context.request, request);
  if (initURL) aim(call, `${initURL}`);
}

/** Validates the options that plugins declared by schema, then runs each plugin's `setup`. */
export async function runSetups(call: Call, plan: Plan): Promise<void> {
  const { context } = call;
  context.request = copyRequest(context.request);

  for (const { schema, id } of plan.optionSchemas) {
    const output = (await abortable(
      validate(schema, context.options, "options"),
      context.request.signal,
    )) as Dictionary;
    // A schema that passes unknown keys through does not tell which ones it declares.
    if (!output.initURL)
      call.declared = [...call.declared, ...Object.keys(output).map((option) => ({ option, id }))];
    Object.assign(context.options, output);
  }

  for (const setup of plan.setups) {
    refreshURL(call, true);
    const result = await abortable(
      setup(extend(context, { initURL: context.options.initURL })),
      context.request.signal,
    );

    if (result) applySetup(call, result);
    call.urlIsCurrent = false;
    watchSignals(call);
  }
}
