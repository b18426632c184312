import { createFetchClient, toFormData } from "callapi";
import { authPlugin, oauth2ClientCredentials, secretParamsPlugin } from "callapi/plugins";
import { recordPlugin } from "callapi/testing";
import { describe, expect, test } from "vitest";
import { harPath, readHAR, recordAndReplay } from "#test/recording";
import { serve } from "#test/server";

/** It has characters that each encoding writes differently. */
const SECRET = "hush/S3+cr&t=Zq9";
const OTHER = "other-credential";
const base64 = (text) => Buffer.from(text).toString("base64");

/** The file's text, with its binary bodies decoded. */
const everythingIn = ({ text, entries }) =>
  text +
  entries
    .flatMap(({ request, response }) => [request.postData, response.content])
    .map((content) =>
      Buffer.from(content?.text ?? "", "base64")
        .toString("latin1")
        .replaceAll("\0", ""),
    );

function expectNoSecret(result) {
  expect(everythingIn(result)).not.toMatch(/hush|Zq9/);
  for (const encoded of [SECRET, `ada:${SECRET}`])
    expect(result.text).not.toContain(base64(encoded).slice(0, 20));
}

const echoes = {
  plain: SECRET,
  url: encodeURIComponent(SECRET),
  twice: encodeURIComponent(encodeURIComponent(SECRET)),
  lower: encodeURIComponent(SECRET).replace(/%../g, (each) => each.toLowerCase()),
  html: SECRET.replace("&", "&amp;").replace("/", "&#x2F;"),
  base64: base64(SECRET),
};

/** Quotes the credential in a `Location`, a header and a body. */
function echo({ url, headers }) {
  if (!url.startsWith("/next")) return [303, SECRET, { location: `/next/${echoes.url}?from=${echoes.url}` }];
  const body = JSON.stringify({ echoes, saw: headers.authorization, go: "GO" }).replace(
    "GO",
    "hush\\/S3\\u002Bcr\\u0026t=Zq9",
  );
  return [200, body, { "content-type": "application/json", "x-saw": SECRET }];
}

test.each([
  ["a bearer token", (value) => ({ auth: value })],
  ["a Basic password", (value) => ({ auth: { type: "Basic", username: "ada", password: value } })],
  ["a Basic user with no password", (value) => ({ auth: { type: "Basic", username: value } })],
  ["a key in a header of any name", (value) => ({ auth: { type: "ApiKey", header: "X-Tenant", value } })],
  ["a key in a parameter of any name", (value) => ({ auth: { type: "ApiKey", query: "appid", value } })],
  ["a header with a secret name", (value) => ({ headers: { "X-Api-Key": value } })],
  ["a parameter with a secret name", (value) => ({ query: { access_token: value } })],
  [
    "a parameter of a URL in a parameter",
    (value) => ({ query: { next: `/a?token=${encodeURIComponent(value)}` } }),
  ],
  [
    "a secret path parameter",
    (value) => ({ params: { id: value }, plugins: [secretParamsPlugin({ names: ["id"] })] }),
  ],
  ["a cookie", (value) => ({ headers: { Cookie: `theme=dark; who=${encodeURIComponent(value)}` } })],
  ["a field of JSON", (value) => ({ method: "POST", body: { user: { name: "ada", password: value } } })],
  ["a field of a form", (value) => ({ method: "POST", body: new URLSearchParams({ client_secret: value }) })],
  [
    "an authorization code",
    (code) => ({ method: "POST", body: new URLSearchParams({ grant_type: "x", code }) }),
  ],
  [
    "a part of a multipart form",
    (value) => ({
      method: "POST",
      body: toFormData({ password: value, file: new Blob([Uint8Array.of(255)]) }),
    }),
  ],
  [
    "an element of XML",
    (value) => ({ method: "POST", body: `<a><s:Password>${value.replace("&", "&amp;")}</s:Password></a>` }),
  ],
])("%s and its echoes stay out of the file, and replay matches another", async (_, optionsWith) => {
  const result = await recordAndReplay(echo, (api, { mode }) =>
    api("/things/:id", { params: { id: 1 }, ...optionsWith(mode === "record" ? SECRET : OTHER) }),
  );

  expectNoSecret(result);
  expect(result.recorded.data.echoes).toEqual(echoes);
  expect(result.replayed.error).toBe(null);
  expect(result.replayed.data.echoes.plain).toMatch(/^REDACTED-/);
});

test("a URL's user and password stay out, of the transport's error too", async () => {
  const result = await recordAndReplay(undefined, async (api, { url, mode }) => {
    const password = encodeURIComponent(mode === "record" ? SECRET : OTHER);
    return (await api(url.replace("//", `//ada:${password}@`))).error.name;
  });
  expectNoSecret(result);
  expect([result.recorded, result.replayed]).toEqual(["TypeError", "TypeError"]);
});

test("a short credential is masked in its place, and replay needs none at all", async () => {
  const { text, replayed } = await recordAndReplay(undefined, (api, { mode }) =>
    api("/pin/:pin", {
      plugins: [secretParamsPlugin({ names: ["pin"] })],
      ...(mode === "record"
        ? { params: { pin: "zq1" }, query: { key: "zq2" }, auth: "zq3" }
        : { params: { pin: "p" } }),
    }),
  );
  expect(text).not.toContain("zq");
  expect(replayed.data).toEqual({ ok: true });
});

const JWT = `${base64('{"alg":"none"}').replace(/=/g, "")}.hushhushZq9.c2ln`;

test.each([
  [
    "JSON",
    {
      access_token: SECRET,
      data: { refreshToken: `${SECRET}2` },
      tokens: [`${SECRET}3`],
      session: { token: { value: "hush4" } },
    },
  ],
  ["a form", `access_token=${echoes.url}&token_type=bearer`],
  ["a bare word", "hush-0123456789-Zq9\n"],
  ["a JWT under any name", { access: JWT }],
  ["JSON in a string", { payload: JSON.stringify({ api_key: SECRET }) }],
  ["a signed link", `{"link":"https:\\/\\/files.test\\/a?n=1\\u0026X-Amz-Signature=hushZq9"}`],
  ["an event", `event: hello\ndata: ${JSON.stringify({ token: SECRET })}\n\n`],
  ["a page", '<meta name="csrf-token" content="hush-1"><input value="hush-2" name="_token">'],
  ["a cookie", "", { "set-cookie": ["a=hush-1; Path=/", 'b="hush-2"'] }],
  ["a header", "", { "x-auth-token": SECRET }],
  ["a Location", "", { location: "/back?code=hush0123456789Zq9#access_token=hush-2" }],
])("a token that is issued in %s and never used stays out", async (_, body, headers) => {
  const result = await recordAndReplay(
    () => [200, body, headers],
    (api) => api.post("/token", { responseType: "text" }),
  );
  expectNoSecret(result);
  expect(result.replayed.error).toBe(null);
});

test("what only describes a credential, or only looks like one, is kept", async () => {
  const body = {
    token_type: "Bearer",
    token_endpoint: "https://id.test/token",
    max_tokens: 1000000,
    has_password: true,
    author: "Ada Lovelace",
    key: "PROJ-1234",
    session: { title: "default keynote" },
    password: null,
  };
  const headers = {
    "www-authenticate": 'Bearer error="invalid_token"',
    "x-ratelimit-remaining-tokens": "149984",
  };
  const { replayed } = await recordAndReplay(
    () => [200, body, headers],
    (api) => api.post("/", { headers: { Cookie: "theme=default" }, body: { password: "password" } }),
  );

  expect(replayed.data).toEqual(body);
  expect(Object.fromEntries(replayed.response.headers)).toMatchObject(headers);
});

test("a value that proves to be a credential later is taken out of earlier entries", async () => {
  const result = await recordAndReplay(
    ({ url }) => [200, url === "/start" ? { ticket: SECRET } : { ok: true }],
    async (api) => (await api("/use", { auth: (await api("/start")).data.ticket })).data,
  );
  expectNoSecret(result);
  expect(result.replayed).toEqual({ ok: true });
});

test("a credential of digits leaves JSON whole", async () => {
  const { text, replayed } = await recordAndReplay(
    () => [200, { saw: 73914628, id: 173914628 }],
    (api, { mode }) => api.post("/", { body: { password: mode === "record" ? 73914628 : 1 } }),
  );
  expect(text).not.toMatch(/\b73914628/);
  expect(replayed.data).toEqual({ saw: 0, id: 173914628 });
});

test("an echo in bytes is masked, and the body keeps its length", async () => {
  const bytes = Buffer.concat([Buffer.of(255, 0), Buffer.from(SECRET), Buffer.from(SECRET, "utf16le")]);
  const result = await recordAndReplay(
    () => [200, bytes],
    (api) => api("/", { auth: SECRET, responseType: "arrayBuffer" }),
  );
  expectNoSecret(result);
  expect(result.replayed.data.byteLength).toBe(bytes.length);
});

test("a body that breaks off in a credential leaves no part of it", async () => {
  const result = await recordAndReplay(
    (_, response) => void response.write(`saw ${SECRET.slice(0, -2)}`, () => response.destroy()),
    (api) => api("/", { auth: SECRET }),
  );
  expectNoSecret(result);
});

test("an OAuth 2 token is fetched, refused and renewed in replay, with another client secret", async () => {
  let issued = 0;
  const result = await recordAndReplay(
    ({ url, headers }) => {
      if (url === "/token")
        return [200, { access_token: `hush-${++issued}-token`, token_type: "Bearer", expires_in: 3600 }];
      return headers.authorization === "Bearer hush-2-token"
        ? [200, { name: "Ada" }]
        : [401, { saw: headers.authorization }];
    },
    async (api) => (await Promise.all([api("/me"), api("/you")])).map(({ data }) => data),
    {
      options: ({ url, mode, recorder }) => ({
        plugins: [
          authPlugin(
            oauth2ClientCredentials({
              tokenURL: `${url}/token`,
              clientId: "ada",
              clientSecret: mode === "record" ? SECRET : OTHER,
              customFetchImpl: recorder.fetch,
            }),
          ),
        ],
      }),
    },
  );

  expectNoSecret(result);
  expect([issued, result.replayed]).toEqual([2, [{ name: "Ada" }, { name: "Ada" }]]);
});

test("a key that the server copies into a redirect to another origin is dropped or not, and replay matches", async () => {
  const other = await serve(() => [200, { from: "other" }]);
  const result = await recordAndReplay(
    ({ url }) => [302, "", { location: other.url + url }],
    async (api) => (await api("/a")).data,
    { options: ({ mode }) => ({ query: { api_key: mode === "record" ? SECRET : OTHER } }) },
  );
  expectNoSecret(result);
  expect([other.requests.map(({ url }) => url), result.replayed]).toEqual([["/a"], { from: "other" }]);
});

test("pages whose cursors look like tokens replay in order", async () => {
  const { replayed } = await recordAndReplay(
    (_, __, index) => [200, { page: index, nextPageToken: index < 3 ? `cursor-${9 - index}` : undefined }],
    async (api) => {
      const pages = [(await api("/")).data];
      while (pages.at(-1).nextPageToken)
        pages.push((await api("/", { query: { after: pages.at(-1).nextPageToken } })).data);
      return pages.map(({ page }) => page);
    },
  );
  expect(replayed).toEqual([0, 1, 2, 3]);
});

describe("the hooks", () => {
  test("scrub changes URLs, headers and bodies, and replay matches through it", async () => {
    const { text, replayed } = await recordAndReplay(
      ({ body }) => [200, JSON.parse(body), { "x-for": "ssn-111" }],
      (api, { mode }) => {
        const ssn = mode === "record" ? "ssn-111" : "ssn-222";
        return api.post(`/people/${ssn}`, { query: { ssn }, body: { ssn }, headers: { "X-Person": ssn } });
      },
      { settings: { scrub: (text) => text.replace(/ssn-\d+/g, "someone's number") } },
    );

    expect(text).not.toContain("111");
    expect(replayed.data).toEqual({ ssn: "someone's number" });
    expect(replayed.response.headers.get("content-length")).toBe(`${JSON.stringify(replayed.data).length}`);
  });

  test("isSecret adds a name and frees one", async () => {
    const { text, replayed } = await recordAndReplay(
      () => [200, { iban: "hush-1", signature: "Yours, Ada" }],
      (api) => api("/"),
      { settings: { isSecret: (name) => ({ iban: true, signature: false })[name] } },
    );
    expect(text).not.toContain("hush");
    expect(replayed.data.signature).toBe("Yours, Ada");
  });

  test("a scrub that fails writes nothing unscrubbed, and fails the call once", async () => {
    const [file, server] = [harPath(), await serve(() => [200, "hush"])];
    const scrub = (_, { where }) => (where === "body" ? 5 : undefined);
    const api = createFetchClient({
      plugins: [recordPlugin({ file, mode: "record", scrub })],
      retryAttempts: 2,
    });

    expect((await api(server.url)).error.message).toContain(
      "scrub must return a string or undefined, not number",
    );
    expect(server.requests.length).toBe(1);
    expect((await readHAR(file)).text).not.toContain("hush");
  });
});

test("a credential of 200 KB and its echo stay out", async () => {
  const long = Array.from({ length: 10_000 }, (_, index) => `hush/${index}+`.padEnd(20, "x")).join("");
  const result = await recordAndReplay(
    () => [200, { saw: long }],
    (api) => api.post("/", { body: { assertion: long } }),
  );
  expect([result.text.includes("hush"), result.replayed.error]).toEqual([false, null]);
});
