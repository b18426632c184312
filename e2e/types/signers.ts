import { createFetchClient } from "callapi";
import { definePlugin, defineSigner } from "callapi/kit";

// A signer takes its options and its context from the plugin that it is spread into.
const inferred = definePlugin<{ secret?: string }, { requestId?: string }>()({
  id: "inferred",
  name: "Inferred",
  ...defineSigner({
    keyOf: ({ options }) => options.secret,
    sign({ headers }, { options, requestId }) {
      headers.set("X-Signature", `${options.secret?.length} ${requestId?.length}`);
      // @ts-expect-error The plugin has no such option.
      options.secrte;
      // @ts-expect-error It is a string.
      options.secret satisfies number | undefined;
    },
  }),
  methods: (client) => ({ signedWith: (secret: string) => client("/", { secret }) }),
});

const api = createFetchClient({ plugins: [inferred], secret: "s" });
api.signedWith("t");
// @ts-expect-error It is a string.
api("/", { secret: 1 });

definePlugin<{ secret?: string }>()({
  id: "options-alone",
  name: "Options alone",
  ...defineSigner({ keyOf: ({ options }) => options.secret, sign() {} }),
});

// Its own type arguments, or none at all, do as well.
definePlugin<{ secret?: string; other?: number }>()({
  id: "named",
  name: "Named",
  ...defineSigner<{ secret?: string }>({ keyOf: ({ options }) => options.secret, sign() {} }),
});
const bare = definePlugin({
  id: "bare",
  name: "Bare",
  defineExtraOptions: () => ({ region: "eu" }),
  ...defineSigner({ keyOf: ({ request }) => request.url, sign() {} }),
});
createFetchClient({ plugins: [bare], region: "us" });
