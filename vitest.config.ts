import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^domain-primitives$/, replacement: source("index.ts") },
      { find: /^domain-primitives\/(rules|table|locales|locales\/\w+)$/, replacement: source("$1/index.ts") },
      { find: /^domain-primitives\/(.+)$/, replacement: source("adapters/$1.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/integration/**"],
    testTimeout: 60_000,
    typecheck: {
      enabled: true,
      tsconfig: "test/tsconfig.json",
      include: ["test/**/*.test-d.ts"],
      exclude: ["test/integration/**"],
    },
  },
});
