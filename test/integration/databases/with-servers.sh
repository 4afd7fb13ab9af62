#!/usr/bin/env bash
# Runs the database tests on throwaway servers: see servers.sh for what it needs. Arguments go to vitest. Without any, it
# also runs the tests of dates east of UTC, and those of the oldest and newest ORMs.
set -euo pipefail
cd "$(dirname "$0")/.."

if [[ -z ${TEST_POSTGRES_URL:-} ]]; then exec databases/servers.sh databases/with-servers.sh "$@"; fi

node databases/prepare.mjs
export TEST_SERVERS=1
vitest=(npx vitest run --typecheck.enabled=false --no-file-parallelism --reporter=dot --exclude '**/recipes/**')

echo "Every test, with the process in Los Angeles"
TZ=America/Los_Angeles "${vitest[@]}" "$@"
(($# == 0)) || exit 0

echo "The tests of dates, with the process in Kiritimati"
TZ=Pacific/Kiritimati "${vitest[@]}" --testNamePattern 'Date|[dD]ay|seenAt|term|every stored type'

for version in oldest newest; do TZ=America/Los_Angeles versions/test.sh "$version"; done
