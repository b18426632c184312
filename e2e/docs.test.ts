import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compile, root, scratchIn } from "./compile";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"), { recursive: true }).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, text: readFileSync(join(root, page), "utf8") }));

test("every code sample type-checks against the built package", async () => {
  const folder = scratchIn("e2e");
  const samples = pages.flatMap(({ page, text }) =>
    [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
      code,
      file: join(folder, `${page.replace(/\W/g, "-")}-${index + 1}.ts`),
    })),
  );
  for (const { file, code } of samples) writeFileSync(file, code);
  expect(samples.length).toBeGreaterThan(25);

  // An augmentation changes every other file in its program.
  for (const augments of [false, true]) {
    expect(
      await compile(
        samples.filter(({ code }) => code.includes("declare module") === augments).map(({ file }) => file),
      ),
    ).toBe("");
  }
});

test("every relative link leads to a file", () => {
  const broken = pages.flatMap(({ page, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, path]) => !existsSync(join(root, dirname(page), path)))
      .map(([, path]) => `${page}: ${path}`),
  );
  expect(broken).toEqual([]);
});
