import {
  type CallApiPlugin,
  describeRequest,
  type FetchHandler,
  type FetchInit,
  type MiddlewareContext,
  type RequestRecord,
  type Sending,
} from "@callapi/core";
import { bodyWatchPlugin, diagnosticsPlugin } from "@callapi/features";
import { checkNumbers, checkTypes, redirectFollower, serverDownErrors, showHops } from "@callapi/kit";
import { createExpiringMap } from "../shared/expiring-map";
import { hasBroken, isServersFailure } from "../shared/failure";
import { notify } from "../shared/observer";
import { type GroupKey, groupOf, sameOriginURL } from "../shared/origin";
import { sendAbortable, wasSent, whenEnded } from "../shared/records";
import { checkedSettings, checkFunctions, type Switchable, settingsFor } from "../shared/settings";
import { Circuit, type CircuitState, type Verdict } from "./circuit";
import { CircuitOpenError } from "./error";

/** The settings of `circuitBreakerPlugin`. */
export interface CircuitBreakerSettings {
  /** The failures in a row that open a circuit. @default 5 */
  failureThreshold?: number;
  /** Milliseconds for which an open circuit refuses requests before it tries one. @default 30000 */
  resetTimeout?: number;
  /** Whether a response is a failure. Network errors and timeouts always are. @default status 500 and up */
  isFailure?: (response: Response) => boolean;
  /** Requests with the same key share a circuit. @default the origin */
  key?: GroupKey;
  /** Hears of each change of state. */
  onStateChange?: (change: { key: string; state: CircuitState }) => void;
}

/** The option that `circuitBreakerPlugin` adds. */
export interface CircuitBreakerOptions {
  /** Settings for the breaker, or `false` to go past it. */
  circuitBreaker?: Switchable<CircuitBreakerSettings>;
}

function check(settings: CircuitBreakerSettings, prefix: string): void {
  checkNumbers(settings, ["failureThreshold"], prefix, 1);
  checkNumbers(settings, ["resetTimeout"], prefix);
  checkTypes(settings, { key: "string or function" }, prefix);
  checkFunctions(settings, ["isFailure", "onStateChange"], prefix);
}

const isServerError = ({ status }: Response) => status >= 500;

const hasQueue = ({ plugins }: MiddlewareContext) => plugins.some(({ layer }) => layer === "queue");

/** What the body of a good response says of the server. */
function verdictOn(request: RequestRecord | undefined): Verdict {
  if (request?.outcome !== "failed") return "success";
  return hasBroken(request) ? "failure" : "unknown";
}

function refusal(
  context: MiddlewareContext,
  url: string,
  { method }: FetchInit,
  circuit: Circuit,
): CircuitOpenError {
  const wait = Math.ceil(circuit.retryAt - performance.now());
  const error = new CircuitOpenError(
    `${describeRequest({ ...context.request, method, url })} was not sent: its circuit is open for ${wait} ms more (circuitBreaker.resetTimeout)`,
    wait,
  );

  serverDownErrors(context).push(error);
  return error;
}

/**
 * Stops calling an origin that keeps failing, and tries it again after a while.
 *
 * @example
 * createFetchClient({ plugins: [circuitBreakerPlugin({ failureThreshold: 3 })] });
 */
export function circuitBreakerPlugin(
  factory: CircuitBreakerSettings = {},
): CallApiPlugin<CircuitBreakerOptions> {
  const circuits = createExpiringMap<Circuit>();

  function guarded(context: MiddlewareContext, settings: CircuitBreakerSettings): FetchHandler {
    const {
      failureThreshold = 5,
      resetTimeout = 30_000,
      isFailure = isServerError,
      onStateChange,
    } = settings;

    return async (url, init) => {
      const key = groupOf(settings.key, context, url);
      const circuit = circuits.obtain(key, () => new Circuit());
      const onChange = (state: CircuitState) => notify(() => onStateChange?.({ key, state }));
      let sending: (Sending & { abort?(reason: unknown): void }) | undefined;
      const report = circuit.admit({ failureThreshold, resetTimeout, onChange }, () => {
        if (!sending?.requests.some(wasSent)) sending?.abort?.(refusal(context, url, init, circuit));
      });

      if (!report) throw refusal(context, url, init, circuit);
      // A signal of our own is the way to take a request out of any queue.
      sending = hasQueue(context) ? sendAbortable(context, url, init) : context.send(url, init);
      try {
        const response = await sending.response;

        if (isFailure(response)) report("failure");
        else if (/^30[12378]/.test(`${response.status}`))
          report(sameOriginURL(response, "location", url) ? "redirected" : "success");
        else whenEnded(sending.requests, response, (request) => report(verdictOn(request)));
        return response;
      } catch (error) {
        report(isServersFailure(error, url, sending.requests) ? "failure" : "unknown");
        throw error;
      }
    };
  }

  return {
    id: "callapi:circuit-breaker",
    name: "Circuit breaker",
    optionNames: ["circuitBreaker"],
    keepsState: true,
    layer: "gate",
    // A request that fetch refuses to send must not pass for a server that is down.
    brings: [redirectFollower, bodyWatchPlugin(), diagnosticsPlugin()],
    checkOptions: checkedSettings(
      factory,
      "circuitBreaker",
      ["failureThreshold", "resetTimeout", "isFailure", "key", "onStateChange"],
      check,
    ),

    hooks(call) {
      // Or a redirect to a dead origin would count against the one that gave it.
      if (call.options.circuitBreaker !== false) showHops(call);
    },

    middlewares: {
      fetchMiddleware(context) {
        const settings = settingsFor(factory, context, "circuitBreaker");
        return settings ? guarded(context, settings) : context.fetchImpl;
      },
    },
  };
}
