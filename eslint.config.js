import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** A layer may import only from those after it. */
const layers = ["adapters", "table", "storage", "locales", "rules", "values", "compose", "core"];

export default defineConfig(
  { ignores: ["**/dist", "**/generated"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  layers.map((layer, index) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "^node:", message: "The source runs in browsers too." },
            { regex: "^domain-primitives|^(\\.\\./)+index\\.js$", message: "Import the module, not the entry point." },
            ...layers.slice(0, index).map((above) => ({
              regex: `^(\\.\\./)+${above}/`,
              message: `Imports point one way: ${layers.join(" > ")}.`,
            })),
          ],
        },
      ],
    },
  })),
  {
    ignores: ["src/**"],
    rules: {
      "no-undef": "off",
      "@typescript-eslint/no-extraneous-class": "off",
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
);
