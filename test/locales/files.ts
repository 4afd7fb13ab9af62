// Vite's `import.meta.glob` would do this, but check-packs.ts runs outside Vite.
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";

/** The path of every file below a folder, sorted, without installed packages. */
export function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules")
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : `${folder}/${entry.name}`))
    .sort();
}

/** Imports a module by its path from the root of the project. */
export const load = (path) => import(pathToFileURL(path).href);
