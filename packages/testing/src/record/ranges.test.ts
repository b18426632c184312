import { resumePlugin } from "callapi/plugins";
import { expect, test } from "vitest";
import { recordAndReplay } from "#test/recording";

const TOKEN = "hush-0123456789-0123456789-0123456789-Zq9";
const FILE = Buffer.from(JSON.stringify({ a: "éé", access_token: TOKEN, pwd: "zq1", b: "end" }));

test.each([
  ["in a character", [7]],
  ["between a name and its value", [FILE.indexOf("hush") - 1]],
  ["twice in a token", [FILE.indexOf("hush") + 3, FILE.indexOf("Zq9")]],
  ["just before its end", [FILE.length - 2]],
])("a body that is cut %s is masked as a whole, and replays", async (_, cuts) => {
  const { recorded, replayed, entries } = await recordAndReplay(
    ({ headers }, response, index) => {
      const from = Number(/\d+/.exec(headers.range ?? "0"));
      response.writeHead(from ? 206 : 200, {
        etag: '"a"',
        "content-type": "application/json",
        "content-length": FILE.length - from,
        ...(from && { "content-range": `bytes ${from}-${FILE.length - 1}/${FILE.length}` }),
      });
      if (cuts[index]) response.write(FILE.subarray(from, cuts[index]), () => response.socket.end());
      else response.end(FILE.subarray(from));
    },
    (api) => api("/", { plugins: [resumePlugin({ delay: 1 })] }),
  );
  const stored = entries.map(({ response: { content } }) => Buffer.from(content.text, content.encoding));
  const masked = expect.stringMatching(/^REDACTED-\w{8}$/);

  expect(recorded.data.access_token).toBe(TOKEN);
  expect(stored.join("")).not.toMatch(/hus|0123456789|Zq9|zq1/);
  expect(replayed.data).toEqual({ a: "éé", access_token: masked, pwd: masked, b: "end" });
});
