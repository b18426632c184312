import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/*.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  // Entries share one copy of core, in CJS too, so that its classes and its state are the same in all.
  splitting: true,
  dts: true,
  clean: true,
  silent: true,
});
