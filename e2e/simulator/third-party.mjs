// Plugins as a stranger would write them, from the documented contract alone. Rows are as in first-party.mjs.
import { oneOf, sometimes } from "./choices.mjs";
import { secret } from "./origins.mjs";

const plugin = (id, fetchMiddleware, layer) => ({
  plugin: { id, name: id, layer, middlewares: { fetchMiddleware } },
});

function asGet(init) {
  const headers = Object.entries(init.headers).filter(([name]) => !/^(content-|idempotency-key)/i.test(name));
  return { ...init, method: "GET", body: undefined, headers: Object.fromEntries(headers) };
}

export const THIRD_PARTY = {
  /** After a 419, fetches a token, by the next layer or by a call of its own, and sends the write again. */
  csrf: {
    percent: 25,
    settings: { usesClient: sometimes(50) },
    build: ({ usesClient }, world) =>
      plugin("csrf", (ctx) => async (url, init) => {
        const response = await ctx.fetchImpl(url, init);
        if (response.status !== 419) return response;
        await response.text();

        if (usesClient)
          await world.call({ does: "fetchToken", user: ctx.options.meta.user, signal: init.signal });
        else await (await ctx.fetchImpl(new URL("/csrf", url).href, asGet(init))).text();
        return ctx.fetchImpl(url, { ...init, headers: { ...init.headers, "X-Checked": "yes" } });
      }),
    terms: () => ({ resendsAfter: 419, followsUp: true }),
  },

  /** Follows a 202 to its job. Its waits heed no signal. */
  poller: {
    percent: 25,
    settings: { body: oneOf("read", "cancel", "leave") },
    build: ({ body }, { clock }) =>
      plugin("poller", (ctx) => async (url, init) => {
        let response = await ctx.fetchImpl(url, init);
        while (response.status === 202) {
          if (body === "read") await response.text();
          if (body === "cancel") response.body?.cancel().catch(() => {});
          await clock.sleep(10);
          response = await ctx.fetchImpl(new URL(response.headers.get("location"), url).href, asGet(init));
        }
        return response;
      }),
    terms: ({ body }) => ({ followsUp: true, leavesUnread: body === "leave" ? 202 : undefined }),
  },

  /** Signs each request that really goes out to an origin that the client trusts. */
  signer: {
    percent: 20,
    build: (_, { library }) =>
      plugin(
        "signer",
        (ctx) => (url, init) => {
          const signature = library.isTrustedOrigin(ctx) && { "X-Signature": secret("signature", "client") };
          return ctx.fetchImpl(url, { ...init, headers: { ...init.headers, ...signature } });
        },
        "network",
      ),
    terms: () => ({ signs: true }),
  },

  /** Stands for a transport that has a certificate for each user, which no header shows. */
  userCertificate: {
    percent: 15,
    build: () => ({
      plugin: {
        id: "userCertificate",
        name: "userCertificate",
        setup: (ctx) => void ctx.provide({ askerId: ctx.options.meta.user }),
      },
    }),
    terms: () => ({ transportKnowsUser: true }),
  },
};
