import type { Validator } from "@callapi/core";

/** Never made: it tells the types which event has which data. */
export interface NamedEvent<Name, Data> {
  /** The event's name. */
  "~event": Name;
  /** The type of its data. */
  data: Data;
}

type OutputOf<Check> = Check extends { "~standard": { types?: { output: infer Output } | undefined } }
  ? Output
  : Check extends (value: never) => infer Output
    ? Awaited<Output>
    : string;

/** A validator for each event's name, or `true` for one whose data stays text. */
export type EventTable = Record<string, Validator | true>;

const TABLE = /* @__PURE__ */ Symbol.for("callapi.eventSchemas");

/**
 * A `schema.data` that gives each event of a stream its own schema. Other events are skipped, and the items
 * narrow on `event`.
 *
 * @example
 * api("/chat", { responseType: "sse", schema: { data: eventSchemas({ delta, stop: true }) } });
 */
export function eventSchemas<const Table extends EventTable>(
  table: Table,
): (value: unknown) => { [Name in keyof Table]: NamedEvent<Name, OutputOf<Table[Name]>> }[keyof Table] {
  const misplaced = () => {
    throw new TypeError('eventSchemas needs responseType: "sse"');
  };
  return Object.assign(misplaced, { [TABLE]: table });
}

export function tableOf(validator: Validator | undefined): EventTable | undefined {
  return Object(validator)[TABLE];
}
