// Generated arguments for fetch, and what comes of them. It runs in Node.js and in a browser.
import fc from "fast-check";

const fields = () => {
  const form = new FormData();
  form.append("a", "é\n");
  form.append("file", new File(["x"], "x.txt", { type: "text/csv" }));
  return form;
};
const usedStream = () => {
  const stream = new Blob(["abc"]).stream();
  stream.cancel();
  return stream;
};

/** For each key of `RequestInit`, values that fetch mostly accepts, and values that it mostly refuses. */
const VALUES = {
  method: [
    ["POST", "post", "PUT", "Put", "PATCH", "delete", "REPORT", "GET", "head", { toString: () => "post" }],
    ["TRACE", "connect", "a b", ""],
  ],
  headers: [
    [
      { "x-a": "1" },
      { "X-A": " padded\n", "x-b": 2, "x-c": "", "x-d": "é" },
      { "x-a": undefined, "x-b": null, "x-c": ["1", "2"] },
      { "x-a": "1", "X-A": "2" },
      { "Content-Type": "application/json", Accept: "a/b" },
      { "content-type": "text/plain; charset=latin1" },
      { authorization: "Bearer a", "if-none-match": '"a"' },
      () => Object.create({ "x-inherited": "1" }),
      () => new Headers({ "x-a": "1" }),
      () => new Map([["x-a", 1]]).entries(),
      () => ["a=1", "b=2"].flatMap((value) => ["cookie", "x-a"].map((name) => [name, value])),
    ],
    [null, "x-a: 1", { "a b": "1" }, { "x-a": "1\n2" }, { "x-a": "€" }, [["x-a"]], [["x-a", "1", "2"]]],
  ],
  body: [
    [
      ...["a=1", '{"a":1}', "é😀", "", null, 0, false, { a: 1 }, [1, 2]],
      () => new URLSearchParams({ a: "é b" }),
      () => new Uint8Array([1, 2, 3]).subarray(1),
      () => new Uint8Array([1, 2]).buffer,
      () => new Blob(["abc"], { type: "a/b" }),
      () => new Blob(["abc"]),
      fields,
    ],
    [usedStream],
  ],
  cache: [
    ["default", "no-store", "reload", "no-cache", "force-cache"],
    ["only-if-cached", "odd", null],
  ],
  credentials: [
    ["omit", "same-origin", "include"],
    ["odd", null],
  ],
  duplex: [["half"], ["full"]],
  integrity: [[""], ["sha256-AAAA", null]],
  keepalive: [[true, false, 0, null], [1]],
  mode: [
    ["cors", "same-origin", "no-cors"],
    ["navigate", "odd"],
  ],
  priority: [["auto", "high", "low"], ["odd"]],
  redirect: [
    ["follow", "manual", "error", { toString: () => "manual" }],
    ["odd", null],
  ],
  referrer: [["", "about:client", (origin) => `${origin}/from?a`], ["http://"]],
  referrerPolicy: [["", "no-referrer", "origin", "unsafe-url"], ["odd"]],
  signal: [
    [null, () => new AbortController().signal],
    [() => AbortSignal.abort("why"), {}, "odd"],
  ],
  window: [[null], [{}]],
};

const PATHS = [
  "/echo",
  "/echo/:id/{x}/é b/../p?q=é&a=%20+b&a#f",
  "/echo?a[]=1",
  "/302",
  "/303",
  "/307",
  "/404",
];

/** The ways to give a URL and an init. `first` is one more init, for a `Request`. */
const FORMS = {
  "a string": (url, init) => [url, init],
  "a URL": (url, init) => [new URL(url), init],
  "a thing with toString": (url, init) => [{ toString: () => url }, init],
  "inherited keys": (url, init) => [url, Object.create(init)],
  "no init": (url) => [url, null],
  "a Request": (url, init) => [new Request(url, init)],
  "a Request and an init": (url, init, first) => [new Request(url, first), init],
  "a Request as the init": (url, init) => [url, new Request(url, init)],
};

const often = (percent, value) =>
  fc.oneof(
    { weight: percent, arbitrary: value },
    { weight: 100 - percent, arbitrary: fc.constant(undefined) },
  );

const inits = fc.record(
  Object.fromEntries(
    Object.entries(VALUES).map(([key, [good, bad]]) => {
      const value = fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(...good) },
        { weight: 1, arbitrary: fc.constantFrom(...bad) },
      );
      return [key, often({ method: 90, headers: 70, body: 70 }[key] ?? 12, value)];
    }),
  ),
);

const recipes = fc.record({
  form: fc.constantFrom(...Object.keys(FORMS)),
  path: fc.constantFrom(...PATHS),
  init: inits,
  first: inits,
});

const make = (init, origin) =>
  Object.fromEntries(
    Object.entries(init)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, typeof value === "function" ? value(origin) : value]),
  );

/** The fetch of Node.js 20 fails to send a buffer again, so it shows nothing of what should happen. */
const resendsBuffer = ({ path, init, first }) =>
  /30[27]/.test(path) &&
  [init, first].some((each) =>
    /Uint8Array|ArrayBuffer/.test(Object.prototype.toString.call(make(each).body)),
  );

/** Recipes whose `Request`s can be made. `build()` gives new arguments each time, since a call may use them up. */
export function generateCalls(origin, seed, count) {
  const calls = fc
    .sample(fc.noBias(recipes), { seed, numRuns: count })
    .filter((recipe) => !resendsBuffer(recipe))
    .map(({ form, path, init, first }) => ({
      title: fc.stringify({ form, path, init: make(init, origin), first: make(first, origin) }),
      build: () => FORMS[form](origin + path, make(init, origin), make(first, origin)),
    }));

  return calls.filter(({ build }) => {
    try {
      return build();
    } catch {
      return false;
    }
  });
}

/** A handler for `serve` that tells what it saw, in a header so that a HEAD tells it too. */
export function echo({ method, url, headers, bytes }) {
  const cors = {
    "access-control-allow-origin": headers.origin ?? "*",
    "access-control-allow-credentials": "true",
    "access-control-allow-methods": headers["access-control-request-method"] ?? "",
    "access-control-allow-headers": headers["access-control-request-headers"] ?? "",
    "access-control-expose-headers": "x-seen",
    "cache-control": "no-store",
  };
  if (method === "OPTIONS") return [204, undefined, cors];
  if (url === "/") return [200, "page", { "content-type": "text/html" }];

  const status = Number(url.slice(1)) || 200;
  const body = bytes.toString("latin1");
  // The length of a form depends on its boundary.
  const length = body.startsWith("--") ? undefined : headers["content-length"];
  const seen = JSON.stringify({ method, url, headers: { ...headers, "content-length": length }, body });
  const told = encodeURIComponent(seen.replace(/-{4,}(formdata-undici|callapi|WebKitForm)[\w-]+/g, "--"));
  return [status, "answer", { ...cors, "x-seen": told, location: "/echo" }];
}

/** What the caller and the server got, without the request headers in `ignored`. */
export async function observe(fetch, [input, init], ignored = []) {
  try {
    const response = await fetch(input, init);
    const { status, statusText, url, redirected, headers } = response;
    const seen = JSON.parse(decodeURIComponent(headers.get("x-seen") ?? "null"));

    for (const name of ignored) delete seen?.headers[name];
    const isNull = response.body === null;
    return {
      status,
      statusText,
      url,
      redirected,
      seen,
      isNull,
      text: await response.text(),
      // Hosts differ on whether a body that is replaced is used up.
      isUsed: init?.body == null && input.bodyUsed,
    };
  } catch (error) {
    return { error: error.name ?? error };
  }
}
