import { serve } from "../serve.mjs";

/** A small API that misbehaves in the ways that real ones do. */
export function startAPI() {
  const visits = {};

  const routes = {
    "/token": () => [200, { token: "fresh" }],
    "/account": ({ headers }) =>
      headers.authorization === "Bearer fresh" ? [200, { plan: "pro" }] : [401, { message: "Expired" }],
    "/prices": (_, visit) => [200, { visits: visit }, { "cache-control": "max-age=60" }],
    "/ping": () => [200, Date.now()],
    "/users/1": (request) => [200, { id: 1, name: "Ada", tenant: request.headers["x-tenant"] }],
    "/users/2": () => [200, { id: "two", name: null }],
    "/flaky": (_, visit) => (visit < 3 ? [503, { message: "Restarting" }] : [200, { visits: visit }]),
    "/busy": (_, visit) =>
      visit < 2 ? [429, { message: "Slow down" }, { "retry-after": "1" }] : [200, "done"],
    "/slow": () => new Promise((resolve) => setTimeout(resolve, 2000, [200, "late"]).unref()),
  };

  return serve((request) => {
    const { url } = request;
    visits[url] = (visits[url] ?? 0) + 1;
    return routes[url]?.(request, visits[url]) ?? [404, { message: "Not found" }];
  });
}
