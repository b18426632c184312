import type { ResponseFormat } from "@callapi/core";
import { checkNumbers, checkTypes } from "@callapi/kit";
import { checkLists, type Switchable } from "../shared/settings";
import type { ServerSentEvent } from "./events";
import type { ReconnectSettings } from "./resume";
import type { NamedEvent } from "./schemas";

/** The settings of `streamPlugin`. */
export interface StreamSettings {
  /** The most characters in one line or one event. @default 4194304 */
  maxItemSize?: number;
  /** The names of the events to give; the rest are skipped. One without a name is `message`. @default all */
  events?: readonly string[];
  /** Milliseconds without a byte after which the stream fails with a `TimeoutError`, or is resumed. @default no limit */
  idleTimeout?: number;
  /** Resumes an event stream that breaks or ends, with `Last-Event-ID`. @default false */
  reconnect?: boolean | ReconnectSettings;
}

type EachNamed<Named> =
  Named extends NamedEvent<infer Name, infer Data> ? ServerSentEvent<Data> & { event: Name } : never;

type EventOf<Payload> = unknown extends Payload
  ? ServerSentEvent
  : [Payload] extends [NamedEvent<unknown, unknown>]
    ? EachNamed<Payload>
    : ServerSentEvent<Payload>;

interface EventsFormat extends ResponseFormat {
  data: AsyncIterable<EventOf<this["payload"]>>;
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
  checkNumbers(settings, ["maxItemSize", "idleTimeout"], prefix, 1);
  checkLists(settings, ["events"], "string", prefix);
  checkTypes(settings, { reconnect: "boolean or object" }, prefix);
  checkNumbers(Object(settings.reconnect), ["maxAttempts", "delay"], `${prefix}reconnect.`);
}
