// The caller must get what it gets without the plugin.
import { hasResponseStreams } from "@callapi/kit";
import { type Answer, never } from "./messages";
import type { Server } from "./network";
import { ALL_BYTES, sample } from "./requests";
import { type Case, type Cases, type Config, type Result, Skipped, type Trial } from "./trial";
import { comparable, covers, latin1, show } from "./values";

/** Those that no plugin has an everyday reason to change. */
const KEPT_HEADERS = ["x-total", "link", "etag", "location", "content-range", "retry-after", "set-cookie"];
const MEND_COPY = "To replace a body, use withBody(response, body), which keeps the rest.";

const summary = ({ error, response }: Result) =>
  error ? `an error of the kind "${error.kind}" (${error.message})` : `a success (${response?.status})`;

export async function compareResults(trial: Trial, got: Result, plain: Result): Promise<void> {
  const { error, response } = plain;

  if (!error) trial.ensureSuccess(got);
  trial.ensure(
    got.error?.kind === error?.kind &&
      ((error && error.kind !== "http") || got.response?.status === response?.status),
    `the call ended in ${summary(got)}, but without the plugin in ${summary(plain)}. ${response ? `Pass on a response that you do not handle. ${MEND_COPY}` : "Throw the error that you caught as it is, and expect no response with it."}`,
    "errors",
  );
  if (got.response?.status !== response?.status || got.error?.kind !== error?.kind) return;

  const [data, expected] = await Promise.all(
    [got, plain].map((each) => comparable(each.error ? each.error.errorData : each.data)),
  );
  if (!error || error.kind === "http")
    trial.ensure(
      expected == null || covers(data, expected),
      `the caller got ${show(data)}, not ${show(expected)}. Change only the content types and shapes that you know, treat bytes as bytes, and wrap the \`read\` seam rather than replace it.`,
      error && trial.allows("errors") ? "errors" : "data",
    );

  for (const name of KEPT_HEADERS) {
    const [value, wanted] = [got, plain].map((each) => each.response?.headers.get(name));
    // A redirect's target is made of the URL that the plugin has sent.
    if (name === "location" && response?.status !== 201) continue;
    // A plugin may hide cookies, but not lose one of two.
    if (wanted && (value || name !== "set-cookie"))
      trial.ensure(
        value === wanted,
        `the response's header ${name} is ${show(value ?? null)}, not ${show(wanted)}. ${MEND_COPY}`,
        "data",
      );
  }
}

/** Makes one call with the plugin and one without, to a server that answers both alike. */
export const answeredAlike =
  (answer: Answer | Server, config: Config | (() => Config) = {}): Case =>
  async (trial) => {
    const ask = (each: Trial) => {
      each.network.server = typeof answer === "function" ? answer : () => answer;
      return each.call(each.connect(), each.path(), typeof config === "function" ? config() : config);
    };
    const plain = await ask(trial.plain());
    const got = await ask(trial);

    // A plugin may follow no redirect, so that a signature stays where it was meant to go.
    const [first] = trial.network.arrivals;
    const isUnfollowed = /^30/.test(`${got.response?.status}`) || got.error?.kind === "network";
    // Nor does a server follow one for a request that came inside another.
    const isByChoice = !first?.init || /manual|error/.test(`${first.init.redirect}`);
    if (plain.response?.redirected && isUnfollowed && isByChoice) return;
    if (!plain.response && plain.error?.kind === "network" && /^30/.test(`${got.response?.status}`)) return;
    await compareResults(trial, got, plain);
  };

export const typed = (type: string, body: unknown, status = 200): Answer => ({
  status,
  body,
  headers: { "content-type": type },
});

const redirecting =
  (status: number): Server =>
  ({ url, method, bytes }) =>
    url.href.includes("moved")
      ? { body: { method, filled: bytes.length > 0 } }
      : { status, headers: { location: `${url.origin}${url.pathname}/moved` }, body: "Moved" };

const post = (): Config => ({ method: "POST", body: sample() });

const refusingAll = {
  "~standard": { version: 1, vendor: "callapi", validate: () => ({ issues: [{ message: "Refused" }] }) },
};

export const responseCases = (): Cases => ({
  "A JSON object": answeredAlike({
    body: sample(),
    headers: {
      "content-type": "application/json; charset=utf-8",
      "x-total": "7",
      etag: '"v1"',
      link: '</about>; rel="help"',
      "set-cookie": ["a=1", "b=2"],
    },
  }),
  "A 201 with a Location": answeredAlike(
    { status: 201, body: sample(), headers: { location: "/made" } },
    post,
  ),
  "A 202 with no Location": answeredAlike({ status: 202, body: sample() }, post),
  "A JSON array": answeredAlike({ body: [sample(), 0] }),
  "An empty JSON array": answeredAlike({ body: [] }),
  "A JSON 0": answeredAlike({ body: 0 }),
  "A JSON null": answeredAlike({ body: null }),
  "100 kB of JSON": answeredAlike({ body: { text: "lengthy é ".repeat(10_000), end: 1 } }),
  "JSON that fetch has decompressed": answeredAlike({
    body: sample(),
    headers: { "content-encoding": "gzip", "content-length": "31" },
  }),
  "JSON that is malformed": answeredAlike(typed("application/json", '{"id":')),
  Text: answeredAlike(typed("text/plain", " Zoë 😀\r\n")),
  "Text in Latin-1": answeredAlike(
    typed("text/plain; charset=iso-8859-1", new Uint8Array([0x5a, 0x6f, 0xeb])),
  ),
  "A response with no Content-Type": answeredAlike({ body: "plain words" }),
  "An image": answeredAlike(typed("image/png", ALL_BYTES())),
  'Bytes, with responseType: "arrayBuffer"': answeredAlike(typed("application/octet-stream", ALL_BYTES()), {
    responseType: "arrayBuffer",
  }),
  'JSON, with responseType: "text"': answeredAlike(typed("application/json", '{"id":7}'), {
    responseType: "text",
  }),
  "A 206": answeredAlike(
    { status: 206, body: "part", headers: { "content-type": "text/plain", "content-range": "bytes 0-3/9" } },
    { headers: { Range: "bytes=0-3" } },
  ),
  "A 204": answeredAlike({ status: 204 }, { method: "DELETE" }),
  "A 204 for a GET": answeredAlike({ status: 204 }),
  "A 204 with a JSON Content-Type": answeredAlike(typed("application/json", "", 204), { method: "DELETE" }),
  "An empty 200": answeredAlike(typed("application/json", "")),
  "The answer to a HEAD": answeredAlike({ body: sample(), headers: { "x-total": "7" } }, { method: "HEAD" }),
  "A 304 that the caller asked for": answeredAlike(
    { status: 304, headers: { etag: '"v1"' } },
    { headers: { "If-None-Match": '"v1"' } },
  ),
  "A 404": answeredAlike({ status: 404, body: { message: "No such item", code: 7 } }),
  "A 422": answeredAlike({ status: 422, body: { message: "Invalid", fields: ["name"] } }, post),
  "A 400 with no body": answeredAlike({ status: 400 }, post),
  "A 302": answeredAlike(redirecting(302)),
  "A 303 after a POST": answeredAlike(redirecting(303), post),
  "A 307 after a POST": answeredAlike(redirecting(307), post),
  'A 302, with redirect: "manual"': answeredAlike(redirecting(302), { redirect: "manual" }),
  "Data that the caller's schema refuses": answeredAlike(
    { body: sample() },
    { schema: { data: refusingAll } },
  ),
  "A response over maxResponseSize": answeredAlike({ body: sample() }, { maxResponseSize: 10 }),

  async "A call with hooks and a middleware of its own"(trial) {
    const ran = new Set<string>();
    const names = ["onRequest", "onResponse", "onResponseError", "onError"];
    const fetchMiddleware = ({ fetchImpl }: { fetchImpl: unknown }) =>
      ran.add("fetchMiddleware") && fetchImpl;

    trial.network.server = () => ({ status: 400, body: {} });
    const hooks = Object.fromEntries(names.map((name) => [name, () => void ran.add(name)]));
    await trial.call(trial.connect(), trial.path(), { ...hooks, fetchMiddleware });
    for (const name of [...names, "fetchMiddleware"])
      trial.ensure(
        ran.has(name),
        `the caller's ${name} did not run. Put yours in the plugin's \`hooks\` and \`middlewares\`, not in the options.`,
        "errors",
      );
  },
});

const FIRST = "data: Zoë\n\n";
const LAST = "data: the end\n\n";
/** How long a plugin may hold back the start of a stream. */
const HOLD_MS = 300;

/** A response whose end comes only once the caller has its start. If `isCancelled`, it never comes. */
export const streamed =
  (type: string, config: Config, isCancelled = false): Case =>
  async (trial) => {
    if (!hasResponseStreams() || trial.allows("streaming")) throw new Skipped();

    let release = (_: string) => {};
    let onServed = () => {};
    const after = new Promise<string>((resolve) => (release = resolve));
    const served = new Promise<void>((resolve) => (onServed = resolve));
    const caller = new AbortController();
    let text = "";

    trial.network.server = () => {
      onServed();
      return { ...typed(type, FIRST), after: isCancelled ? never : after };
    };
    const starting = (async () => {
      const result = await trial.call(trial.connect(), trial.path(), {
        ...config,
        ...(isCancelled && { signal: caller.signal }),
      });
      trial.ensureSuccess(result);
      const reader = (result.data as ReadableStream<Uint8Array> | null)?.getReader?.();
      trial.ensure(
        reader,
        `the caller got ${show(result.data)}, not a stream. Leave a stream as it is.`,
        "data",
      );
      if (!reader) throw new Skipped();

      const first = await reader.read();
      if (!ArrayBuffer.isView(first.value) && trial.allows("data")) throw new Skipped();
      text = latin1(first.value ?? new Uint8Array());
      return reader;
    })();

    try {
      await Promise.race([served, starting]);
      trial.ensure(
        await trial.endsWithin(starting, HOLD_MS),
        'the caller got nothing while the stream was open. Do not wait for the whole body of an event stream, or of a call with responseType: "stream".',
        "streaming",
      );
      const reader = await starting;

      if (isCancelled) {
        await trial.endsWithin(reader.cancel(), 50);
        for (let step = 0; step < 10 && trial.network.open.size; step++) await trial.timers.sleep(5);
        trial.ensure(
          !trial.network.open.size,
          "the connection stayed open after the caller had cancelled. Do not clone a stream; to watch it, use pipeThrough, which passes a cancel on.",
          "streaming",
        );
        return;
      }

      release(LAST);
      for (let step = await reader.read(); !step.done; step = await reader.read()) text += latin1(step.value);
      const expected = unescape(encodeURIComponent(FIRST + LAST));
      trial.ensure(
        text === expected,
        `the caller read ${show(text)}, not ${show(expected)}. Pass on every chunk; one may end inside a character.`,
        "data",
      );
    } finally {
      release(LAST);
      caller.abort();
    }
  };

export const streamCases = (): Cases => ({
  "An event stream": streamed("text/event-stream", {}),
  "An event stream that answers a POST": streamed("text/event-stream; charset=utf-8", post()),
  'A download with responseType: "stream"': streamed("application/octet-stream", { responseType: "stream" }),
  "An event stream that the caller cancels": streamed("text/event-stream", {}, true),
});
