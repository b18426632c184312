import { join } from "node:path";
import { test } from "vitest";
import { root } from "../compile";
import { expectMoves } from "../tls-checks";

const bin = (name) => join(root, "e2e/runtimes/node_modules/.bin", name);

test.each([
  ["Node.js 24", [bin("node")]],
  ["Bun", [bin("bun"), "--no-install"]],
])("on %s, a POST moves after any failed handshake, and never once it has been written", (_name, command) =>
  expectMoves(command, /./),
);

test("on Deno, no failure of TLS moves a POST", () =>
  expectMoves(
    [bin("deno"), "run", "--allow-net=127.0.0.1", "--allow-env", "--node-modules-dir=manual", "--no-lock"],
    null,
  ));
