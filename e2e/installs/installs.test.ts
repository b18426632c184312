import { createHmac } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { serve } from "../../test/server";
import { compilers, root } from "../compile";
import { copyOut, outside, sh, tarballOf } from "../outside";

async function consumerOf(name, ...packages) {
  const folder = copyOut("e2e/installs/consumer", name);
  writeFileSync(join(folder, "package.json"), "{}");
  await sh(`npm install --no-audit --no-fund ${packages.join(" ")}`, folder);
  return folder;
}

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
    "@noble",
    "@standard-schema",
    "callapi",
    "eventsource-parser",
  ]);
  expect([await sh("node main.mjs", folder), await sh("node main.cjs", folder)]).toEqual(["done", "done"]);
});

test.each([
  ["5", "node", "undiciFetch needs undici 7 or 8"],
  ["6", "node", "undiciFetch needs undici 7 or 8"],
  ["7.18", "node", "ok"],
  ["7", "node", "ok"],
  ["7 node@24", "node_modules/.bin/node", "ok"],
  ["8 node@24", "node_modules/.bin/node", "ok"],
])(
  "a project with undici %s installs, and with %s the transport says: %s",
  async (versions, node, expected) => {
    const folder = await consumerOf(`undici-${versions.replace(/\W/g, "")}`, `undici@${versions}`);
    await sh(`npm install --no-audit --no-fund ${tarballOf("callapi")}`, folder);
    for (const load of ["import", "require"])
      expect(await sh(`${node} undici.mjs ${load}`, folder)).toContain(expected);
  },
);

describe("the example plugins", () => {
  const names = readdirSync(join(root, "examples")).filter((name) => name.startsWith("callapi-plugin-"));
  const workspace = join(outside, "plugins");

  // One install serves them all.
  beforeAll(async () => {
    for (const name of names) copyOut(`examples/${name}`, `plugins/${name}`);
    writeFileSync(join(workspace, "package.json"), JSON.stringify({ workspaces: names }));
    await sh(`npm install --no-audit --no-fund --prefer-offline ${tarballOf("callapi")}`, workspace);
  }, 600_000);

  test.each(names)("%s builds against the packed package, and passes its tests", async (name) => {
    expect(await sh("npm test", join(workspace, name))).toMatch(/ pass [1-9]/);
  });

  test("pack, type-check in a consumer, and work together there", async () => {
    await sh(`npm pack --workspaces --pack-destination ${outside}`, workspace);

    const server = await serve(({ method, url, headers, bytes }) => {
      const [, time, signature] = /^keyId=k1,t=(\d+),v1=(\w+)$/.exec(headers["x-signature"]);
      const hmac = createHmac("sha256", "right").update(`${time}\n${method}\n${url}\n`).update(bytes);
      if (signature !== hmac.digest("hex") || !headers.authorization.startsWith("AWS4-")) return [401];
      if (method === "POST") return [202, "", { location: "/jobs/1" }];
      // "done" in MessagePack.
      return [200, Buffer.from("\xa4done", "latin1"), { "content-type": "application/msgpack" }];
    });

    const folder = await consumerOf("signed", ...["callapi", ...names].map(tarballOf));
    await sh(`node ${compilers["5.9"]} --strict --module nodenext --target es2022 plugins.mts`, folder);
    expect(await sh(`node plugins.mjs ${server.url}`, folder)).toBe("done,done,401,true");
  });
});
