#!/usr/bin/env bash
# Installs the package as users do, from a tarball and from a git URL (so from the last commit), and uses it.
# The package must have been built.
set -euo pipefail
cd "$(dirname "$0")/../.."
root=$PWD
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

npm pack --ignore-scripts --pack-destination "$folder" --loglevel=error >/dev/null
tarball=$(echo "$folder"/*.tgz)
npx publint run --strict "$tarball"
npx attw --format table-flipped --include-entrypoints locales/de -- "$tarball"

for source in "$tarball" "git+file://$root"; do
  echo "Installing from $source"
  project=$(mktemp -d "$folder/project.XXXX")
  cp test/package/consumer/* "$project"
  (
    cd "$project"
    npm install --prefer-offline --no-audit --no-fund --loglevel=error "$source"
    node "$root/node_modules/typescript/bin/tsc"
    node out/use.mjs
  )
done
