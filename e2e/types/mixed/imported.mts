// An ES module, which takes plugins from CommonJS and gives it its own.
import { createFetchClient } from "callapi";
import { definePlugin } from "callapi/kit";
import { createFetchClient as createMiniClient } from "callapi/mini";
import { streamPlugin } from "callapi/plugins";
import { cache, tenantPlugin } from "./required.cjs";

declare module "callapi" {
  interface Register {
    meta: { userId?: number };
  }
}

export const localePlugin = definePlugin<{ locale?: string }>()({ id: "locale", name: "Locale" });
export const stream = streamPlugin();

export const api = createFetchClient({ plugins: [tenantPlugin, cache] });
api.visit("acme");
api.use(cache);
api("/", { tenant: "acme", cache: { ttl: 1 }, audit: true });
createMiniClient({ plugins: [tenantPlugin] }).visit("acme");
// @ts-expect-error The plugin's option keeps its type.
api("/", { tenant: 1 });
// @ts-expect-error So does what CommonJS has registered.
api("/", { audit: "yes" });
