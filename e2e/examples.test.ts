import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { serve } from "../test/server";
import { root, scratchIn } from "./compile";

test.each([
  ["tour/main.mjs", "cache hit"],
  ["token-refresh/main.mjs", "20 calls succeeded after 1 refresh."],
  ["tanstack-query/main.mjs", "User 1 is Ada.\nUser 2: No such user."],
  ["msw/main.mjs", "After one network error: User 7"],
  ["otel/main.mjs", "GET /users/:id 00-"],
  ["openapi/main.ts", "Created note 1: Buy milk\nAfter deleting it: no_such_note"],
])("examples/%s runs", async (file, expected) => {
  const loader = file.endsWith(".ts") ? ["--import", "tsx"] : [];
  const { stdout } = await promisify(execFile)(process.execPath, [...loader, file], {
    cwd: join(root, "examples"),
  });
  expect(stdout).toContain(expected);
});

test("the second run of examples/cli gets a 304, and prints the stored body", async () => {
  const server = await serve(({ headers }) =>
    headers["if-none-match"] === '"v1"' ? [304] : [200, "Release notes", { etag: '"v1"' }],
  );
  const args = [join(root, "examples/cli/main.mjs"), server.url, scratchIn("e2e")];
  const run = () => promisify(execFile)(process.execPath, args);

  expect([await run(), await run()]).toEqual([
    { stdout: "Release notes\n", stderr: "miss: the server said 200\n" },
    { stdout: "Release notes\n", stderr: "revalidated: the server said 304\n" },
  ]);
});
