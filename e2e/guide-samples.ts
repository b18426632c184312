import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import { expect } from "vitest";
import { serve } from "../test/server";
import { root, scratchIn } from "./compile";

const ORIGIN = "https://api.example.com";

/** The code samples of the README and the guide, by the heading above them. A heading's second is "Heading 2". */
export const samples = new Map();

for (const page of ["README.md", "docs/guide.md"]) {
  for (const section of readFileSync(join(root, page), "utf8").split(/^#+ /m)) {
    const [heading] = section.split("\n");
    for (const [index, [, code]] of [...section.matchAll(/^```[jt]sx?\n(.*?)^```/gms)].entries()) {
      samples.set(index ? `${heading} ${index + 1}` : heading, code);
    }
  }
}

/** Writes `code` as a module that calls `origin`, and changes nothing else in it. */
export function writeSample(code, origin, name = "sample.mjs") {
  expect(code.replaceAll(ORIGIN, ""), `a sample may call only ${ORIGIN}`).not.toMatch(/https?:\/\//);

  const folder = scratchIn("e2e");
  const file = join(folder, name);
  writeFileSync(
    file,
    transformSync(code.replaceAll(ORIGIN, origin), { loader: "tsx", jsx: "automatic" }).code,
  );
  return { folder, file };
}

/** Runs Node.js, and rejects if it fails. */
export const node = (args, cwd, env = {}) =>
  promisify(execFile)(process.execPath, args, { cwd, env: { ...process.env, NO_COLOR: "1", ...env } });

/**
 * Runs a sample as a program, against a server that answers with `handle`. Its process must end by itself. If it has
 * lines such as `console.log(name); // Ada`, it must print what their comments say.
 */
export async function runSample(code, handle, { env, onOutput } = {}) {
  const server = await serve(handle);
  const { folder, file } = writeSample(code, server.url);
  const running = node([file], folder, env);
  if (onOutput) running.child.stdout.on("data", onOutput);
  const { stdout, stderr } = await running;

  const lines = stdout.split("\n").filter(Boolean);
  const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, text]) => text);
  expect(stderr).toBe("");
  expect(lines.slice(0, promised.length)).toEqual(promised);

  const { requests } = server;
  return { lines, folder, requests, sent: requests.map(({ method, url }) => `${method} ${url}`) };
}

/** A list at `/todos`, from which `DELETE /todos/1` removes an item. It sends no cache headers. */
export function todoServer() {
  let todos = [
    { id: 1, title: "Milk" },
    { id: 2, title: "Eggs" },
  ];
  return ({ method, url }) => {
    if (method === "GET") return [200, todos];
    todos = todos.filter(({ id }) => url !== `/todos/${id}`);
    return [204];
  };
}
