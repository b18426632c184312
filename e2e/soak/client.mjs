// Makes the calls of a fault run, prints what it found as JSON, and must then exit by itself.
import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { createFetchClient } from "callapi";
import * as plugins from "callapi/plugins";
import { undiciFetch } from "callapi/undici";
import { CookieJar } from "tough-cookie";
import { draw, faultOf, OUTCOME_OF } from "./faults.mjs";

const [baseURL, standIn, transport, seed, total] = process.argv.slice(2);
const IN_FLIGHT = 64;
const USERS = 20;
const TIMEOUT = 400;
const RATE = { maxRequests: 50, perMilliseconds: 50 };

const found = { outcomes: {}, violations: [], busiestWindow: 0 };
const violation = (text) => found.violations.length < 20 && found.violations.push(text);
process.on("unhandledRejection", (error) => violation(`unhandled rejection: ${error?.stack}`));
process.on("warning", ({ message }) => violation(`warning: ${message}`));

const send = transport === "undici" ? undiciFetch() : fetch;
const starts = [];
/** For each call under way, how many requests it has made. */
const requestCounts = new Map();

function countingFetch(url, init) {
  const now = performance.now();
  while (now - starts[0] >= RATE.perMilliseconds) starts.shift();
  found.busiestWindow = Math.max(found.busiestWindow, starts.push(now));

  const call = Number(init.headers["x-call"]);
  const request = (requestCounts.get(call) ?? 0) + 1;
  if (requestCounts.has(call)) requestCounts.set(call, request);
  return send(url, { ...init, headers: { ...init.headers, "x-request": `${request}` } });
}

const currentUser = new AsyncLocalStorage();
const tokens = Object.fromEntries(
  Array.from({ length: USERS }, (_, n) => [
    `user${n}`,
    { access: `access-user${n}-0`, refresh: `refresh-user${n}-0` },
  ]),
);
const jars = Object.fromEntries(Object.keys(tokens).map((user) => [user, new CookieJar()]));

async function refreshToken() {
  const unhindered = { skipAuth: true, circuitBreaker: false, metrics: false, timeout: null };
  const user = currentUser.getStore();
  tokens[user] = (
    await api.post("/refresh", { ...unhindered, body: tokens[user].refresh, throwOnError: true })
  ).data;
}

const metrics = plugins.metricsPlugin();
const api = createFetchClient({
  baseURL,
  customFetchImpl: countingFetch,
  timeout: TIMEOUT,
  dedupeStrategy: "defer",
  plugins: [
    plugins.retryPlugin({ retryAttempts: 2, retryDelay: 5 }),
    plugins.authPlugin({ getToken: () => tokens[currentUser.getStore()].access, refreshToken }),
    plugins.cachePlugin({ maxSize: 100 }),
    plugins.requestIdPlugin(),
    plugins.loggerPlugin({
      mode: "verbose",
      logger: (line) =>
        /(access|refresh)-user\d+-\d+"/.test(line.replace(/\/refresh.*/, "")) && violation(`logged ${line}`),
    }),
    plugins.rateLimitPlugin({
      key: "both",
      windows: [RATE, { maxRequests: 5000 }],
      followServer: true,
      maxConcurrent: 48,
    }),
    plugins.cookiePlugin(),
    plugins.hedgePlugin({ delay: 100, budget: { ratio: 0.02 } }),
    plugins.failoverPlugin({ baseURLs: [standIn], cooldown: 50 }),
    plugins.paginatePlugin(),
    plugins.circuitBreakerPlugin({ failureThreshold: 12, resetTimeout: 5 }),
    metrics,
  ],
});

/** Most calls share this signal, which never aborts. */
const longLived = new AbortController().signal;

function planOf(call) {
  const kind = draw(seed, "kind", call);
  if (kind < 0.15) return { path: `/shared/${call % 10}`, isShared: true };
  if (kind < 0.18) return { path: `/own/${call}`, options: { responseType: "stream" } };
  if (kind < 0.2) return { path: `/pages/${call}`, isPaged: true };
  if (kind < 0.55) return { path: `/own/${call}`, options: kind < 0.25 && { onResponseStream() {} } };
  return {
    path: `/own/${call}`,
    options: { method: kind < 0.65 ? "PUT" : "POST", body: `body ${call}`, idempotencyKey: kind > 0.85 },
  };
}

/** The ways in which the call may rightly have ended. */
function allowedOutcomes({ attempt, sentAt, faults }, { isShared, options }) {
  // A shared request may be another call's, and so may its fault.
  const allowed = isShared ? Object.values(OUTCOME_OF) : faults.map((fault) => OUTCOME_OF[fault]);
  // A stream is handed over before its body can fail.
  if (options?.responseType && /body|truncated|gzip/.test(faults)) allowed.push("success");
  // A timer can fire up to a millisecond early by this clock.
  const tookTooLong = performance.now() - sentAt >= TIMEOUT - 2;
  return [...allowed, "CircuitOpenError", attempt > 0 && "401", tookTooLong && "timeout"];
}

/** Walks both pages, and ends as one call would. */
async function lastPage(path, options, last) {
  let data;
  try {
    for await (data of api.paginate(path, { ...options, items: (page) => [page.data] })) last.calls++;
    return { data };
  } catch {
    last.calls++;
    return { error: last.error };
  }
}

let callsMade = 0;

async function makeCall(call) {
  const plan = planOf(call);
  const { path, options } = plan;
  const controller = draw(seed, "abort", call) < 0.1 ? new AbortController() : undefined;
  const timer =
    controller && setTimeout(() => controller.abort(`left ${call}`), draw(seed, "when", call) * 80);
  const last = { calls: plan.isPaged ? 0 : 1, ends: 0, requestsBefore: 0 };
  const config = {
    ...options,
    signal: controller?.signal ?? longLived,
    cookie: { jar: jars[currentUser.getStore()] },
    onRequest({ request, attempt }) {
      Object.assign(last, { attempt, sentAt: performance.now(), requestsBefore: requestCounts.get(call) });
      request.headers["x-call"] = call;
    },
    onSuccess: () => last.ends++,
    onError: ({ error }) => void Object.assign(last, { error, ends: last.ends + 1 }),
  };

  requestCounts.set(call, 0);
  const { data, error } = await (plan.isPaged ? lastPage(path, config, last) : api(path, config));
  // Hedging and failover make several requests in one attempt.
  last.faults = Array.from({ length: requestCounts.get(call) - last.requestsBefore }, (_, index) =>
    faultOf(seed, call, last.requestsBefore + index + 1),
  );
  requestCounts.delete(call);
  callsMade += last.calls;
  clearTimeout(timer);

  const outcome = error
    ? ({ http: `${error.response?.status}`, other: error.name }[error.kind] ?? error.kind)
    : "success";
  found.outcomes[outcome] = (found.outcomes[outcome] ?? 0) + 1;

  const isRight =
    outcome === "abort"
      ? error.originalError === `left ${call}`
      : allowedOutcomes(last, plan).includes(outcome);
  if (!isRight) violation(`call ${call} ended in ${outcome} (${error?.message}) after ${last.faults}`);
  if (last.ends !== last.calls) violation(`call ${call} ended ${last.ends} times`);
  // A caller who called again at once would spend the run on an open circuit.
  if (outcome === "CircuitOpenError") await sleep(50);

  if (data instanceof ReadableStream) await data.cancel().catch(() => {});
  else if (
    !error &&
    (data.url !== (plan.isPaged ? `${path}/2` : path) || data.body !== (options?.body ?? ""))
  )
    violation(`call ${call} got the response to ${data.url}`);
  else if (!error && data.user !== currentUser.getStore())
    violation(`call ${call} got the response for ${data.user}`);
}

let next = 0;
async function runUntil(end) {
  await Promise.all(
    Array.from({ length: IN_FLIGHT }, async () => {
      while (next < end)
        await currentUser.run(`user${Math.floor(draw(seed, "user", next) * USERS)}`, makeCall, next++);
    }),
  );

  // Background revalidations end within a timeout, and finalizers need a turn after each collection.
  await sleep(TIMEOUT + 100);
  for (let pass = 0; pass < 3; pass++) await sleep(20, globalThis.gc());
  return process.memoryUsage().heapUsed / 2 ** 20;
}

found.heapEarly = await runUntil(total / 4);
found.heapAtEnd = await runUntil(total);
found.timers = process.getActiveResourcesInfo().filter((name) => name === "Timeout").length;
found.listeners = getEventListeners(longLived, "abort").length;

if (found.busiestWindow > RATE.maxRequests) violation(`${found.busiestWindow} starts in one window`);
if (metrics.snapshot().total !== callsMade) violation(`${metrics.snapshot().total} calls were counted`);
console.log(JSON.stringify(found));

// The parent counts the connections while this process still lives, and then closes its input.
process.stdin.resume();
