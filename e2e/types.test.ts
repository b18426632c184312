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
        files(
          "results",
          "plugins",
          "routes",
          "openapi",
          "bodies",
          "methods",
          "mini",
          "wrappers",
          "authors",
          "signers",
        ),
        {
          compiler,
          against,
        },
      ),
    ).toBe("");
  });
});

test("plugins cost the compiler little, although every context has a client", async () => {
  const [file] = write(`
    import { createFetchClient, definePlugin, type RequestContext } from "callapi";
    const log = (context: RequestContext) => context.attempt;
    const plugin = definePlugin<{ a?: number }>()({
      id: "p",
      name: "P",
      methods: (client) => ({ home: () => client("/", { a: 1 }) }),
    });
    createFetchClient({ plugins: [plugin], onRequest: log }).home();`);
  const report = await compile([file], { extendedDiagnostics: true });

  expect(report).not.toContain("error TS");
  expect(Number(/Instantiations:\s+(\d+)/.exec(report)?.[1])).toBeLessThan(60_000);
});

describe.each(["5.9", "newest"])("TypeScript %s", (compiler) => {
  test("meta and the options can be augmented", async () => {
    expect(await compile(files("augmented"), { compiler })).toBe("");
  });

  test("plugins, clients and augmentations pass between ES modules and CommonJS", async () => {
    const both = ["imported.mts", "required.cts"].map((name) => join(root, "e2e/types/mixed", name));
    expect(await compile(both, { compiler, verbatimModuleSyntax: false })).toBe("");
  });

  test("wrappers compile under exactOptionalPropertyTypes", async () => {
    expect(await compile(files("wrappers"), { compiler, exactOptionalPropertyTypes: true })).toBe("");
  });

  test("a setting may be undefined under exactOptionalPropertyTypes", async () => {
    expect(await compile(files("unset"), { compiler, exactOptionalPropertyTypes: true })).toBe("");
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

  test("a factory that is not called gets a short error that says to call it", async () => {
    const uses = [
      "createFetchClient({ plugins: [retryPlugin] })",
      "createFetchClient({ plugins: [cachePlugin(), retryPlugin], timeout: 1 })",
      "createMiniClient({ plugins: [retryPlugin] })",
      "callApi.create({ plugins: [cachePlugin] })",
      'callApi("/", { plugins: [retryPlugin] })',
      'callApi<string>("/", { plugins: [retryPlugin] })',
      "callApi.use(retryPlugin)",
    ];
    const output = await compile(
      write(`
        import { callApi, createFetchClient } from "callapi";
        import { createFetchClient as createMiniClient } from "callapi/mini";
        import { cachePlugin, retryPlugin } from "callapi/plugins";
        ${uses.join(";\n")}`),
      { compiler },
    );
    const errors = output.trim().split(/\n(?=\S)/);

    expect(errors).toEqual(uses.map(() => expect.stringContaining("Call the factory")));
    expect(Math.max(...errors.map((error) => error.length))).toBeLessThan(750);
  });

  test("a plugin can be exported with declarations, whatever it takes from its client", async () => {
    const source = `
      import { definePlugin, type RequestContext } from "callapi";
      export const define = definePlugin<{ a?: number }>();
      export const clientOf = (context: RequestContext<{ a?: number }>) => context.client;
      export const generic = <Options>(context: RequestContext<Options>) => context.client;
      export const again = (context: RequestContext<{ a?: number }>) => context.callAgain;
      export const plugin = define({
        id: "p",
        name: "P",
        methods: (client) => ({ self: () => client, read: client.get, derive: () => client.create({ a: 1 }) }),
      });`;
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
