import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { closedPort } from "../../test/server";
import { env, projectOf, sh } from "../outside";

test("examples/next builds, and what its hooks throw reaches Next.js", async () => {
  const cwd = await projectOf("examples/next", "next");
  function start(args, more) {
    const child = spawn(process.execPath, args, { cwd, env: { ...env, ...more } });
    onTestFinished(() => void child.kill());
    return child;
  }

  const API_URL = `${await once(start(["backend.js"], { PORT: "0" }).stdout, "data")}`.trim();
  const log = await sh("npm run build 2>&1", cwd, { API_URL });
  expect(log).toMatch(/ƒ \/\s/);
  expect(log).not.toMatch(/Retrying|The API failed/);

  const site = await closedPort();
  start(["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", new URL(site).port], {
    API_URL,
  });
  const open = (path) => fetch(site + path, { redirect: "manual" });
  const textOf = async (path) => /<p>(.*?)<\/p>/.exec(await (await open(path)).text())[1];
  await vi.waitFor(() => open("/login"), { timeout: 30_000, interval: 200 });

  expect([await textOf("/"), await textOf("/"), await textOf("/users/1")]).toEqual([
    "Visit 1, motto 1",
    "Visit 2, motto 1",
    "Hello, Ada",
  ]);
  expect([(await open("/users/private")).headers.get("location"), (await open("/users/2")).status]).toEqual([
    "/login",
    404,
  ]);
});
