packages:
  - packages/*

# The first `npm start` or `npm test` installs, so a fresh clone needs no other step.
verifyDepsBeforeRun: install
# A contributor's own, newer pnpm works too.
pmOnFail: ignore
engineStrict: true
strictPeerDependencies: true
strictDepBuilds: true
allowBuilds:
  esbuild: true
overrides:
  # The site's search is local, so it needs none of the packages that reach Algolia's.
  vitepress>@docsearch/js: "-"

# Read "The toolchain" in docs/architecture.md before moving to a new major version.
catalog:
  "@size-limit/preset-small-lib": 12.1.0
  "@types/node": 20.19.43
  "@vitest/coverage-v8": 4.1.12
  es-toolkit: 1.54.0
  fast-check: 4.11.0
  size-limit: 12.1.0
  tsup: 8.5.1
  typescript: 6.0.3
  vitest: 4.1.12
