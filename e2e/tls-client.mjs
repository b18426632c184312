// Sends a POST to each base of `BASES` with a stand-in behind it, and prints which have moved.
import { createFetchClient } from "../dist/index.js";
import { failoverPlugin } from "../dist/plugins.js";

const { BASES, STAND_IN, TRANSPORT } = process.env;
if (TRANSPORT === "fetch with no reports") process.getBuiltinModule = undefined;

const customFetchImpl = TRANSPORT === "undici" ? (await import("../dist/undici.js")).undiciFetch() : null;
const outcomes = {};

for (const [name, baseURL] of Object.entries(JSON.parse(BASES))) {
  const plugins = [failoverPlugin({ baseURLs: [STAND_IN] })];
  const { error } = await createFetchClient({ baseURL, customFetchImpl, plugins }).post("/", {
    body: "order",
  });
  outcomes[name] = error?.kind ?? "moved";
}
console.log(JSON.stringify(outcomes));
process.exit();
