import { callApi } from "callapi";
import { undiciFetch } from "callapi/undici";
import { expect, test, vi } from "vitest";
import { closedPort, serve } from "#test/server";

// One test, since the warning comes once in a process.
test("the host's fetch warns once that it ignores proxy, unless it is Bun's or an undiciFetch", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { url } = await serve();
  const proxy = (await closedPort()).replace("//", "//ann:hunter2@");
  const hostFetch = async () => new Response();

  vi.stubGlobal("fetch", undiciFetch());
  await callApi(url, { proxy });
  vi.stubGlobal("fetch", hostFetch);
  await callApi(url);
  await callApi(url, { proxy: false });
  await callApi(url, { proxy, customFetchImpl: hostFetch });
  vi.stubGlobal("Bun", {});
  await callApi(url, { proxy });
  expect(warn).not.toHaveBeenCalled();

  Reflect.deleteProperty(globalThis, "Bun");
  await callApi(url, { proxy });
  await callApi.create({ proxy })(url);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/proxy.*undiciFetch/)]]);
  expect(warn.mock.calls[0][0]).not.toContain("hunter2");
});
