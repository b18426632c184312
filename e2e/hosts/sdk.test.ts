import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compilers } from "../compile";
import { copyOut, projectOf, sh, tarballOf } from "../outside";

const LIBRARIES = {
  "Node.js": { lib: ["ES2023"], types: ["node"] },
  DOM: { lib: ["ES2023", "DOM"], types: [] },
  Workers: { lib: ["ES2023"], types: ["@cloudflare/workers-types"] },
};

describe.each([
  ["npm", "@types/node@24"],
  ["pnpm", "@types/node@20"],
])("an SDK that installs with %s, and has %s", (manager, nodeTypes) => {
  let folder = "";

  beforeAll(async () => {
    folder =
      manager === "npm"
        ? await projectOf("e2e/hosts/sdk", manager, nodeTypes)
        : copyOut("e2e/hosts/sdk", manager);
    if (manager === "pnpm")
      await sh(`npx --yes pnpm@10.34.10 add ${nodeTypes} ${tarballOf("callapi")}`, folder);
  }, 300_000);

  async function emit(files, options, compiler = "newest") {
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      skipLibCheck: false,
      declaration: true,
      module: "nodenext",
      target: "es2022",
      outDir: "dist",
      rootDir: ".",
      ...options,
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    await sh(`node ${compilers[compiler]}`, folder);
    return readFileSync(join(folder, "dist", files[0].replace(/\.(c?ts)$/, ".d.$1")), "utf8");
  }

  test.each(Object.keys(LIBRARIES))("emits portable declarations with only the types of %s", async (name) => {
    for (const compiler of manager === "npm" ? ["newest"] : ["5.9", "newest"]) {
      const declarations = await emit(["clients.ts", "isolated.ts"], LIBRARIES[name], compiler);
      expect(declarations).toContain("export declare const api: ");
      expect(declarations).not.toMatch(/node_modules|dist\/|\bany\b/);
    }
  });

  test.each(["core.ts", "plugins.cts", "utils.ts"])("emits them for %s alone", async (file) => {
    expect(await emit([file], LIBRARIES.DOM, "5.9")).toMatch(/import\("callapi\/core"\)/);
  });

  test("emits them for callapi/mini and callapi/kit alone", async () => {
    expect(await emit(["mini.ts"], LIBRARIES.DOM, "5.9")).not.toMatch(/node_modules|dist\/|\bany\b/);
  });

  test("can annotate for isolatedDeclarations", async () => {
    expect(await emit(["isolated.ts"], { ...LIBRARIES.DOM, isolatedDeclarations: true })).toContain(
      "ClientWith",
    );
  });
});
