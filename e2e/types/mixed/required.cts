// CommonJS, which takes plugins from an ES module and gives it its own.
import { createFetchClient } from "callapi";
import { definePlugin } from "callapi/kit";
import { cachePlugin } from "callapi/plugins";
import type * as Imported from "./imported.mjs" with { "resolution-mode": "import" };

declare module "callapi" {
  interface Register {
    options: { audit?: boolean };
  }
}

export const tenantPlugin = definePlugin<{ tenant?: string }>()({
  id: "tenant",
  name: "Tenant",
  methods: (client) => ({ visit: (tenant: string) => client("/", { tenant }) }),
});
export const cache = cachePlugin();

export function connect({ localePlugin, stream }: typeof Imported): void {
  const api = createFetchClient({ plugins: [localePlugin, stream] });
  api("/", { locale: "fr", audit: true, meta: { userId: 1 } });
  // @ts-expect-error The plugin's option keeps its type.
  api("/", { locale: 1 });
  // @ts-expect-error So does what the ES module has registered.
  api("/", { meta: { userId: "1" } });
}
