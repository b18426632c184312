// The client that a plugin gets, in `methods` and as `ctx.client`.
//
// Every context has one, so the compiler compares two of them whenever it compares two contexts or two plugins. Done
// member by member, that costs any program some 500,000 instantiations. These types let it stop at the type argument.
import type { CallApiClient, ClientTypes } from "./client";
import type { CallApiPlugin } from "./plugin";

/** Carries a plugin's options. Any two of these are assignable to each other, because of the `object`. */
type Carrier<Input> = { "~input": Input } | object;

type Carried<From> = Extract<From, { "~input": unknown }>["~input"];

// An interface, since only that can be marked `out`. `ClientWith` would look into `methods`, and so come back here.
/** What a `PluginClient` works out to. Your declaration files may name it, but you should not need to. */
export interface ClientTaking<out From>
  extends CallApiClient<
    ClientTypes<
      never,
      CallApiPlugin | CallApiPlugin<unknown, unknown, Carried<From>>,
      Record<never, never>,
      "get",
      "all",
      "json",
      false,
      unknown
    >
  > {}

/**
 * A client that takes a plugin's own options beside core's. While `Input` is a type parameter the condition stays
 * open, and the compiler goes by the constraint of `Client`: so such a plugin can still make calls with core's options.
 */
export type PluginClient<Input> = [Input, ClientTaking<Carrier<Input>>] extends [
  unknown,
  infer Client extends ClientTaking<Carrier<unknown>>,
]
  ? Client
  : never;
