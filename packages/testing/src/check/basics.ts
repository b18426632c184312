// What every call needs: a body to read, attempts that are whole, state of its own, and its options left alone.
import type { CallApiPlugin } from "@callapi/core";
import { countListeners, countProcessListeners } from "./globals";
import { type Arrival, networkError, textOf } from "./messages";
import { contentOf } from "./payloads";
import type { Case, Cases, Result, Trial } from "./trial";
import { show, textIn } from "./values";

/** Ensures that a call has succeeded with the response that holds `id`. */
export function ensureData(trial: Trial, result: Result, id: string, mend: string): void {
  trial.ensureSuccess(result);
  trial.ensure(
    textIn(result.data).includes(id),
    `the call got ${show(result.data)} and not its own response. ${mend}`,
    "data",
  );
}

export const bodyCases = (): Cases => ({
  async "A GET"(trial) {
    trial.mayRefuse = false;
    const result = await trial.call(trial.connect(), trial.path("parsed"));
    trial.ensure(
      !/unusable|disturbed|locked|already/i.test(`${result.error?.message}`),
      `the call failed: ${result.error?.message}. A body can be read once, so read response.clone().`,
    );
    ensureData(trial, result, "reply", "Return the response that ctx.fetchImpl gives.");
  },

  async 'A GET with resultMode: "fetchApi"'(trial) {
    const pending = trial.connect()(trial.path("raw"), { resultMode: "fetchApi", throwOnError: true });
    const response = await pending.catch((error) =>
      trial.ensure(
        false,
        `the call failed: ${error?.message}. In this mode hooks get no data, and a body can be read only from a clone.`,
        "result",
      ),
    );
    if (!response || (trial.allows("sending") && !trial.network.arrivals.length)) return;

    trial.ensure(
      !response.bodyUsed && !response.body?.locked,
      "the body was read before the caller got it. Read response.clone().",
    );
    trial.ensure(
      (await response.text()).includes("reply"),
      "the caller got another body. Return the one that the server sent.",
      "data",
    );
  },
});

const hasGrown = (before: string | null, after: string) =>
  !!before && after.length > before.length && after.includes(before);

const retried =
  (method: string): Case =>
  async (trial) => {
    const again = () => ({ shouldRetry: true });
    const mend =
      "Each attempt runs the hooks and the middleware again, so change a copy, and replace values rather than add to them.";
    const keys = () => trial.arrived(method).map(({ headers }) => headers.get("idempotency-key"));

    trial.mayRefuse = false;
    trial.network.server = (request) => {
      const count = request.method === method || trial.allows("method") ? keys().length : 0;
      if (count === 1) throw networkError("ECONNRESET");
      return { status: count === 2 ? 503 : 200, body: { id: "reply" } };
    };
    const config = {
      method,
      body: { id: "payload" },
      query: { page: 1 },
      onRequestError: again,
      onResponseError: again,
    };
    const result = await trial.call(trial.connect(), trial.path("again"), config);
    // The plugin may have made an answer of the first failure.
    if (keys().length > 2 || !trial.allows("errors"))
      ensureData(trial, result, "reply", `The caller's hook asked for a retry after each failure. ${mend}`);

    const [first, ...later] = trial.arrived(method) as [Arrival, ...Arrival[]];
    for (const attempt of later) {
      const [before, now] = [await contentOf(first), await contentOf(attempt)];
      trial.ensure(attempt.bytes.length || !first.bytes.length, `a retry was sent without its body. ${mend}`);
      trial.ensure(
        !before?.includes("payload") || now?.includes("payload"),
        `a retry had the body ${show(now)}. ${mend}`,
      );
      trial.ensure(
        !hasGrown(first.url.href, attempt.url.href) && !hasGrown(before ?? "", now ?? ""),
        `the URL or the body grows with each attempt. ${mend}`,
      );
      for (const [name, value] of attempt.headers)
        trial.ensure(
          !hasGrown(first.headers.get(name), value),
          `the header ${name} grows with each attempt. ${mend}`,
        );
      for (const [name] of first.headers)
        trial.ensure(
          attempt.headers.has(name) || !isEssential(trial, name),
          `a retry was sent without the header ${name}. Set it for each attempt.`,
        );
    }
  };

const isEssential = (trial: Trial, name: string) => trial.isSecret(name) || /^(content-|x-check)/.test(name);

export const retryCases = (): Cases => ({ "A PUT that is retried twice": retried("PUT") });

export const MEND_STATE = "Keep a call's state in defineCallState, not in the plugin.";

const pause = async () => {};
/** Lets other calls in between any two steps, as another plugin may. */
export const pausing: CallApiPlugin = {
  id: "callapi:pausing",
  name: "Pausing",
  setup: pause,
  hooks: { onRequest: pause, onSerialize: pause, onRequestReady: pause, onParse: pause, onResponse: pause },
};

const overlapping =
  (method: string): Case =>
  async (trial) => {
    const ids = [..."abcdefgh"].map((letter) => `call${letter}mark`);
    const mend = MEND_STATE;
    const mixed: string[] = [];

    trial.mayRefuse = false;
    trial.network.server = async (request) => {
      const text = `${textOf(request)} ${await contentOf(request)}`;
      const named = ids.filter((id) => text.includes(id));
      if (named.length > 1) mixed.push(named.join(" and "));

      // The first to be sent is the last to be answered.
      await trial.timers.sleep(2 * (ids.length - ids.indexOf(named[0] ?? "")));
      return { body: { id: named[0] }, headers: { "x-call": `${named[0]}` } };
    };

    const api = trial.connect();
    const results = await Promise.all(
      ids.map((id) =>
        trial.call(api, trial.path(id), {
          method,
          headers: { "X-Call": id },
          meta: { id },
          plugins: [pausing],
          body: method === "POST" ? { id } : null,
        }),
      ),
    );
    trial.ensure(!mixed.length, `one request carried the data of ${mixed[0]}. ${mend}`);
    for (const [index, result] of results.entries()) {
      const text = textIn([result.data, result.response?.headers]);
      ensureData(trial, result, ids[index] as string, mend);
      trial.ensure(
        !ids.some((id) => id !== ids[index] && text.includes(id)),
        `a result held another call's data. ${mend}`,
      );
    }
  };

export const concurrencyCases = (): Cases => ({
  "Eight GETs at once": overlapping("GET"),
  "Eight POSTs at once": overlapping("POST"),
});

const MEND_MUTATION = "Make a copy, and put that in its place.";
const nested = () => ({ camelCase: { snake_case: [2, 1], empty: null, text: " a " } });

const leftAlone =
  (makeBody: () => Iterable<unknown>): Case =>
  async (trial) => {
    const body = makeBody();
    const before = show([...body]);

    await trial.call(trial.connect(), trial.path(), { method: "POST", body });
    trial.ensure(
      show([...body]) === before,
      `the caller's body was changed to ${show([...body])}. ${MEND_MUTATION}`,
    );
  };

export const mutationCases = (): Cases => ({
  async "A POST with nested options"(trial) {
    const base = { headers: { "X-Base": "1" }, meta: nested(), query: { base: [2, 1] } };
    const config = {
      headers: { "X-Call": "1" },
      query: { ...nested(), list: [2, 1] },
      meta: { mine: nested() },
      body: nested(),
      method: "POST",
    };
    const api = trial.connect(base);
    const before = [base, config].map((each) => JSON.stringify(each));

    await api(trial.path("input"), config).catch(() => {});
    for (const [index, each] of [base, config].entries())
      trial.ensure(
        JSON.stringify(each) === before[index],
        `the caller's options were changed to ${JSON.stringify(each)}. ${MEND_MUTATION}`,
      );
  },
  "A POST of an array": leftAlone(() => [nested(), 2, 1]),
  "A POST of bytes": leftAlone(() => new Uint8Array([3, 2, 1])),
  "A POST of URLSearchParams": leftAlone(() => new URLSearchParams("b=1&a=2")),
  "A POST of FormData": leftAlone(() => {
    const fields = new FormData();
    fields.append("name", "Ada");
    return fields;
  }),
});

export const leakCases = (): Cases => ({
  async "Calls that share a signal"(trial) {
    const { signal } = new AbortController();
    const onSignal = countListeners(signal);
    const api = trial.connect();
    const counts: number[] = [];

    trial.network.server = ({ url }) => ({ status: url.href.includes("missing") ? 404 : 200, body: {} });
    for (const name of ["first", "second", "missing"]) {
      await trial.call(api, trial.path(name), { signal });
      counts.push(countProcessListeners());
    }

    const mend = "Remove it in ctx.onCallEnd.";
    trial.ensure(!onSignal(), `${onSignal()} listener(s) stayed on the caller's signal. ${mend}`);
    trial.ensure(
      Number(counts[2]) - Number(counts[0]) < 2,
      `each call left a listener on \`process\`. ${mend}`,
    );
  },
});
