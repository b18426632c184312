packages:
  - packages/*
  - examples
  - bench
  - e2e

onlyBuiltDependencies:
  - esbuild
