#!/usr/bin/env bash
set -euo pipefail

# Trusted publishing and provenance work only when a package names the repository that built it.
for dir in packages/*; do
  (cd "$dir" && npm pkg set repository.type=git "repository.directory=$dir" \
    "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git")
done
pnpm run release
