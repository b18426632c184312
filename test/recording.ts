import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createFetchClient } from "callapi";
import { recordPlugin } from "callapi/testing";
import { har } from "har-validator";
import { expect, onTestFinished } from "vitest";
import { serve } from "./server";

/** A path in a folder that lasts for one test. */
export function harPath() {
  const folder = mkdtempSync(join(tmpdir(), "callapi-har-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "recordings", "test.har");
}

/** A recording's text and entries, once it has passed the HAR 1.2 schema. */
export async function readHAR(file) {
  const text = readFileSync(file, "utf8");
  await har(JSON.parse(text));
  return { text, entries: JSON.parse(text).log.entries };
}

/**
 * Runs `run(api, { mode, url, recorder })` to record it against a server, and again to replay it. The replay has a
 * server on another port, which must get no request. `options` is a function of the same second argument.
 */
export async function recordAndReplay(handle, run, { options, settings, create = createFetchClient } = {}) {
  const file = harPath();

  async function play(mode, { url }) {
    const given = { mode, url, recorder: recordPlugin({ file, mode, ...settings }) };
    const { plugins = [], ...rest } = options?.(given) ?? {};
    return run(create({ baseURL: url, plugins: [given.recorder, ...plugins], ...rest }), given);
  }

  const [server, unused] = [await serve(handle), await serve()];
  const recorded = await play("record", server);
  const saved = await readHAR(file);
  const replayed = await play("replay", unused);

  expect(unused.requests).toEqual([]);
  return { recorded, replayed, server, file, ...saved };
}
