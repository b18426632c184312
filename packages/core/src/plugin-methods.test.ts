import { createFetchClient } from "callapi";
import { describe, expect, test } from "vitest";

const plugin = (fields, id = "p") => ({ id, name: id, ...fields });
const echo = { customFetchImpl: (url) => Response.json(url), resultMode: "onlyData" };
const boom = () => {
  throw new Error("boom");
};

describe("methods", () => {
  const ping = plugin({ methods: (client) => ({ ping: () => client("/ping") }) });

  test("call the client that they are on, and go with their plugin", async () => {
    const api = createFetchClient({ ...echo, baseURL: "/a", plugins: [ping] });
    expect([
      await api.create({ baseURL: "/b" }).ping(),
      await api.ping(),
      api.create({ plugins: null }).ping,
    ]).toEqual(["/b/ping", "/a/ping", undefined]);
  });

  test("come and go with use, and never from a config function or a call", async () => {
    const api = createFetchClient(() => ({ ...echo, plugins: [ping] }));
    await api("/", { plugins: [ping] });
    expect(api.ping).toBeUndefined();

    const remove = api.use(ping);
    expect(await api.ping()).toBe("/ping");
    remove();
    expect("ping" in api).toBe(false);
  });

  test.each(["get", "use", "cancel", "name", "then", "ping"])(
    "cannot take the name %s, and a refused use changes nothing",
    async (name) => {
      const api = createFetchClient({ ...echo, plugins: [ping] });
      const greedy = plugin({ methods: () => ({ [name]() {} }), setup: boom }, "greedy");

      expect(() => api.use(greedy)).toThrow(`Plugin "greedy" cannot add the method "${name}"`);
      expect(() => api.create({ plugins: [greedy] })).toThrow("greedy");
      expect(await api.ping()).toBe("/ping");
    },
  );
});
