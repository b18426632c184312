import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, root, scratchIn } from "./compile";
import { brokenLinks } from "./links";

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

test("every relative link in every Markdown file leads to a file, and to a heading if it names one", () => {
  const files = execFileSync(
    "git",
    ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.md"],
    {
      cwd: root,
      encoding: "utf8",
    },
  )
    .split("\0")
    .filter((file) => file && existsSync(join(root, file)));

  expect(files).toEqual(expect.arrayContaining(["SECURITY.md", "examples/next/README.md"]));
  expect(files.flatMap((file) => brokenLinks(root, file))).toEqual([]);
});

test("the link check reads Markdown as GitHub does", () => {
  const folder = scratchIn("e2e");
  writeFileSync(
    join(folder, "other page.md"),
    '# The `auth` option, *again*\n## Twice\n## Twice\n<a id="by-hand"></a>\n\n```sh\n# a comment\n```\n',
  );
  const sound = [
    "#top-of-page",
    "other%20page.md",
    "/other%20page.md#by-hand",
    "https://example.com/#x",
  ].concat(["the-auth-option-again", "twice", "twice-1"].map((anchor) => `other%20page.md#${anchor}`));
  const broken = ["#nowhere", "gone.md", "other%20page.md#twice-2", "other%20page.md#a-comment"];
  writeFileSync(
    join(folder, "page.md"),
    [
      "# Top of page",
      ...[...sound, ...broken].map((link) => `[text](${link})`),
      "| a |\n|---|\n| ![picture](gone.svg) |",
      "[by reference][name], and `[code](no-link.md)`",
      "[name]: gone-too.md",
    ].join("\n\n"),
  );

  expect(brokenLinks(folder, "page.md")).toEqual(
    [...broken, "gone.svg", "gone-too.md"].map((link) => `page.md: ${link}`),
  );
});
