import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { root } from "../compile";

const here = join(root, "e2e/runtimes");

export async function bundle(contents, format) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here },
    bundle: true,
    format,
    write: false,
    tsconfigRaw: {},
    logLevel: "error",
  });
  return outputFiles[0].text;
}

export async function openPage(url) {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  onTestFinished(() => browser.close());

  const page = await browser.newPage({ viewport: { width: 640, height: 620 } });
  await page.goto(url);
  return page;
}
