import { callApi, createDecoder, encodeText } from "callapi";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

function withoutCodecs() {
  void Response;
  vi.stubGlobal("TextDecoder", undefined);
  vi.stubGlobal("TextEncoder", undefined);
}

test("without TextEncoder and TextDecoder, any text comes back whole wherever its chunks end", () => {
  withoutCodecs();
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), fc.nat(40), (text, cut) => {
      const bytes = encodeText(`\ufeff${text}`);
      const decoder = createDecoder(bytes, "", true);

      expect(Buffer.from(bytes)).toEqual(Buffer.from(`\ufeff${text}`));
      expect(
        decoder.decode(bytes.subarray(0, cut), { stream: true }) + decoder.decode(bytes.subarray(cut)),
      ).toBe(text);
    }),
    { seed: 6 },
  );
});

test.each([
  ["text/plain", "not valid utf-8"],
  ["text/plain; charset=koi8-r", "koi8-r needs TextDecoder"],
])("without TextDecoder, bytes that %s cannot be read as are an error: %s", async (type, message) => {
  const response = new Response(new Uint8Array([0xc4, 0xc1]), { headers: { "content-type": type } });
  withoutCodecs();
  expect((await callApi("/", { customFetchImpl: () => response })).error.message).toContain(message);
});

test("without TextDecoder, a mark is dropped at the start of each text, and only there", () => {
  const bytes = Buffer.from("\ufeffa");
  withoutCodecs();
  const decoder = createDecoder(bytes, "", true);

  expect([decoder.decode(bytes), decoder.decode(bytes)]).toEqual(["a", "a"]);
  expect([decoder.decode(bytes, { stream: true }), decoder.decode(bytes)]).toEqual(["a", "\ufeffa"]);
});

test("without TextDecoder, every JSON body may start with a mark", async () => {
  const responses = [1, 2].map(
    (id) => new Response(`\ufeff{"id":${id}}`, { headers: { "content-type": "application/json" } }),
  );
  withoutCodecs();

  for (const [index, response] of responses.entries())
    expect((await callApi("/", { customFetchImpl: () => response })).data).toEqual({ id: index + 1 });
});
