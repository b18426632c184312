import type { CallApiPlugin } from "@callapi/core";

/** Something that a plugin does on purpose, and that `checkPlugin` would otherwise report. */
export type PluginChange =
  | "url"
  | "method"
  | "headers"
  | "body"
  | "data"
  | "errors"
  | "streaming"
  | "sending"
  | "writes"
  | "freshness"
  | "origins"
  | "background";

export const CHANGES: PluginChange[] = [
  "url",
  "method",
  "headers",
  "body",
  "data",
  "errors",
  "streaming",
  "sending",
  "writes",
  "freshness",
  "origins",
  "background",
];

/** The settings of `checkPlugin`. */
export interface CheckSettings {
  /** Options for the client, such as those that wake the plugin. */
  options?: object;
  /** Makes the plugins that this one `requires`. @default none */
  plugins?: () => readonly CallApiPlugin[];
  /** Arguments with which to try each of its methods. @default a path */
  methods?: Record<string, unknown[]>;
  /** Milliseconds after which a case counts as hung. @default 3000 */
  timeout?: number;
  /** What the plugin means to change. Adding a header, a parameter or a field needs no entry. @default none */
  changes?: readonly PluginChange[];
  /**
   * The server's side of the plugin. It gets each request first, and may answer it, return nothing, or hand it or
   * another to the check's own server through `next`. What it throws is reported.
   * @default any request of the plugin's own gets `200 {}`
   */
  answer?(
    request: Request,
    next: (request: Request) => Promise<Response>,
  ): Response | undefined | void | Promise<Response | undefined | void>;
  /** The options of two users, if an option of the plugin says who calls. Neither may get the other's. @default none */
  users?: readonly [object, object];
  /** Gives what the plugin has written to a log or as a store's keys, to be searched for credentials. @default only the console is */
  written?(): unknown;
}

/** A part of the contract that a plugin broke. */
export interface PluginProblem {
  /** The check that found it. */
  check:
    | "shape"
    | "requirements"
    | "methods"
    | "body"
    | "abort"
    | "retry"
    | "concurrency"
    | "mutation"
    | "request"
    | "response"
    | "streams"
    | "users"
    | "reuse"
    | "credentials"
    | "writes"
    | "failures"
    | "follow-ups"
    | "neighbours"
    | "answer"
    | "timers"
    | "leaks";
  /** The case, what happened in it, and how to mend that. */
  message: string;
}

/** What `checkPlugin` found. */
export interface PluginReport {
  /** True if there are no problems. */
  ok: boolean;
  /** All that the checks found. */
  problems: PluginProblem[];
}
