// Twenty calls meet an expired token. The refresh token is good only once, and once is enough.
import { json } from "node:stream/consumers";
import { createFetchClient } from "callapi";
import { authPlugin } from "callapi/plugins";
import { serve } from "../serve.mjs";

let generation = 1;
const server = await serve(async (request) => {
  if (request.url !== "/refresh")
    return [request.headers.authorization === `Bearer access-${generation}` ? 200 : 401, {}];
  if ((await json(request)).token !== `refresh-${generation}`)
    return [401, { message: "That refresh token was used" }];

  generation++;
  return [200, { access: `access-${generation}`, refresh: `refresh-${generation}` }];
});

let tokens = { access: "expired", refresh: "refresh-1" };

const api = createFetchClient({
  baseURL: server.url,
  throwOnError: true,
  plugins: [
    authPlugin({
      getToken: () => tokens.access,
      async refreshToken({ signal }) {
        tokens = (await api.post("/refresh", { body: { token: tokens.refresh }, signal, skipAuth: true }))
          .data;
      },
    }),
  ],
});

const results = await Promise.all(Array.from({ length: 20 }, () => api("/inbox")));
console.log(`${results.length} calls succeeded after ${generation - 1} refresh.`);
server.close();
