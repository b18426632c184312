// Projects outside the checkout that install the packed package, as a user's would. They need the npm registry.
import { exec } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll } from "vitest";
import { root } from "./compile";

export const outside = mkdtempSync(join(tmpdir(), "callapi-outside-"));

/** Without what `npm run` and vitest have set, which would point npm and Node.js back at the checkout. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_PATH|NODE_ENV|VITEST|npm_(package|lifecycle|config_local_prefix))/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
};

export const sh = (command, cwd, more = {}) =>
  new Promise((resolve, reject) => {
    exec(command, { cwd, env: { ...env, ...more } }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout.trim()),
    );
  });

export const tarballOf = (name) =>
  join(
    outside,
    readdirSync(outside).find((file) => file.match(`^${name}-[\\d.]+tgz$`)),
  );

export function copyOut(from, name) {
  cpSync(join(root, from), join(outside, name), {
    recursive: true,
    filter: (path) => !/(node_modules|dist|\.next)$/.test(path),
  });
  return join(outside, name);
}

/** A copy of a project of ours, with the package and `more` installed by npm. */
export async function projectOf(from, name, ...more) {
  const folder = copyOut(from, name);
  await sh(
    `npm install --no-audit --no-fund --prefer-offline ${tarballOf("callapi")} ${more.join(" ")}`,
    folder,
  );
  return folder;
}

beforeAll(async () => {
  await sh(`npm pack --ignore-scripts --pack-destination ${outside}`, root);
  return () => rmSync(outside, { recursive: true });
}, 120_000);
