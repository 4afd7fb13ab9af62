// The API reference, from the doc comments: `npm run docs:api` writes it to generated/api.
import manifest from "./package.json" with { type: "json" };

export default {
  // Each language's own entry point only repeats a part of `./locales`.
  entryPoints: Object.entries(manifest.exports)
    .filter(([name, target]) => target.import && !name.includes("*"))
    .map(([, target]) => target.import.node.replace(/^\.\/dist(.+)js$/, "src$1ts")),
  out: "generated/api",
  readme: "none",
  disableSources: true,
  excludeInternal: true,
  excludeProtected: true,
  // Helper types are unexported on purpose, since every export is kept for good.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
  skipErrorChecking: true,
};
