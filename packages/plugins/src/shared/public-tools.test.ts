// A first-party plugin uses nothing that a stranger's cannot.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import * as kit from "callapi/kit";
import * as mini from "callapi/mini";
import ts from "typescript";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const published = new Set(Object.keys({ ...kit, ...mini }));
const folderOf = (path) => relative(root, path).split(/[\\/]/)[0];

/** The values that a file imports from our packages and that no entry publishes, and those from another plugin's folder. */
function privateImports(path, text) {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest).statements.flatMap((statement) => {
    const from = statement.moduleSpecifier?.text;
    const clause = statement.importClause ?? statement;
    if (!from || clause.isTypeOnly) return [];

    const names = (clause.namedBindings ?? clause.exportClause)?.elements
      ?.filter(({ isTypeOnly }) => !isTypeOnly)
      .map(({ name, propertyName }) => (propertyName ?? name).text) ?? ["*"];
    const isNear =
      from.startsWith(".") && [folderOf(path), "shared"].includes(folderOf(resolve(dirname(path), from)));
    const isLibrary = !/^(\.|@callapi\/)/.test(from);

    return isNear || isLibrary
      ? []
      : names
          .filter((name) => from.startsWith(".") || !published.has(name))
          .map((name) => `${relative(root, path)}: ${name} from ${from}`);
  });
}

test("the plugins and their shared helpers import only what is published", () => {
  const paths = readdirSync(root, { recursive: true })
    .filter((name) => /[\\/].*(?<!\.test)\.ts$/.test(name))
    .map((name) => join(root, name));

  expect(paths.length).toBeGreaterThan(100);
  expect(paths.flatMap((path) => privateImports(path, readFileSync(path, "utf8")))).toEqual([]);
});

test.each([
  'import { inTurn } from "@callapi/core";',
  'import * as core from "@callapi/core";',
  'export { inTurn } from "@callapi/core";',
  'import { Line } from "../rate-limit/line";',
])("the check refuses %s", (text) => {
  expect(privateImports(join(root, "retry/index.ts"), text)).toHaveLength(1);
});

test("plugins tell each other nothing through a name that they have not documented", () => {
  const documented = readdirSync(join(root, "../../../docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => readFileSync(join(root, "../../../docs", name), "utf8"))
    .join();
  const provided = readdirSync(root, { recursive: true })
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .flatMap((name) => [...readFileSync(join(root, name), "utf8").matchAll(/provide\(\{\s*(\w+)/g)])
    .map(([, name]) => name);

  expect(provided).toContain("cacheStatus");
  expect(provided.filter((name) => !documented.includes(name))).toEqual([]);
});
