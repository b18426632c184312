import { defineCallState, type RequestContext } from "@callapi/core";

/** Gives the list that a call has under a key. Any plugin may read it and add to it. */
export type Key<Value> = (call: Pick<RequestContext, "state">) => Value[];

/**
 * Declares a typed list through which plugins talk to each other, one for each call and shared by its attempts.
 * Keys of one name are one key, in any copy of any package, so start the name with your package's.
 *
 * @example
 * export const auditNotes = defineKey<string>("callapi-plugin-audit:notes");
 * auditNotes(ctx).push("was retried");
 */
export function defineKey<Value>(name: string): Key<Value> {
  return defineCallState((): Value[] => [], Symbol.for(name));
}
