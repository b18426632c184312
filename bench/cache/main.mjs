// Scores cachePlugin and undici's cache interceptor on http-cache-tests, in its browser (private cache) mode.
import { execSync, fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { Server } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const VERSION = "0.4.5";
const scratch = join(tmpdir(), `callapi-http-cache-tests-${VERSION}`);
const suite = join(scratch, "node_modules/http-cache-tests");

mkdirSync(scratch, { recursive: true });
execSync(`npm install --prefix . --ignore-scripts --silent http-cache-tests@${VERSION}`, { cwd: scratch });

/** The suite's server would listen on every interface, and has no setting for that. */
async function startServer() {
  const { listen } = Server.prototype;
  let server;
  Server.prototype.listen = function () {
    server = this;
    return listen.call(this, 0, "127.0.0.1");
  };

  Object.assign(process.env, {
    npm_config_protocol: "http",
    npm_config_port: "80",
    npm_config_pidfile: join(scratch, "server.pid"),
  });
  await import(pathToFileURL(`${suite}/server/server.mjs`));
  Server.prototype.listen = listen;
  if (!server.listening) await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

const baseURL = await startServer();
const { default: groups } = await import(pathToFileURL(`${suite}/tests/index.mjs`));
const tests = groups.flatMap((group) => group.tests).filter((test) => !test.browser_skip);

for (const name of ["callapi", "undici"]) {
  const [results] = await once(
    fork(new URL("client.mjs", import.meta.url), [name, suite, baseURL]),
    "message",
  );

  // As in the suite's own report, a test counts only if those that it depends on pass too.
  const unmet = (test) => test.depends_on?.find((id) => !passes(tests.find((other) => other.id === id)));
  const passes = (test) => !!test && results[test.id] === true && !unmet(test);

  for (const kind of ["required", "optimal"]) {
    const ofKind = tests.filter((test) => (test.kind ?? "required") === kind);
    const failed = ofKind.filter((test) => !passes(test));

    console.log(`${name}: ${ofKind.length - failed.length} of ${ofKind.length} ${kind}`);
    if (name !== "callapi") continue;
    for (const test of failed)
      console.log(`  ${test.id}: ${unmet(test) ? `depends on ${unmet(test)}` : results[test.id][1]}`);
  }
}
process.exit();
