// The API reference, from the doc comments: `npm run docs:api` writes it to generated/api.
import { Converter } from "typedoc";
import manifest from "./package.json" with { type: "json" };

/** Calls each module what a program imports it as, and not what its file is called. */
function nameModules({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) {
      module.name =
        module.name === "index" ? manifest.name : `${manifest.name}/${module.name.replace("adapters/", "")}`;
    }
  });
}

export default {
  // Each language's own entry point only repeats a part of `./locales`.
  entryPoints: Object.entries(manifest.exports)
    .filter(([name, target]) => target.import && !name.includes("*"))
    .map(([, target]) => target.import.node.replace(/^\.\/dist(.+)js$/, "src$1ts")),
  plugin: [nameModules],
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
