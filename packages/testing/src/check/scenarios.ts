import { abortable, type CallApiClient, type CallApiResult, delay, type FetchInit } from "@callapi/core";
import { withBody } from "@callapi/kit";

/** Makes a client with the plugin, in front of the given transport. */
export type Connect = (
  transport: (url: string, init: FetchInit) => Response | Promise<Response>,
  base?: object,
) => CallApiClient;

/** Throws if the plugin breaks its part of the contract. */
type Scenario = (connect: Connect) => Promise<void>;

function ensure(isKept: unknown, problem: string): void {
  if (!isKept) throw new Error(problem);
}

function ensureData({ data, error }: CallApiResult, id: string): void {
  ensure(!error, `the call failed: ${error?.message}`);
  ensure(JSON.stringify(data)?.includes(id), `the call got ${JSON.stringify(data)} and not its own response`);
}

const HEAD = { statusText: "", url: "", redirected: false, headers: { "content-type": "application/json" } };

// Through `withBody`, since jsdom has no `Response`.
const textOf = ({ body = null }: FetchInit) => withBody({ ...HEAD, status: 200 }, body).text();
const json = (value: unknown, { status = 200 } = {}) => withBody({ ...HEAD, status }, JSON.stringify(value));

const body: Scenario = async (connect) => {
  const api = connect(() => json({ id: "reply" }));
  ensureData(await api("/parsed"), "reply");

  const response = await api("/raw", { resultMode: "fetchApi", throwOnError: true });
  ensure(
    !response.bodyUsed && !response.body?.locked,
    "the body was read before the caller got it; read a clone",
  );
  ensure((await response.text()).includes("reply"), "the caller got another body");
};

const abort: Scenario = async (connect) => {
  for (const when of ["before", "during"]) {
    const controller = new AbortController();
    const signals: FetchInit["signal"][] = [];

    const result = connect(async (_, { signal }) => {
      signals.push(signal);
      controller.abort();
      return abortable(new Promise<Response>(() => {}), signal);
    })(`/${when}`, { signal: controller.signal });

    if (when === "before") delay(0).then(() => controller.abort());
    const { error } = await result;
    await delay(20);

    ensure(error?.kind === "abort", `an aborted call ended in ${error?.name ?? "success"}`);
    ensure(
      signals.every((signal) => signal?.aborted),
      "the request went on after the abort; pass init.signal along",
    );
  }
};

const retry: Scenario = async (connect) => {
  const attempts: { url: string; headers: Headers; text: string }[] = [];
  const again = () => ({ shouldRetry: true });

  const api = connect(async (url, init) => {
    const count = attempts.push({ url, headers: new Headers(init.headers), text: await textOf(init) });
    if (count === 1) throw new TypeError("fetch failed");
    return json({ id: "reply" }, { status: count === 2 ? 503 : 200 });
  });
  ensureData(
    await api.put("/again", { body: { id: "payload" }, onRequestError: again, onResponseError: again }),
    "reply",
  );

  const [first, ...later] = attempts;
  const hasGrown = (before: string | null | undefined, after: string) =>
    !!before && after.length > before.length && after.includes(before);

  for (const { url, headers, text } of later) {
    ensure(text || !first?.text, "a retry was sent without its body");
    ensure(
      !hasGrown(first?.url, url) && !hasGrown(first?.text, text),
      "the URL or the body grows with each attempt",
    );
    for (const [name, value] of headers)
      ensure(!hasGrown(first?.headers.get(name), value), `the header ${name} grows with each attempt`);
  }
};

const pause = async () => {};
/** Lets other calls in between any two steps, as another plugin may. */
const pausing = {
  id: "callapi:pausing",
  name: "Pausing",
  setup: pause,
  hooks: { onRequest: pause, onSerialize: pause, onRequestReady: pause },
};

const concurrency: Scenario = async (connect) => {
  const ids = [..."abcdefgh"].map((letter) => `call${letter}mark`);
  const mixed: string[] = [];

  const api = connect(async (url, init) => {
    const request = JSON.stringify([url, init.headers, await textOf(init)]);
    const named = ids.filter((id) => request.includes(id));
    if (named.length > 1) mixed.push(request);

    // The first to be sent is the last to be answered.
    await delay(2 * (ids.length - ids.indexOf(named[0] ?? "")));
    return json({ id: named[0] });
  });

  for (const method of ["GET", "POST"]) {
    const calls = ids.map((id) =>
      api(`/${id}` as string, {
        method,
        headers: { "X-Call": id },
        meta: { id },
        plugins: [pausing],
        body: method === "POST" ? { id } : null,
      }),
    );
    for (const [index, result] of (await Promise.all(calls)).entries())
      ensureData(result, ids[index] as string);
  }
  ensure(!mixed.length, `a request carried another call's data: ${mixed[0]}; keep state in defineCallState`);
};

const mutation: Scenario = async (connect) => {
  const nested = () => ({ camelCase: { snake_case: [1] } });
  const base = { headers: { "X-Base": "1" }, meta: nested() };
  const config = {
    headers: { "X-Call": "1" },
    query: nested(),
    meta: { own: nested() },
    body: nested(),
    method: "POST",
  };
  const snapshot = () => JSON.stringify([base.headers, base.meta, config]);
  const before = snapshot();

  await connect(() => json({}), base)("/input", config);
  ensure(snapshot() === before, `the caller's options were changed to ${snapshot()}`);
};

/** By the name of the check. */
export const scenarios: Record<"body" | "abort" | "retry" | "concurrency" | "mutation", Scenario> = {
  body,
  abort,
  retry,
  concurrency,
  mutation,
};
