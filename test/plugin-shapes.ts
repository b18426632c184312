// Short ways to write the plugins that the tests of `checkPlugin` check.
import { checkPlugin } from "callapi/testing";

/** The fields of a plugin whose middleware is `handle(next, url, init, ctx)`. */
export const around = (handle, fields = {}) => ({
  ...fields,
  middlewares: { fetchMiddleware: (ctx) => (url, init) => handle(ctx.fetchImpl, url, init, ctx) },
});

/** One that sends what `change(init, url, ctx)` returns over `init`, with `url` if that has one. */
export const sending = (change, fields = {}) =>
  around(async (next, url, init, ctx) => {
    const { url: target = url, ...changed } = (await change(init, url, ctx)) ?? {};
    return next(target, { ...init, ...changed });
  }, fields);

/** One that returns what `change(response, ctx)` does. */
export const receiving = (change, fields = {}) =>
  around(async (next, url, init, ctx) => change(await next(url, init), ctx), fields);

export const withHeaders = (init, added) => ({ ...init, headers: { ...init.headers, ...added } });

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The problems of the plugin that has the fields which `make` returns. `settings` may be a function that makes them. */
export async function problemsOf(make, settings = {}) {
  const factory = () => ({ id: "third-party", name: "Third party", ...make() });
  return (await checkPlugin(factory, typeof settings === "function" ? settings() : settings)).problems;
}

/** A check takes a second or so. So only the project "plugin-check" runs the whole of a long list, and the others one in `step`. */
export const shareOf = (list, step = 12) =>
  process.env.CHECK_EVERY_PLUGIN ? list : list.filter((_, index) => index % step === 0);
