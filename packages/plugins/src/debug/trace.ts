// Wraps each plugin so that it notes what it changes and how long it takes.
import {
  type CallApiPlugin,
  defineCallState,
  type FetchMiddleware,
  type MiddlewareContext,
  type Middlewares,
  type RequestContext,
  type Sending,
} from "@callapi/core";

/** One thing that a plugin did. */
export interface DebugStep {
  /** The plugin's id. */
  plugin: string;
  /** `setup`, the name of a hook, or `middleware`. */
  step: string;
  /** Its own time, without that of the layers further in. */
  ms: number;
  /** Such as `header X-Tenant`, `url`, `answered 200 by itself` or `asked for a retry`. They hold names, and no values. */
  changes: string[];
}

interface Trace {
  steps: DebugStep[];
}

export const traceOf: (context: Pick<RequestContext, "state">) => Trace = /* @__PURE__ */ defineCallState(
  () => ({ steps: [] }),
);

type Parts = Map<string, unknown>;
type Step = (context: RequestContext) => unknown;

function partsOfRequest(
  url: unknown,
  { method, headers, body }: { method?: unknown; headers?: unknown; body?: unknown } = {},
): Parts {
  const pairs =
    Symbol.iterator in Object(headers) ? [...(headers as Headers)] : Object.entries(headers ?? {});
  return new Map([
    ["url", `${url}`],
    ["method", method],
    ["body", body],
    ...pairs.map(([name, value]): [string, unknown] => [`header ${name.toLowerCase()}`, value]),
  ]);
}

function partsOf(context: RequestContext): Parts {
  const parts = partsOfRequest(context.request.url, context.request);

  for (const [name, value] of Object.entries(context.options))
    if (name !== "fullURL") parts.set(`option ${name}`, value);
  for (const [name, value] of Object.entries(context.options.query ?? {})) parts.set(`query ${name}`, value);
  return parts.set("data", Reflect.get(context, "data"));
}

const changed = (before: Parts, after: Parts) =>
  [...new Set([...before.keys(), ...after.keys()])].filter(
    (name) => !Object.is(before.get(name), after.get(name)),
  );

/** What a `setup` or an error hook has said by its result. */
function saidBy(step: string, result: unknown, before: Parts): string[] {
  const { shouldRetry, initURL, request, options } = Object(result);
  if (step !== "setup") return shouldRetry ? ["asked for a retry"] : [];

  const parts = partsOfRequest(initURL, request);
  for (const [name, value] of Object.entries(options ?? {})) parts.set(`option ${name}`, value);
  if (!initURL) parts.delete("url");
  return [...parts]
    .filter(([name, value]) => value !== undefined && value !== before.get(name))
    .map(([name]) => name);
}

/** With `then`, the step gives what a plugin brings to a call, which is traced in turn. */
function traced(
  plugin: string,
  step: string,
  run: Step,
  then: (result: never) => unknown = (result) => result,
): Step {
  return (context) => {
    const before = partsOf(context);
    const start = performance.now();
    const note = (more: string[]) => {
      const ms = performance.now() - start;
      traceOf(context).steps.push({
        plugin,
        step,
        ms,
        changes: [...changed(before, partsOf(context)), ...more],
      });
    };
    const done = (result: unknown) => {
      note(saidBy(step, result, before));
      return then(result as never);
    };
    const failed = (error: unknown) => {
      note(["threw"]);
      throw error;
    };

    let result: unknown;
    try {
      result = run(context);
    } catch (error) {
      failed(error);
    }
    return typeof Object(result).then === "function"
      ? (result as Promise<unknown>).then(done, failed)
      : done(result);
  };
}

function tracedMiddleware(plugin: string, middleware: FetchMiddleware): FetchMiddleware {
  return (context) => {
    const innerResults = new Set<unknown>();
    let current: { step: DebugStep; given: Parts; sentCount: number };

    function send(...[url, init, details]: Parameters<MiddlewareContext["send"]>): Sending {
      const { step, given } = current;
      const start = performance.now();
      const note = (result: unknown) => {
        innerResults.add(result);
        step.ms -= performance.now() - start;
      };

      step.changes.push(
        ...changed(given, partsOfRequest(url, init)),
        ...(current.sentCount++ ? ["sent another request"] : []),
      );
      const sending = context.send(url, init, details);
      sending.response.then(note, note);
      return sending;
    }

    const handler = middleware({ ...context, send, fetchImpl: (url, init) => send(url, init).response });
    return async (url, init) => {
      const own = {
        step: { plugin, step: "middleware", ms: 0, changes: [] as string[] },
        given: partsOfRequest(url, init),
        sentCount: 0,
      };
      const start = performance.now();

      current = own;
      traceOf(context).steps.push(own.step);
      try {
        const response = await handler(url, init);
        if (!innerResults.has(response))
          own.step.changes.push(own.sentCount ? "response" : `answered ${response?.status} by itself`);
        return response;
      } catch (error) {
        if (!innerResults.has(error) && !init.signal?.aborted) own.step.changes.push("threw");
        throw error;
      } finally {
        own.step.ms = Math.max(0, own.step.ms + performance.now() - start);
      }
    };
  };
}

/** `onHook` hears the name of each hook that the plugin has. */
export function trace(plugin: CallApiPlugin, onHook: (name: string, id: string) => void): CallApiPlugin {
  const { id, setup, hooks, middlewares } = plugin;

  function tracedHooks(table: object | undefined): object | undefined {
    if (!table) return;

    const entries = Object.entries(table).map(([name, entry]) => {
      const wrap = (hook: unknown) => (typeof hook === "function" ? traced(id, name, hook as Step) : hook);
      onHook(name, id);
      return [name, Array.isArray(entry) ? entry.map(wrap) : wrap(entry)];
    });
    return Object.fromEntries(entries);
  }

  const tracedMiddlewares = (table: Middlewares | undefined) =>
    table?.fetchMiddleware && { fetchMiddleware: tracedMiddleware(id, table.fetchMiddleware) };

  // Inherited, since a plugin may be an instance of a class.
  return Object.assign(Object.create(plugin), {
    setup: setup && traced(id, "setup", setup as Step),
    hooks: typeof hooks === "function" ? traced(id, "hooks", hooks, tracedHooks) : tracedHooks(hooks),
    middlewares:
      typeof middlewares === "function"
        ? traced(id, "middlewares", middlewares, tracedMiddlewares)
        : tracedMiddlewares(middlewares),
  });
}
