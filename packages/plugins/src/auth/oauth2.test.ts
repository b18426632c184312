import { once } from "node:events";
import { createServer } from "node:http";
import { inspect } from "node:util";
import { createFetchClient } from "callapi";
import { authPlugin, oauth2ClientCredentials } from "callapi/plugins";
import Provider from "oidc-provider";
import { expect, onTestFinished, test, vi } from "vitest";
import { useFakeClock } from "#test/clock";
import { serve } from "#test/server";

const clientSecret = "s3cret: +%&/";

/** A real OAuth 2 server, and an API that asks it about each token. */
async function setUp(settings, method = "client_secret_basic") {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const provider = new Provider("http://127.0.0.1", {
    clients: [
      {
        client_id: "app 1",
        client_secret: clientSecret,
        grant_types: ["client_credentials"],
        redirect_uris: [],
        response_types: [],
        token_endpoint_auth_method: method,
      },
    ],
    features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
    scopes: ["read", "write"],
    ttl: { ClientCredentials: 600 },
  });
  const granted = [];
  provider.on("client_credentials.saved", (token) => granted.push(token));

  const issuer = createServer(provider.callback());
  await once(issuer.listen(0, "127.0.0.1"), "listening");
  const stopIssuer = () => issuer.close().closeAllConnections();
  onTestFinished(stopIssuer);

  const server = await serve(async ({ headers }) => {
    const token = await provider.ClientCredentials.find(headers.authorization.slice("Bearer ".length));
    return token ? [200, { scope: token.scope }] : [401];
  });
  const tokenURL = `http://127.0.0.1:${issuer.address().port}/token`;
  const source = oauth2ClientCredentials({
    tokenURL,
    clientId: "app 1",
    clientSecret,
    scope: ["read", "write"],
    ...settings,
  });
  return {
    api: createFetchClient({ baseURL: server.url, plugins: [authPlugin(source)] }),
    granted,
    server,
    stopIssuer,
  };
}

test.each([
  ["basic", "client_secret_basic"],
  ["body", "client_secret_post"],
])("with authMethod %s, many calls share one token", async (authMethod, method) => {
  const { api, granted } = await setUp({ authMethod }, method);
  const results = await Promise.all([api("/"), api("/"), api("/")]);
  expect([results[2].data, granted.length]).toEqual([{ scope: "read write" }, 1]);
});

test("a token is renewed before it expires, so the API never refuses one", async () => {
  useFakeClock(["Date"]);
  const { api, granted, server, stopIssuer } = await setUp();
  const after = async (seconds) => {
    vi.setSystemTime(Date.now() + seconds * 1000);
    return [(await api("/")).error, granted.length];
  };

  expect([await after(0), await after(560), await after(20)]).toEqual([
    [null, 1],
    [null, 1],
    [null, 2],
  ]);
  stopIssuer();
  expect([await after(580), server.requests.length]).toEqual([[null, 2], 4]);
});

test("a revoked token is replaced", async () => {
  const { api, granted } = await setUp();
  await api("/");
  await granted[0].destroy();
  expect([(await api("/")).error, granted.length]).toEqual([null, 2]);
});

test("a wrong secret gives the server's reason, and is not shown", async () => {
  const { error } = await (await setUp({ clientSecret: "wrong-s3cret" })).api("/");
  expect(error.message).toContain("invalid_client");
  expect(inspect(error, { depth: 9 })).not.toContain("s3cret");
});

test.each([
  [{ access_token: "t", token_type: "mac" }, "of type mac"],
  [{ access_token: "t", token_type: "DPoP" }, "of type DPoP"],
  [{ error: { code: 7 } }, '{"code":7}'],
])("the answer %j is refused, and printed", async (answer, message) => {
  const source = oauth2ClientCredentials({
    tokenURL: "/",
    clientId: "a",
    clientSecret: "s3cret",
    customFetchImpl: () => Response.json(answer),
  });
  await expect(source.getToken()).rejects.toThrow(message);
});
