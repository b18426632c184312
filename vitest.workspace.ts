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

const TYPES = "e2e/types.test.ts";
const RELIABILITY = "e2e/reliability.test.ts";
const RECORDING = "e2e/simulator/recording.test.ts";
const CLUSTER = "packages/redis/src/shards.test.ts";
/** These have projects of their own. */
const SLOW = ["**/node_modules/**", "packages/testing/src/check/!(check).test.ts", CLUSTER];

/** The same tests, against what is published. */
const builtAs = (extension: string) => ({
  resolve: {
    alias: [
      { find: /^callapi$/, replacement: at(`dist/index.${extension}`) },
      { find: /^callapi\/(.*)/, replacement: at(`dist/$1.${extension}`) },
      { find: /^#test\/(.*)/, replacement: at("test/$1.ts") },
    ],
  },
  test: {
    ...shared,
    name: extension === "js" ? "esm" : "cjs",
    include: ["packages/*/src/**/*.test.ts"],
    exclude: SLOW,
  },
});

export default [
  { resolve, test: { ...shared, name: "source", include: ["packages/*/src/**/*.test.ts"], exclude: SLOW } },
  {
    resolve,
    test: {
      ...shared,
      name: "undici",
      include: ["packages/{core,kit,features,plugins}/src/**/*.test.ts"],
      // It uses no transport.
      exclude: ["**/node_modules/**", "**/schedules.test.ts"],
      setupFiles: "test/undici-transport.ts",
    },
  },
  {
    test: { name: "built", include: ["e2e/*.test.ts"], exclude: [TYPES, RELIABILITY], testTimeout: 180_000 },
  },
  {
    test: {
      name: "simulator",
      include: ["e2e/simulator/*.test.ts"],
      exclude: [RECORDING],
      testTimeout: 180_000,
    },
  },
  // `npm test` leaves out the rest, which take long, or need a browser, other runtimes or the npm registry.
  { test: { name: "types", include: [TYPES], testTimeout: 180_000 } },
  { test: { name: "reliability", include: [RELIABILITY, RECORDING], testTimeout: 180_000 } },
  { resolve, test: { ...shared, name: "cluster", include: [CLUSTER] } },
  // The long lists of plugins that `checkPlugin` must pass or refuse.
  {
    resolve,
    test: {
      ...shared,
      name: "plugin-check",
      include: ["packages/testing/src/check/*.test.ts"],
      env: { CHECK_EVERY_PLUGIN: "1" },
    },
  },
  // The plugins' tests, with the other entries rebuilt on `callapi/mini`.
  {
    resolve: {
      alias: [
        { find: /^callapi$/, replacement: at("test/mini/index.ts") },
        { find: /^callapi\/core$/, replacement: at("test/mini/core.ts") },
        ...resolve.alias,
      ],
    },
    test: { ...shared, name: "mini", include: ["packages/plugins/src/**/*.test.ts"] },
  },
  builtAs("js"),
  builtAs("cjs"),
  { test: { name: "runtimes", include: ["e2e/runtimes/*.test.ts"], testTimeout: 90_000 } },
  { test: { name: "hosts", include: ["e2e/hosts/*.test.ts"], testTimeout: 600_000 } },
  { test: { name: "installs", include: ["e2e/installs/*.test.ts"], testTimeout: 600_000 } },
];
