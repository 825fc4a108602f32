# Each package's trusted publisher on npm names this file, so renaming it stops releases.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # Trusted publishing: npm accepts this job's identity in place of a token.
      id-token: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v6
        with:
          # pnpm publishes through npm, and trusted publishing needs npm 11.5.1 or later.
          node-version: 24
      - run: pnpm install --frozen-lockfile
      # Opens a pull request that versions the packages; once that is merged, publishes them.
      # Version 2 of this action needs Changesets 3.
      - uses: changesets/action@v1
        with:
          publish: pnpm run release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
