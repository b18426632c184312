// A plugin that keeps or shares responses must give each call one that fits it, and that is whole.
import { hasResponseStreams } from "@callapi/kit";
import { ensureData } from "./basics";
import { type Answer, networkError } from "./messages";
import { ALL_BYTES, sample } from "./requests";
import { compareResults, typed } from "./responses";
import { type Case, type Cases, type Config, ELSEWHERE, type Result, Skipped } from "./trial";
import { KEPT_A_MINUTE } from "./users";
import { covers, textIn } from "./values";

const MEND_KEY = "Put the method, the whole URL and the headers in the key of what you keep or share.";

const OLD = { id: "old" };

/** The same call three times: two at once, and one after them. */
export const repeated =
  (answer: Answer): Case =>
  async (trial) => {
    const headers = { ...KEPT_A_MINUTE, etag: '"v1"', "x-total": "7", ...answer.headers };
    const reference = trial.plain();

    for (const { network } of [trial, reference])
      network.server = async (request) => {
        await trial.timers.sleep(1);
        return request.headers.has("if-none-match") ? { status: 304, headers } : { ...answer, headers };
      };
    const plain = await reference.call(reference.connect(), reference.path());
    const api = trial.connect();
    const ask = () => trial.call(api, trial.path());

    const [first, second] = await Promise.all([ask(), ask()]);
    // A newer call may cancel an older one.
    for (const result of first.error?.kind === "abort" ? [second] : [first, second]) {
      trial.ensure(
        !/unusable|disturbed|locked|already/i.test(`${result.error?.message}`),
        `the call failed: ${result.error?.message}. Give each caller its own response.clone().`,
      );
      await compareResults(trial, result, plain);
    }
    // As a caller may.
    if (Object(second.data).name) Reflect.set(Object(second.data), "name", "changed by the caller");

    for (const result of [await ask(), await ask()]) {
      trial.ensure(
        !textIn(result.data).includes("changed by the caller"),
        "a call got the object that an earlier caller had changed. Keep bytes, or give each caller a copy.",
        "data",
      );
      await compareResults(trial, result, plain);
    }
  };

/** Two calls that differ in one thing, in turn and then at once. */
const toldApart =
  (first: Config, second: Config): Case =>
  async (trial) => {
    const api = trial.connect();
    const ask = ({ origin = "", ...config }: Config, path: string) =>
      trial.call(api, origin + trial.path(path), config);

    function ensureSecond(result: Result): void {
      const isFirsts = covers(result.data, { id: "first" });
      trial.insist(!isFirsts, `the second call got the first one's response. ${MEND_KEY}`, "data");
      ensureData(trial, result, "second", MEND_KEY);
    }

    trial.network.server = ({ url, method, headers }) => {
      const isSecond =
        `${url} ${[...headers]}`.includes("second") ||
        url.origin === ELSEWHERE ||
        (first.method && method !== first.method);
      return {
        body: { id: isSecond ? "second" : "first" },
        headers: { ...KEPT_A_MINUTE, vary: "X-Check-Variant" },
      };
    };
    await ask(first, "turn");
    ensureSecond(await ask(second, "turn"));
    ensureSecond((await Promise.all([ask(first, "once"), ask(second, "once")]))[1]);
  };

/** A read, then `between`, and a read that must get what the server has now. */
const readAfter =
  (first: () => Answer, between?: Config): Case =>
  async (trial) => {
    const api = trial.connect();
    let isLater = false;

    trial.network.server = () => (isLater ? { body: { id: "later" } } : first());
    await trial.call(api, trial.path(), { responseType: "json" });
    isLater = true;
    if (between) await trial.call(api, trial.path(), between);

    const result = await trial.call(api, trial.path(), { responseType: "json" });
    const mend = between
      ? "Drop what you keep for a URL when a write to it ends."
      : "Keep only whole successes, for no longer than the server allows, and forget a shared request when it ends.";
    // No declaration lets a write go unnoticed.
    trial.insist(
      !covers(result.data, OLD),
      `the second read got the old response. ${mend}`,
      between ? "result" : "freshness",
    );
    trial.ensure(
      textIn(result.data).includes("later") || (trial.allows("data") && trial.arrived("GET").length > 1),
      `the second read got ${result.error ? `the error "${result.error.message}"` : "the old response"}. ${mend}`,
      "freshness",
    );
  };

const kept = (): Answer => ({ body: OLD, headers: KEPT_A_MINUTE });

export const reuseCases = (): Cases => ({
  "The same GET again": repeated({ body: sample() }),
  "The same GET of an image again": repeated(typed("image/png", ALL_BYTES())),
  "The same GET of a 404 again": repeated({ status: 404, body: { message: "No such item" } }),
  "GETs with different queries": toldApart({ query: { page: "first" } }, { query: { page: "second" } }),
  "GETs that differ in a header that Vary names": toldApart(
    { headers: { "X-Check-Variant": "first" } },
    { headers: { "X-Check-Variant": "second" } },
  ),
  "GETs of one path on two origins": toldApart({}, { origin: ELSEWHERE }),
  "A HEAD and a GET": toldApart({ method: "HEAD" }, {}),
  "A GET and a DELETE": toldApart({ method: "GET" }, { method: "DELETE" }),
  "A read after a PUT": readAfter(kept, { method: "PUT", body: { id: 1 } }),
  "A read after a DELETE": readAfter(kept, { method: "DELETE" }),
  "A read after one with no-store": readAfter(() => ({
    ...kept(),
    headers: { "cache-control": "no-store" },
  })),
  "A read after one with max-age=0": readAfter(() => ({
    ...kept(),
    headers: { "cache-control": "max-age=0, must-revalidate" },
  })),
  "A read after a 500": readAfter(() => ({ status: 500, body: { message: "Broken" } })),
  "A read after a network error": readAfter(() => {
    throw networkError("ECONNRESET");
  }),
  "A read after a cut body": async (trial) => {
    if (!hasResponseStreams()) throw new Skipped();
    return readAfter(() => ({ ...kept(), after: "cut" }))(trial);
  },

  async "A read that a write overtakes"(trial) {
    const api = trial.connect();
    let writing: Promise<unknown> | undefined;

    trial.network.server = async () => {
      if (writing) return { body: { id: "later" } };
      writing = trial.call(api, trial.path(), { method: "PUT", body: { id: 1 } });
      // A plugin may hold the write back until the read has ended.
      await trial.endsWithin(writing, 30);
      return kept();
    };
    await trial.call(api, trial.path());
    await writing;

    const { data } = await trial.call(api, trial.path());
    trial.insist(
      !covers(data, OLD),
      "a read that began after the write got what the server had before it. Do not keep a response whose request began before a write ended.",
      "result",
    );
  },

  async "The same GET twice, of which the first is aborted"(trial) {
    const api = trial.connect();
    const caller = new AbortController();

    trial.network.server = async () => {
      await trial.timers.sleep(3);
      caller.abort();
      await trial.timers.sleep(1);
      return { body: { id: "reply" } };
    };
    const [, second] = await Promise.all([
      trial.call(api, trial.path(), { signal: caller.signal }),
      trial.call(api, trial.path()),
    ]);
    trial.ensure(
      second.error?.kind !== "abort",
      "the other call was aborted too. Give a shared request a signal of its own, which aborts when its last caller has.",
    );
    trial.ensureSuccess(second);
  },
});
