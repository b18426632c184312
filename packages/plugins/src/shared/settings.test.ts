import { createFetchClient } from "callapi";
import * as plugins from "callapi/plugins";
import { expect, test, vi } from "vitest";

test.each([
  ["cache", "ttl", -1],
  ["cache", "maxBytes", Number.NaN],
  ["rateLimit", "maxRequests", 0],
  ["rateLimit", "perMilliseconds", "1000"],
  ["auth", "refreshTimeout", -1],
  ["auth", "getToken", "token"],
  ["circuitBreaker", "failureThreshold", Number.NaN],
  ["logger", "logLevel", "loud"],
  ["metrics", "onMetric", {}],
  ["requestId", "generate", "id"],
  ["stream", "maxItemSize", -1],
  ["transform", "request", "snake"],
])(
  "%s.%s: %s is refused by name in the factory, on the client and on a call",
  async (option, name, value) => {
    const factory = Reflect.get(plugins, `${option}Plugin`);
    vi.spyOn(console, "error").mockImplementation(() => {});
    const bad = { [name]: value };

    expect(() => factory(bad)).toThrow(`${option}.${name} must`);
    expect(() => createFetchClient({ plugins: [factory()], [option]: bad })).toThrow(
      `${option}.${name} must`,
    );
    expect(
      (await createFetchClient({ plugins: [factory()] })("/", { [option]: bad })).error.message,
    ).toContain(`${option}.${name} must`);
  },
);

test("oauth2ClientCredentials names what it lacks", () => {
  expect(() => plugins.oauth2ClientCredentials({ tokenURL: "/token", clientId: "a" })).toThrow(
    "needs clientSecret",
  );
});
