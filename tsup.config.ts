import { readdirSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import manifest from "./package.json" with { type: "json" };

const languages = readdirSync("src/locales").filter((name) => /^[a-z]{2}$/.test(name));

/** The source of each entry point, by its path in dist. The `*` of `./locales/*` stands for each language. */
const entryPoints = Object.fromEntries(
  Object.values(manifest.exports)
    .flatMap((target) => (typeof target === "string" ? [] : target.import.node.slice("./dist/".length, -".js".length)))
    .flatMap((path) => (path.includes("*") ? languages.map((language) => path.replace("*", language)) : path))
    .map((path) => [path, `src/${path}.ts`]),
);

const shared: Options = { target: "es2022", platform: "neutral", silent: true };

export default defineConfig([
  // For Node, which pays for each file that it loads. Entry points share chunks, so each class exists once.
  {
    ...shared,
    entry: entryPoints,
    format: ["esm", "cjs"],
    splitting: true,
    // With this, tsup has Rollup write the CommonJS chunks. Its default, Sucrase, makes a class's `static name` throw.
    treeshake: true,
    // These two are many small files, which Node would load at every import. So is libphonenumber-js, but its code
    // must be of the same version as its numbering plans, which users update on their own.
    noExternal: ["jsvat", "credit-card-type"],
    clean: ["!modules/**"],
    // The declarations of the message packs refer to the main entry by the package's name.
    external: [manifest.name],
    // tsup 8 sets `baseUrl`, which TypeScript 6 deprecates. `npm run typecheck` does the checking.
    dts: { compilerOptions: { ignoreDeprecations: "6.0", noCheck: true } },
  },
  // For bundlers, which drop unused code a file at a time: one file for each module of the source.
  { ...shared, entry: ["src/**/*.ts"], format: "esm", bundle: false, outDir: "dist/modules", clean: true },
]);
