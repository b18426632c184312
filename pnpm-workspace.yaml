packages:
  - packages/*
  - examples
  - bench
  - e2e
  - e2e/runtimes

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - node
  - workerd

# The Node.js 24 of the runtime tests must not become the `node` of other packages' scripts.
hoistPattern:
  - "*"
  - "!node"

# OpenTelemetry's packages are meant to sit side by side, one version of each.
publicHoistPattern:
  - "@opentelemetry/*"
