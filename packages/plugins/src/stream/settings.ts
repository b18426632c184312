import { checkNumbers, type ResponseFormat } from "@callapi/core";
import type { Switchable } from "../shared/settings";
import type { ServerSentEvent } from "./events";
import type { ReconnectSettings } from "./resume";

/** The settings of `streamPlugin`. */
export interface StreamSettings {
  /** The most characters in one line or one event. @default 4194304 */
  maxItemSize?: number;
  /** Resumes an event stream that breaks or ends, with `Last-Event-ID`. @default false */
  reconnect?: boolean | ReconnectSettings;
}

interface EventsFormat extends ResponseFormat {
  data: AsyncIterable<ServerSentEvent<unknown extends this["payload"] ? string : this["payload"]>>;
}

interface LinesFormat extends ResponseFormat {
  data: AsyncIterable<this["payload"]>;
}

/** The option that `streamPlugin` adds. */
export interface StreamOptions {
  /** Settings for `sse` and `ndjson`, or `false` to get the bytes as a plain stream. */
  stream?: Switchable<StreamSettings>;
  /** Never set: it types the two response types. */
  readonly "~responseTypes"?: { sse: EventsFormat; ndjson: LinesFormat };
}

export function checkStreamSettings(settings: StreamSettings, prefix: string): void {
  checkNumbers(settings, ["maxItemSize"], prefix, 1);
  checkNumbers(Object(settings.reconnect), ["maxAttempts", "delay"], `${prefix}reconnect.`);
}
