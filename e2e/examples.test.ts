import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { root } from "./compile";

test.each([
  ["tour/main.mjs", "cache hit"],
  ["otel/main.mjs", "GET /users/:id 00-"],
  ["openapi/main.ts", "Created note 1: Buy milk\nAfter deleting it: no_such_note"],
])("examples/%s runs", async (file, expected) => {
  const loader = file.endsWith(".ts") ? ["--import", "tsx"] : [];
  const { stdout } = await promisify(execFile)(process.execPath, [...loader, file], {
    cwd: join(root, "examples"),
  });
  expect(stdout).toContain(expected);
});
