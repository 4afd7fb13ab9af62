import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** What a browser gets for a module, dependencies included: its minified and gzipped kilobytes, and the files in it. */
export function bundle(contents, directory) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL(directory, import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    // The project's own tsconfig would send "domain-primitives" to the source.
    tsconfigRaw: {},
    metafile: true,
    write: false,
    logLevel: "error",
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    kilobytes: gzipSync(outputFiles[0].text, { level: 9 }).length / 1000,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  };
}
