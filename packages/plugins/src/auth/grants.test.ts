// What `oauth2ClientCredentials` asks for, and how long it keeps the answer.
import { oauth2ClientCredentials } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { unanswered } from "#test/faults";

function setUp(reply, settings) {
  useFakeClock();
  const fetch = stubFetch(reply);
  const source = oauth2ClientCredentials({
    tokenURL: "http://h/token",
    clientId: "my id",
    clientSecret: "s3:cret",
    customFetchImpl: fetch,
    ...settings,
  });
  return { ...source, fetch };
}

const granting = (fields) => (index) => Response.json({ access_token: `t${index + 1}`, ...fields });

test.each([
  [{}, "", `Basic ${btoa("my+id:s3%3Acret")}`],
  [{ scope: ["a", "b"], params: { audience: "c" } }, "&scope=a+b&audience=c", expect.any(String)],
  [{ authMethod: "body" }, "&client_id=my+id&client_secret=s3%3Acret", undefined],
])("with %j the request is a form that follows no redirect", async (settings, fields, authorization) => {
  const { getToken, fetch } = setUp(granting(), settings);
  await getToken();
  const { method, body, redirect, headers } = fetch.calls[0].init;

  expect({
    method,
    body: `${new URLSearchParams(body)}`,
    redirect,
    ...Object.fromEntries(new Headers(headers)),
  }).toEqual({
    method: "POST",
    body: `grant_type=client_credentials${fields}`,
    redirect: "error",
    accept: "application/json",
    "content-type": "application/x-www-form-urlencoded",
    authorization,
  });
});

test.each([
  [100, {}, 70_000],
  ["100", { renewBefore: 5000 }, 95_000],
  [10, {}, 5000],
])("a token that expires in %j s, under %j, is renewed after %i ms", async (seconds, settings, ms) => {
  const { getToken } = setUp(granting({ expires_in: seconds }), settings);
  await getToken();
  await vi.advanceTimersByTimeAsync(ms - 1);
  const before = await getToken();
  await vi.advanceTimersByTimeAsync(1);
  expect({ before, after: await getToken() }).toEqual({ before: "t1", after: "t2" });
});

test.each([undefined, 0, -1, "never"])("a token that expires in %j is kept", async (seconds) => {
  const { getToken } = setUp(granting({ expires_in: seconds }));
  await getToken();
  await vi.advanceTimersByTimeAsync(1e9);
  expect(await getToken()).toBe("t1");
});

test("while renewals fail, the token is used until it expires", async () => {
  const { getToken } = setUp((index) => (index ? status(503) : granting({ expires_in: 100 })(index)));
  await getToken();
  await vi.advanceTimersByTimeAsync(99_999);
  expect(await getToken()).toBe("t1");
  await vi.advanceTimersByTimeAsync(1);
  await expect(getToken()).rejects.toThrow("gave no token");
});

test("a token request ends after 10 s", async () => {
  const { getToken } = setUp((_index, _url, init) => unanswered(init));
  await Promise.all([expect(getToken()).rejects.toThrow("timeout (10000 ms)"), vi.runAllTimersAsync()]);
});

test.each([
  [200, {}, "it sent no access_token"],
  [200, { access_token: 5, error: { code: 7 } }, 'it sent no access_token: {"code":7}'],
  [
    400,
    { access_token: "t", message: "No", error: "bad", error_description: "not s3:cret" },
    "No: bad: not REDACTED",
  ],
])("a %i with %j gives no token, and says why", async (code, body, why) => {
  const { getToken } = setUp(() => Response.json(body, { status: code }));
  await expect(getToken()).rejects.toHaveProperty("message", `The OAuth 2 server gave no token: ${why}`);
});

test.each(["MAC", "DPoP", "pop", "hotk-sk", "N_A"])("a token of type %s is refused", async (type) => {
  await expect(setUp(granting({ token_type: type })).getToken()).rejects.toThrow(
    `of type ${type}, which cannot`,
  );
});

test.each(["bearer", "macaroon", "hmac"])("a token of type %s is taken for a bearer token", async (type) => {
  expect(await setUp(granting({ token_type: type })).getToken()).toBe("t1");
});
