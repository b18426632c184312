// What a log shows of a request: no secret, and not too much.
import { createFetchClient } from "callapi";
import { debugPlugin, loggerPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status } from "#test/clock";

async function send(plugin, url, options) {
  const api = createFetchClient({ customFetchImpl: () => status(204), plugins: [plugin] });
  await api(url, { method: "POST", ...options });
}

async function logged(url, options) {
  const logger = vi.fn();
  await send(loggerPlugin({ logger, mode: "verbose" }), url, options);
  const [line, fields] = logger.mock.calls[0];
  return { line, ...fields };
}

/** What the logger shows of a response's data. */
async function shown(data) {
  const logger = vi.fn();
  await send(loggerPlugin({ logger, mode: "verbose" }), "http://h", {
    onParse: (context) => void Object.assign(context, { data }),
  });
  return logger.mock.lastCall[1].body;
}

async function inCurl(body) {
  const log = vi.fn();
  await send(debugPlugin({ log }), "http://h", { body, headers: { "content-type": "text/plain" } });
  return /--data-raw '(.*)'$/.exec(log.mock.lastCall[1].curl)[1];
}

test.each([
  ["http://h/a?token=1&b=2#c", "http://h/a?token=REDACTED&b=2"],
  ["http://h/a?t%6Fken=1&token", "http://h/a?t%6Fken=REDACTED&token=REDACTED"],
  ["http://h/a?user[password]=1", "http://h/a?user[password]=REDACTED"],
  ["http://h/a?key%20word=1&a=key", "http://h/a?key%20word=1&a=key"],
  ["http://h/a@b#c?token=1", "http://h/a@b"],
])("the URL %s is logged as %s", async (url, expected) => {
  expect((await logged(url)).url).toBe(expected);
});

describe.each([
  ["the logger", shown],
  ["a curl command", inCurl],
])("in %s", (_, show) => {
  test.each([
    ["see https://user:pw@h/a@b", "see https://REDACTED@h/a@b"],
    ["see /a?b=1&amp;key=22 and #sig=33", "see /a?b=1&amp;key=REDACTED and #sig=REDACTED"],
    ["see /a?next=%2Fb%3Fc%3D1%26token%3D2 now", "see /a?next=REDACTED now"],
    ["see /a?next=%2Fb%3Fpage%3D2", "see /a?next=%2Fb%3Fpage%3D2"],
    ["password=abc&user=me", "password=REDACTED&user=me"],
    ["password=abc is prose", "password=abc is prose"],
    ["my password=abc", "my password=abc"],
    ['{"a":"bc","token" : "d\\"ef"} {"pwd":"cut sho', '{"a":"bc","token":"REDACTED"} {"pwd":"REDACTED"'],
  ])("the text %j is shown as %j", async (text, expected) => {
    expect(await show(text)).toBe(expected);
  });
});

test.each([
  ['{ "a": 1 }', '{ "a": 1 }'],
  ['{ "token": [1], "a": { "b": 2 } }', '{"token":"REDACTED","a":{"b":2}}'],
  ['{"token":1,"a":"b=c"}', '{"token":"REDACTED","a":"b=c"}'],
])("in a curl command the JSON %s is shown as %s", async (text, expected) => {
  expect(await inCurl(text)).toBe(expected);
});

describe("the logger", () => {
  test.each([
    ["JSON in a text", ' [{"token":1,"a":"b=c"}]', [{ token: "REDACTED", a: "b=c" }]],
    ["JSON that looks like a form", '{"token":1,"a":"b=c"}', { token: "REDACTED", a: "b=c" }],
    ["a form with brackets", "a[token]=1", "a[token]=REDACTED"],
    ["a text that JSON would take for a number", "12", "12"],
    ["a BigInt", [1n], ["1"]],
    ["other plain values", [1, true, null], [1, true, null]],
    ["a date", [new Date(0)], ["1970-01-01T00:00:00.000Z"]],
    ["a URL", [new URL("http://h/?token=1")], ["http://h/?token=REDACTED"]],
    ["a form", new URLSearchParams("a=1&token=2"), { a: "1", token: "REDACTED" }],
    ["other objects", [new Map(), new Uint8Array(1)], ["[Map]", "[Uint8Array]"]],
    [
      "an object that can only append",
      new (class Log {
        append() {}
      })(),
      "[Log]",
    ],
    ["a text too long to parse", "x".repeat(1_000_001), "[1000001 characters]"],
    ["the longest text that it parses", `[1]${" ".repeat(999_997)}`, [1]],
    ["a text of 2000 characters", "x".repeat(2000), "x".repeat(2000)],
    ["a longer text", "x".repeat(2001), `${"x".repeat(2000)}…`],
    ["a long list", Array(300).fill(1), [...Array(199).fill(1), "…"]],
    ["a list of long texts", Array(5).fill("x".repeat(1000)), [...Array(2).fill("x".repeat(1000)), "…"]],
    ["a deep list", [[[[[[[[[1]]]]]]]]], [[[[[[[[["…"]]]]]]]]]],
  ])("shows %s", async (_, data, expected) => {
    expect(await shown(data)).toEqual(expected);
  });

  test("masks a password that the cut at 2000 characters would split", async () => {
    const start = "x".repeat(1985);
    expect(await shown(`${start} ws://user:password@h`)).toBe(`${start} ws://REDACTED@…`);
  });

  test("escapes what would control a terminal", async () => {
    const { line } = await logged("http://h", { body: "a\x7fb\u202ec" });
    expect(line).toContain("a\\u007fb\\u202ec");
  });
});
