import { fileURLToPath } from "node:url";

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Tests import the public entries by name, and get their source. */
const resolve = {
  alias: [
    { find: /^callapi$/, replacement: at("src/index.ts") },
    { find: /^callapi\/(.*)/, replacement: at("src/$1.ts") },
    { find: /^@callapi\/(\w+)$/, replacement: at("packages/$1/src/index.ts") },
    { find: /^@callapi\/plugins\/(.*)/, replacement: at("packages/plugins/src/$1") },
    { find: /^#test\/(.*)/, replacement: at("test/$1.ts") },
  ],
};

const shared = { testTimeout: 20_000, unstubGlobals: true, restoreMocks: true };

export default [
  { resolve, test: { ...shared, name: "source", include: ["packages/*/src/**/*.test.ts"] } },
  {
    resolve,
    test: {
      ...shared,
      name: "undici",
      include: ["packages/{core,plugins}/src/**/*.test.ts"],
      setupFiles: "test/undici-transport.ts",
    },
  },
  { test: { name: "built", include: ["e2e/*.test.ts"], testTimeout: 180_000 } },
  // `npm test` leaves these two out: one needs a browser and four other runtimes, the other the npm registry.
  { test: { name: "runtimes", include: ["e2e/runtimes/*.test.ts"], testTimeout: 90_000 } },
  { test: { name: "installs", include: ["e2e/installs/*.test.ts"], testTimeout: 600_000 } },
];
