// What a plugin can reach besides its client. Each function here returns one that puts things back.

const LEVELS = ["log", "info", "debug", "warn", "error", "trace", "dir", "table", "group", "groupCollapsed"];

type Emitter = Pick<NodeJS.Process, "on" | "off" | "rawListeners" | "eventNames" | "listenerCount">;

/** Node.js's `process`, and not a bundler's stand-in for it. */
function nodeProcess(): Emitter | undefined {
  const { process } = globalThis as { process?: Emitter };
  return typeof process?.rawListeners === "function" ? process : undefined;
}

export function replace(target: object, fields: Record<string, unknown>): () => void {
  const before = Object.keys(fields).map((name) => [name, Reflect.get(target, name)] as const);

  for (const name in fields) Reflect.set(target, name, fields[name]);
  return () => {
    for (const [name, value] of before) Reflect.set(target, name, value);
  };
}

/** Collects what is written to the console, in place of showing it. */
export function captureConsole(lines: unknown[]): () => void {
  const write = (...values: unknown[]) => void lines.push(values);
  return replace(console, Object.fromEntries(LEVELS.map((name) => [name, write])));
}

/** Hears of unhandled rejections in place of the test runner, which could not say what caused them. */
export function captureRejections(listener: (reason: unknown) => void): () => void {
  const process = nodeProcess();

  if (process) {
    const others = process.rawListeners("unhandledRejection") as (() => void)[];
    for (const other of others) process.off("unhandledRejection", other);
    process.on("unhandledRejection", listener);
    return () => {
      process.off("unhandledRejection", listener);
      for (const other of others) process.on("unhandledRejection", other);
    };
  }

  const onEvent = (event: PromiseRejectionEvent) => {
    event.preventDefault();
    listener(event.reason);
  };
  globalThis.addEventListener?.("unhandledrejection", onEvent);
  return () => globalThis.removeEventListener?.("unhandledrejection", onEvent);
}

export function countProcessListeners(): number {
  const process = nodeProcess();
  return process?.eventNames().reduce<number>((sum, name) => sum + process.listenerCount(name), 0) ?? 0;
}

/** Makes `signal` keep count of its listeners, and returns a function that gives the count. */
export function countListeners(signal: AbortSignal): () => number {
  const listeners = new Set<unknown>();
  const { addEventListener, removeEventListener } = signal;

  Object.assign(signal, {
    addEventListener(...given: Parameters<typeof addEventListener>) {
      const [, listener, options] = given;
      listeners.add(listener);
      Object(options).signal?.addEventListener("abort", () => listeners.delete(listener));
      addEventListener.apply(signal, given);
    },
    removeEventListener(...given: Parameters<typeof removeEventListener>) {
      listeners.delete(given[1]);
      removeEventListener.apply(signal, given);
    },
  });
  return () => listeners.size;
}
