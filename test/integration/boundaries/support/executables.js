import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Where this suite's packages are installed. */
export const modules = fileURLToPath(new URL("../node_modules", import.meta.url));

/** The executable that a variable names, or else the one in the first installed package of this name or scope. */
export function locate(variable, owner, file) {
  const folder = join(modules, owner);
  const packages = existsSync(folder) ? ["", ...readdirSync(folder)] : [];
  const found = process.env[variable] ?? packages.map((name) => join(folder, name, file)).find(existsSync);
  if (!found) throw new Error(`${owner} is not installed for this platform: set ${variable} to the executable`);
  return found;
}

/** The executable that a variable names, or else the first on the PATH that has one of these names. */
export function locateOnPath(variable, names) {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] ?? candidates.find(existsSync);
  if (!found) throw new Error(`Install ${names[0]}, or set ${variable} to its executable`);
  return found;
}
