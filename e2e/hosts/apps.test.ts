import { beforeAll, expect, test } from "vitest";
import { projectOf, sh } from "../outside";
import { serveJourney } from "./server";

let folder = "";
const run = async (command, cwd = folder) => sh(`${command} 2>&1`, cwd, { API: (await serveJourney()).url });

beforeAll(async () => {
  folder = await projectOf("e2e/hosts/apps", "apps");
  await sh("tar xzf $(npm pack --silent react-native@0.89.1)", folder);
}, 600_000);

test.each([29, 30])("Jest %i with jsdom", async (version) => {
  const own = await projectOf(
    "e2e/hosts/apps",
    `jest-${version}`,
    `jest@${version}`,
    `jest-environment-jsdom@${version}`,
  );
  expect(await run("npx jest --env jsdom --testMatch '**/jest.check.cjs'", own)).toMatch(
    /Tests: +\d\d passed/,
  );
});

test.each(["jsdom", "happy-dom"])("vitest with %s", async (environment) => {
  expect(await run(`npx vitest run --environment ${environment}`)).toMatch(/Tests +\d\d passed/);
});

test.each(["own", "older"])("React Native's modules, with its %s abort polyfill", async (abort) => {
  expect(await run(`node react-native.mjs ${abort}`)).toBe("done");
});

test.each(["node-fetch-2", "node-fetch"])("%s as the transport", async (name) => {
  expect(await run(`node --no-deprecation node-fetch.mjs ${name}`)).toBe("done");
});
