# A workspace of its own, so that no other script installs Stryker. It uses the root's vitest.
autoInstallPeers: false
peerDependencyRules:
  ignoreMissing:
    - vitest
