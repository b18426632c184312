// The server must get what it gets without the plugin. More is fine: a header, a parameter, a field, a longer path.
import { encodeText } from "@callapi/kit";
import type { Arrival } from "./messages";
import { checkDigest, compareBodies } from "./payloads";
import { type Case, type Cases, type Config, ELSEWHERE, type Trial } from "./trial";
import { show } from "./values";

/** Headers that it is a plugin's everyday job to set. They may have another value, but may not be lost. */
const SETTABLE = /^(accept|authorization|cookie|user-agent|cache-control)/;
const FETCH_OPTIONS = ["credentials", "keepalive", "referrerPolicy", "priority", "mode"];

/** The word "hello". */
const GZIPPED = "H4sIAAAAAAAAA8tIzcnJBwCGphA2BQAAAA==";

export const ALL_BYTES = (): Uint8Array<ArrayBuffer> =>
  Uint8Array.from({ length: 256 }, (_, index) => 255 - index);
export const sample = (): object => ({
  name: "Zoë 😀",
  count: 0,
  done: false,
  tags: ["b", "a"],
  owner: { id: 7 },
});

function compareURLs(trial: Trial, { url }: Arrival, plain: URL, isCallers: (name: string) => boolean): void {
  const path = plain.pathname.slice(plain.pathname.indexOf(trial.network.mark));
  // A proxy may be given the whole URL.
  if ([...url.searchParams.values()].some((value) => value.endsWith(path + plain.search))) return;

  trial.ensure(
    url.pathname.includes(path),
    `the server got the path ${url.pathname}, not ${plain.pathname}. Do not encode, decode or recase a URL that is already built.`,
    "url",
  );
  for (const name of [...plain.searchParams.keys()].filter(isCallers)) {
    const [values, expected] = [url.searchParams.getAll(name), plain.searchParams.getAll(name)];
    trial.ensure(
      show(values) === show(expected),
      `the server got ${show(values)} for the parameter "${name}", not ${show(expected)}. Add to a query with options.query, or with the searchParams of a URL.`,
      "url",
    );
  }
  trial.ensure(
    !url.hash || url.hash === plain.hash,
    `part of the URL is in its fragment, ${url.hash}, which is never sent. Change a URL through the URL class.`,
    "url",
  );
}

function compareHeaders(
  trial: Trial,
  got: Arrival,
  plain: Arrival,
  isCallers: (name: string) => boolean,
): void {
  for (const [name, expected] of plain.headers) {
    const value = got.headers.get(name);
    if (/^content-(type|length)/.test(name)) continue;

    trial.ensure(
      value !== null,
      `the header ${name} was lost. Add yours to the others, as in { ...init.headers, mine }; a Headers object cannot be spread.`,
      "headers",
    );
    trial.ensure(
      value === expected ||
        !isCallers(name) ||
        SETTABLE.test(name) ||
        (name === "content-encoding" && value?.startsWith(`${expected},`)),
      `the header ${name} is ${show(value)}, not the caller's ${show(expected)}. Set it only if getHeader finds none.`,
      "headers",
    );
  }
  for (const [name, value] of [...got.headers, ...got.url.searchParams])
    trial.ensure(
      !/\[object \w+]/.test(value),
      `${name} is ${show(value)}. Await the value, and make it text.`,
    );
  for (const name of FETCH_OPTIONS)
    if (got.init && name in Object(plain.init))
      trial.ensure(
        Reflect.get(got.init, name) !== undefined,
        `the fetch option ${name} was lost. Pass on all of init, as in { ...init, headers }.`,
      );
}

/** Sends one call with the plugin and one without. `make` gives its config, with an `origin`, a `path` and a `base` config. */
export const sentAlike =
  (make: () => Config): Case =>
  async (trial) => {
    async function send(each: Trial) {
      const { origin = "", path, base, ...config } = make();
      const result = await each.call(
        each.connect(base as Config),
        origin + each.path(path as string),
        config,
      );
      return { result, config };
    }

    const reference = trial.plain();
    const { config } = await send(reference);
    const [plain] = reference.network.arrivals as [Arrival];
    const { result } = await send(trial);
    const { arrivals, mark, sent } = trial.network;
    const url = new URL(plain.url.href.replace(reference.network.mark, mark));

    if (!arrivals.length) trial.ensureSuccess(result);
    trial.ensure(
      arrivals.length,
      `the server never got it${sent[0] ? `, but ${sent[0].method} ${sent[0].url.href} was sent` : ""}. Pass it to ctx.fetchImpl with its path, or undo your change in an \`answer\`.`,
      "sending",
    );

    // Another plugin may make up a value for each call, such as a request id.
    const { body: _, ...given } = make();
    const named = JSON.stringify([given, Object(trial.given.options).query]).toLowerCase();
    const isCallers = (name: string) =>
      [`"${name}":`, `?${name}=`, `&${name}=`].some((each) => named.includes(each.toLowerCase()));
    const matching = trial.arrived(plain.method);
    trial.ensure(
      matching.length,
      `the server got a ${arrivals[0]?.method}. Pass on all of init, as in { ...init, headers }.`,
      "method",
    );
    for (const got of matching) {
      compareURLs(trial, got, url, isCallers);
      compareHeaders(trial, got, plain, isCallers);
      await checkDigest(trial, got);
      await compareBodies(
        trial,
        got,
        plain,
        /Object|Array]/.test(Object.prototype.toString.call(config.body)) && !ArrayBuffer.isView(config.body),
      );
    }
    trial.ensureSuccess(result);
    trial.ensure(
      matching.length === 1 ||
        /GET|HEAD|OPTIONS/.test(plain.method) ||
        matching.every(({ headers }) => headers.has("idempotency-key")),
      `the server got it ${matching.length} times. Call ctx.fetchImpl once, and use that response.`,
      "writes",
    );
  };

export function upload(): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(stream) {
      for (const chunk of [ALL_BYTES(), encodeText("the end")]) stream.enqueue(chunk);
      stream.close();
    },
  });
}

export function multipart(): FormData {
  const fields = new FormData();
  fields.append("tag", "b");
  fields.append("tag", "é");
  // jsdom's Blob cannot be read, and a form that has one is never sent.
  if ("stream" in Blob.prototype)
    fields.append("file", new Blob([ALL_BYTES()], { type: "image/png" }), "a.png");
  return fields;
}

const posting = (makeBody: () => unknown, type?: string) =>
  sentAlike(() => ({ method: "POST", body: makeBody(), headers: type ? { "content-type": type } : {} }));

export const requestCases = (): Cases => ({
  "A POST of JSON": posting(sample),
  "A GET with headers": sentAlike(() => ({
    base: { headers: { "X-Client": "Base, 1" } },
    headers: {
      "X-Mixed-Case": "A b;C=é",
      Accept: "application/json",
      authorization: "Bearer the-callers",
      Range: "bytes=0-",
    },
  })),
  "A GET with a query": sentAlike(() => ({
    path: "Items?first=1&next=https://a.test//b/",
    query: { tag: ["b", "a"], text: "a b+c&d=é/%20?#", zero: 0, no: false },
  })),
  "A GET with an encoded path and a fragment": sentAlike(() => ({
    path: "Files/:name/v1.2#part",
    params: { name: "a b/c%é" },
  })),
  "A GET with fetch options": sentAlike(() => ({
    credentials: "include",
    keepalive: true,
    referrerPolicy: "no-referrer",
    priority: "low",
    mode: "cors",
  })),
  ...Object.fromEntries(
    ["HEAD", "OPTIONS", "DELETE", "POST"].map((method) => [
      `A ${method} with no body`,
      sentAlike(() => ({ method })),
    ]),
  ),
  ...Object.fromEntries(
    ["PUT", "PATCH", "DELETE"].map((method) => [
      `A ${method} of JSON`,
      sentAlike(() => ({
        method,
        body: sample(),
        query: { page: 2 },
        headers: { "If-Match": '"v1"', "Idempotency-Key": "the-callers" },
      })),
    ]),
  ),
  "A POST to another origin": sentAlike(() => ({
    origin: ELSEWHERE,
    method: "POST",
    body: sample(),
    query: { page: 2 },
  })),
  "A POST of bytes that are already compressed": sentAlike(() => ({
    method: "POST",
    body: Uint8Array.from(atob(GZIPPED), (byte) => byte.charCodeAt(0)),
    headers: { "Content-Type": "text/plain", "Content-Encoding": "gzip" },
  })),
  "A POST of an array": posting(() => [sample(), 0]),
  "A POST of a date": posting(() => ({ at: new Date(86_400_123) })),
  "A POST of 100 kB of JSON": posting(() => ({ text: "lengthy é ".repeat(10_000), end: 1 })),
  "A POST of JSON that is already text": posting(
    () => '{"id": 9007199254740993, "name": "Zoë"}',
    "application/json",
  ),
  "A POST of text": posting(() => " Zoë 😀\r\nline two\n", "text/csv"),
  "A POST of URLSearchParams": posting(() => new URLSearchParams("tag=b&tag=a&text=a+%26+%C3%A9")),
  "A POST of FormData": posting(multipart),
  "A POST of bytes": posting(() => ALL_BYTES().subarray(3, 200), "application/octet-stream"),
  "A POST of an ArrayBuffer": posting(() => ALL_BYTES().buffer, "application/octet-stream"),
  "A POST of a Blob": posting(() => new Blob([ALL_BYTES()], { type: "image/png" })),
  "A POST of a stream": posting(upload, "application/octet-stream"),
});
