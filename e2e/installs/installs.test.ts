// Installs the package outside the checkout, as a user would. These tests need the npm registry.
import { exec } from "node:child_process";
import { createHmac } from "node:crypto";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { serve } from "../../test/server";
import { compilers, root } from "../compile";

const outside = mkdtempSync(join(tmpdir(), "callapi-installs-"));
/** Without what `npm run` has set, which would point npm and Node.js back at the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);

const sh = (command, cwd) =>
  new Promise((resolve, reject) => {
    exec(command, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout.trim()),
    );
  });

const tarballOf = (name) =>
  join(
    outside,
    readdirSync(outside).find((file) => file.match(`^${name}-[\\d.]+tgz$`)),
  );

function copyOut(from, name) {
  cpSync(join(root, from), join(outside, name), {
    recursive: true,
    filter: (path) => !/(node_modules|dist)$/.test(path),
  });
  return join(outside, name);
}

async function consumerOf(name, ...packages) {
  const folder = copyOut("e2e/installs/consumer", name);
  writeFileSync(join(folder, "package.json"), "{}");
  await sh(`npm install --no-audit --no-fund ${packages.join(" ")}`, folder);
  return folder;
}

beforeAll(async () => {
  await sh(`npm pack --ignore-scripts --pack-destination ${outside}`, root);
  return () => rmSync(outside, { recursive: true });
}, 120_000);

test("publint and arethetypeswrong find nothing", async () => {
  expect(await sh(`node_modules/.bin/publint run ${tarballOf("callapi")} --strict`, root)).toContain(
    "All good",
  );
  expect(await sh(`node_modules/.bin/attw ${tarballOf("callapi")}`, root)).toContain("No problems found");
});

test.each([
  ["tarball", () => tarballOf("callapi")],
  ["git", () => `git+${pathToFileURL(root)}`],
])("a %s install does the main job from ESM and CJS, with no optional peer", async (name, source) => {
  const folder = await consumerOf(name, source());

  expect(readdirSync(join(folder, "node_modules")).filter((each) => !each.startsWith("."))).toEqual([
    "@standard-schema",
    "callapi",
    "eventsource-parser",
  ]);
  expect([await sh("node main.mjs", folder), await sh("node main.cjs", folder)]).toEqual(["done", "done"]);
});

test("the HMAC plugin builds, passes its tests, packs, type-checks in a consumer and signs a call", async () => {
  const plugin = copyOut("examples/callapi-plugin-hmac", "plugin");
  await sh(`npm install --no-save --no-audit --no-fund ${tarballOf("callapi")}`, plugin);
  await sh(`npm test && npm pack --pack-destination ${outside}`, plugin);

  const server = await serve(({ method, url, headers, bytes }) => {
    const [, time, signature] = /^keyId=k1,t=(\d+),v1=(\w+)$/.exec(headers["x-signature"]);
    return [
      signature ===
      createHmac("sha256", "right").update(`${time}\n${method}\n${url}\n`).update(bytes).digest("hex")
        ? 200
        : 401,
    ];
  });

  const folder = await consumerOf("signed", tarballOf("callapi"), tarballOf("callapi-plugin-hmac"));
  await sh(`node ${compilers["5.9"]} --strict --module nodenext --target es2022 signed.mts`, folder);
  expect(await sh(`node signed.mjs ${server.url}`, folder)).toBe("200,200,401");
});
