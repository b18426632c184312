import { type CallApiPlugin, checkNumbers, checkTypes, describeRequest } from "@callapi/core";
import { createExpiringMap } from "../shared/expiring-map";
import { isNetworkFailure } from "../shared/failure";
import { notify } from "../shared/observer";
import { type GroupKey, groupOf } from "../shared/origin";
import { checkedSettings, checkFunctions, type Switchable, settingsFor } from "../shared/settings";
import { Circuit, type CircuitState } from "./circuit";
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

  return {
    id: "callapi:circuit-breaker",
    name: "Circuit breaker",
    layer: "gate",
    checkOptions: checkedSettings(factory, "circuitBreaker", check),

    middlewares: {
      fetchMiddleware: (context) => async (url, init) => {
        const settings = settingsFor(factory, context, "circuitBreaker");
        if (!settings) return context.fetchImpl(url, init);

        const {
          failureThreshold = 5,
          resetTimeout = 30_000,
          isFailure = isServerError,
          onStateChange,
        } = settings;
        const key = groupOf(settings.key, context, url);
        const circuit = circuits.obtain(key, () => new Circuit());
        const report = circuit.admit({ failureThreshold, resetTimeout }, (state) =>
          notify(() => onStateChange?.({ key, state })),
        );

        if (!report) {
          const wait = Math.ceil(circuit.retryAt - performance.now());
          throw new CircuitOpenError(
            `${describeRequest(context.request)} was not sent: its circuit is open for ${wait} ms more (circuitBreaker.resetTimeout)`,
            wait,
          );
        }

        try {
          const response = await context.fetchImpl(url, init);
          report(isFailure(response) ? "failure" : "success");
          return response;
        } catch (error) {
          const isServersFault = !init.signal?.aborted && isNetworkFailure(error);
          report(isServersFault ? "failure" : "unknown");
          throw error;
        }
      },
    },
  };
}
