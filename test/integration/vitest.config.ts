import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`../../src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^domain-primitives$/, replacement: source("index.ts") },
      { find: /^domain-primitives\/rules$/, replacement: source("rules/index.ts") },
      { find: /^domain-primitives\/(.+)$/, replacement: source("adapters/$1.ts") },
    ],
    // The adapters must get the copies that the tests use, and not the root's.
    dedupe: ["drizzle-orm", "@mikro-orm/core", "mongoose"],
  },
  test: {
    include: ["databases/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    typecheck: { enabled: true, include: ["databases/**/*.test-d.ts"], tsconfig: "databases/tsconfig.json" },
  },
});
