#!/usr/bin/env bash
# Type-checks and runs the database tests with the ORMs of versions/oldest or versions/newest. The sources and the tests
# are copied below that folder, so that Node and TypeScript find its packages before any others.
set -euo pipefail
cd "$(dirname "$0")/$1"
root=../../../..
export TEST_VERSIONS=$1

# Drizzle 1.0 has another drizzle-kit, and MikroORM 7 other decorators.
case $1 in
  oldest) orms='Drizzle|TypeORM|Prisma|Mongoose' skipped=() ;;
  newest) orms='Drizzle(?!.*default)|MikroORM' skipped=(recipes/mikro-orm.test.ts) ;;
esac

echo "The $1 ORMs"
npm ci --ignore-scripts --include=dev --silent
rm -rf generated
mkdir generated
tar --create --directory=$root --exclude=generated --exclude=node_modules \
  package.json tsconfig.json src test/adapters test/integration/{databases,vitest.config.ts} |
  tar --extract --directory=generated

cd generated/test/integration
for file in "${skipped[@]}"; do rm "databases/$file"; done
node databases/prepare.mjs
npx tsc --project databases
npx vitest run --typecheck.enabled=false --no-file-parallelism --reporter=dot --testNamePattern "$orms"
