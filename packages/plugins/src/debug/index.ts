import type { CallApiPlugin } from "@callapi/core";
import { checkTypes } from "@callapi/kit";
import { escapeControls } from "../shared/redaction";
import { checkedSettings, checkLists, type Switchable, settingsFor } from "../shared/settings";
import { warnOnce } from "../shared/spelling";
import { createReport, type DebugReport, toText } from "./report";
import { trace } from "./trace";
import { checkHookName, checkOptionNames, checkStatefulPlugins } from "./warnings";

/** The settings of `debugPlugin`. */
export interface DebugSettings {
  /** Gets the explanation of each call when it ends. @default prints the text with `console.log` */
  log?: (text: string, report: DebugReport) => void;
  /** Gets each warning, once. @default `console.warn`, once in a process */
  warn?: (message: string) => void;
  /** More names of headers, query parameters, options and body fields to mask. @default [] */
  redact?: readonly string[];
  /** Options of your own, of which not to warn. @default [] */
  known?: readonly string[];
}

/** The option that `debugPlugin` adds. */
export interface DebugOptions {
  /** Settings for the debugger, or `false` to leave a call unexplained. */
  debug?: Switchable<DebugSettings>;
}

function check(settings: DebugSettings, prefix: string): void {
  checkTypes(settings, { log: "function", warn: "function" }, prefix);
  checkLists(settings, ["redact", "known"], "string", prefix);
}

/**
 * Explains each call to a developer, and warns of slips that would pass in silence. It is too slow for production.
 *
 * @example
 * await api("/users", { plugins: [debugPlugin()] });
 */
export function debugPlugin(factory: DebugSettings = {}): CallApiPlugin<DebugOptions> {
  const said = new Set<string>();

  function warn(raw: string): void {
    const message = escapeControls(raw);
    if (!factory.warn) warnOnce(message);
    else if (!said.has(message) && said.add(message)) factory.warn(message);
  }

  return {
    id: "callapi:debug",
    name: "Debug",
    optionNames: ["debug"],
    checkOptions: checkedSettings(factory, "debug", ["log", "warn", "redact", "known"], check),
    instrument: (plugin) => trace(plugin, (name, id) => checkHookName(name, id, warn)),

    hooks(call) {
      const settings = settingsFor(factory, call, "debug");
      if (!settings) return;

      checkOptionNames(call, settings.known ?? [], warn);
      checkStatefulPlugins(call, warn);
      call.onCallEnd((end) => {
        const report = createReport(end, settings.redact);
        return settings.log ? settings.log(toText(report), report) : console.log(toText(report));
      });
    },
  };
}
