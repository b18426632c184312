import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, root, scratchIn } from "./compile";

const files = (...names) => names.map((name) => join(root, `e2e/types/${name}.ts`));

function write(source) {
  const file = join(scratchIn("e2e"), "case.ts");
  writeFileSync(file, source);
  return [file];
}

describe.each([
  ["5.9", "source"],
  ["5.9", "dist"],
  ["newest", "source"],
  ["newest", "dist"],
])("TypeScript %s on the %s", (compiler, against) => {
  test("results, plugins, routes and OpenAPI have their types", async () => {
    expect(
      await compile(
        files("results", "plugins", "routes", "openapi", "bodies", "methods", "mini", "wrappers"),
        {
          compiler,
          against,
        },
      ),
    ).toBe("");
  });
});

describe.each(["5.9", "newest"])("TypeScript %s", (compiler) => {
  test("meta and the options can be augmented", async () => {
    expect(await compile(files("augmented"), { compiler })).toBe("");
  });

  test("wrappers compile under exactOptionalPropertyTypes", async () => {
    expect(await compile(files("wrappers"), { compiler, exactOptionalPropertyTypes: true })).toBe("");
  });

  test("the OpenAPI example compiles", async () => {
    expect(await compile([join(root, "examples/openapi/main.ts")], { compiler, allowJs: true })).toBe("");
  });

  test("the declarations themselves are sound", async () => {
    const source = ["", "/core", "/mini", "/kit", "/plugins"]
      .map((entry) => `import "callapi${entry}";`)
      .join("\n");
    expect(await compile(write(source), { compiler, skipLibCheck: false, types: [] })).toBe("");
  });

  test("a client of 1,000 routes keeps its types, and can be exported with declarations", async () => {
    const routes = Array.from({ length: 1000 }, (_, n) => `"@put/r${n}/:id": { data: () => ${n} as const }`);
    const source = `
      import { createFetchClient, definePlugin } from "callapi";
      import { cachePlugin, streamPlugin } from "callapi/plugins";
      export const plugin = definePlugin({ id: "p", name: "P", defineExtraOptions: () => ({ a: 1 }) });
      export const api = createFetchClient({ plugins: [plugin, cachePlugin(), streamPlugin()], schema: { routes: { ${routes} } } });
      export const { get } = api;
      export const derived = api.create({ throwOnError: true });
      export const call = () => api.put("/r999/:id", { params: { id: 1 } });
      export const last: 999 | null = (await call()).data;`;
    expect(await compile(write(source), { compiler })).toBe("");
  });

  test("a wrong call gets a short error that says what is wrong", async () => {
    const errors = await compile(
      write(`
        import { callApi } from "callapi";
        callApi("/", { timout: 1 });
        callApi("/:id", { params: {} });
        callApi("/", { retryAttempts: "2" });
        callApi.get("/:id");`),
      { compiler },
    );

    expect(errors.trim().split(/\n(?=\S)/)).toEqual([
      expect.stringContaining("Did you mean to write 'timeout'?"),
      expect.stringContaining("id"),
      expect.stringContaining("'string' is not assignable to type 'number'"),
      expect.stringContaining('"this call needs the option": "params"'),
    ]);
    expect([
      errors.includes("overload"),
      errors
        .split(/\n(?=\S)/)
        .slice(0, 3)
        .join().length < 1200,
    ]).toEqual([false, true]);
  });
});
