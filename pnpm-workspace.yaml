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

# Node.js 20 stops following symlinks for a while after it has looked at a Unix socket, such as one of Redis. These
# are loaded late, so they must also be found without.
publicHoistPattern:
  - "@opentelemetry/*"
  - "*-in-the-middle"
  - "*-module-lexer"
  - module-details-from-path
  - debug
  - ms
