// What a plugin's author writes: the forms of `definePlugin`, and calls that a plugin makes itself.
import {
  type CallApiPlugin,
  createFetchClient,
  type DefinedPlugin,
  definePlugin,
  type MiddlewareContext,
  type PluginClient,
  type RequestContext,
  type SuccessContext,
} from "callapi";
import { type CallApiClient, callApi } from "callapi/core";
import { z } from "zod";
import { is, type User } from "./expect.js";

interface SignOptions {
  sign?: { keyId: string; header: string } | false;
}

const anyContext = (context: RequestContext) => context.attempt;
const anyClient = (client: CallApiClient) => client("/");

// One form types the options, the context, the methods and the routes.
export const signer = definePlugin<SignOptions, { signature: string }>()({
  id: "signer",
  name: "Signer",
  schema: { routes: { "/key": { data: () => 1 } } },
  methods: (client) => ({
    async whoAmI(keyId: string) {
      return (await client<User>("/me", { sign: { keyId }, throwOnError: true })).data;
    },
    unsigned: () => client.get("/", { sign: false, resultMode: "onlyResponse", throwOnError: true }),
    derive: () => anyClient(client.create({ sign: false })),
    // @ts-expect-error the wrong type
    wrong: () => client("/", { sign: true }),
    // @ts-expect-error misspelled
    misspelled: () => client("/", { sing: false }),
  }),
  setup: (context) => void context.callAgain({ ...context.config, sign: false }),
  hooks: {
    async onSuccess(context) {
      is<string>()(context.signature);
      is<User | null>()((await context.client<User>("/", { sign: false })).data);
      await context.callAgain({ sign: { keyId: "k" }, timeout: 1 });
      // @ts-expect-error the wrong type
      await context.callAgain({ sign: true });
      // @ts-expect-error misspelled
      await context.callAgain({ sing: false });
      // @ts-expect-error the wrong type
      await context.client.post("/", { sign: 1 });
      anyContext(context);
      anyClient(context.client);
    },
  },
  middlewares: {
    fetchMiddleware: (context) => async (url, init) => {
      await context.client.post("/token", { sign: false });
      anyContext(context);
      return context.fetchImpl(url, init);
    },
  },
});

const api = createFetchClient({ plugins: [signer], onError: ({ signature }) => is<string>()(signature) });
is<User>()(await api.whoAmI("k"));
is<Response>()(await api.unsigned());
is<number | null>()((await api("/key", { sign: false })).data);
// @ts-expect-error the wrong type
api.whoAmI(1);
// @ts-expect-error no such method
api.whoAreYou;
api("/", { onRequest: (context) => context.callAgain({ sign: false, retryAttempts: 0 }) });

// A factory may state its type, as `isolatedDeclarations` asks. The methods are then held to it.
type Pinger = CallApiPlugin<SignOptions, unknown, SignOptions, { ping(url: string): Promise<unknown> }>;
export const stated = (): Pinger =>
  definePlugin({
    id: "p",
    name: "P",
    methods: (client) => ({ ping: (url) => client(url, { sign: false }) }),
  });
export const literal: Pinger = {
  id: "p",
  name: "P",
  methods: (client) => ({ ping: (url) => client(url, { sign: false }) }),
};
// @ts-expect-error a method is missing
export const lacking = (): Pinger => definePlugin<SignOptions>()({ id: "p", name: "P", methods: () => ({}) });

// Five type arguments declare the methods.
const declared = definePlugin<SignOptions, unknown, undefined, SignOptions, { ping(): number }>({
  id: "d",
  name: "D",
  methods: () => ({ ping: () => 1 }),
});
is<DefinedPlugin<SignOptions, unknown, undefined, SignOptions, { ping(): number }>>()(declared);

// With fewer, in one call, the compiler infers nothing: the options are typed, and the client gains no methods.
const untyped = definePlugin<SignOptions>({
  id: "u",
  name: "U",
  methods: (client) => ({ hello: () => client("/", { sign: false }) }),
});
is<DefinedPlugin<SignOptions, unknown, undefined, SignOptions>>()(untyped);

// `methods` may be written apart.
const methods = (client: PluginClient<SignOptions>) => ({ home: () => client("/", { sign: false }) });
createFetchClient({ plugins: [definePlugin<SignOptions>()({ id: "m", name: "M", methods })] }).home();

// A test may hand `methods` a client of its own.
signer.methods?.(callApi);

// Options that are a union leave the client callable.
definePlugin<{ mode: "a"; a: 1 } | { mode: "b" }>()({
  id: "either",
  name: "Either",
  methods: (client) => ({ get: () => client("/", { timeout: 1, mode: "a" }) }),
});

// The client of `methods` takes a schema's input.
const level = definePlugin({
  id: "level",
  name: "Level",
  defineExtraOptions: () => z.object({ level: z.string().transform(Number) }),
  methods: (client) => ({
    top: () => client("/", { level: "9" }),
    // @ts-expect-error the schema's output
    wrong: () => client("/", { level: 9 }),
  }),
});

// `methods` does not settle the options before a `defineExtraOptions` that follows it.
const late = definePlugin({
  id: "late",
  name: "Late",
  methods: (client) => ({ home: () => client("/") }),
  defineExtraOptions() {
    return { depth: 1 };
  },
});
createFetchClient({ plugins: [late] })("/", { depth: 2 });

// A plugin that takes over a name passes its own type for it.
definePlugin<{ timeout?: string }>()({
  id: "own",
  name: "Own",
  setup: ({ callAgain, client }) => void [callAgain({ timeout: "1s" }), client("/", { timeout: "1s" })],
});

// Each is still a plugin, and each context a context, even where the options are generic.
export const plugins: CallApiPlugin[] = [signer, stated(), literal, declared, untyped, level, late];
export const narrower = (context: RequestContext): RequestContext<SignOptions> => context;
export const wider = (context: MiddlewareContext<SignOptions & { a: 1 }>): RequestContext<SignOptions> =>
  context;

export function withDefaults<Options extends object>(
  defaults: Options,
  config: RequestContext["config"],
): CallApiPlugin {
  const onSuccess = (context: SuccessContext<unknown, Options>) => [
    anyContext(context),
    context.callAgain(config),
    context.client("/", { timeout: 1 }),
  ];
  return definePlugin<Options>()({
    id: "defaults",
    name: "Defaults",
    defineExtraOptions: () => defaults,
    methods: (client) => ({ home: () => client<User>("/", { throwOnError: true }) }),
    hooks: { onSuccess } as never,
  });
}

export const unconstrained = <Options>() =>
  definePlugin<Options>({
    id: "any",
    name: "Any",
    methods: (client) => ({ home: () => client.get("/", { timeout: 1 }), plain: () => anyClient(client) }),
  });

// A factory is refused even if nothing is known of what it returns.
// @ts-expect-error not called
createFetchClient({ plugins: [() => JSON.parse("")] });
// @ts-expect-error not called
api.use(() => JSON.parse(""));
api.use({ id: "a", name: "A", hooks: { onRequest: ({ request }) => is<string>()(request.url) } });
