import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the checkout. */
export const root = fileURLToPath(new URL("../../../..", import.meta.url));

/** Runs npm in a folder, with no install scripts, and gives its output. */
export function npm(folder, ...words) {
  const quiet = ["--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];
  const { status, stdout, stderr, error } = spawnSync("npm", [...words, ...quiet], { cwd: folder, encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`npm ${words.join(" ")} failed in ${folder}\n${stdout}${stderr}`);
  return stdout;
}

/** Packs the built library, and lends the tarball's path to an action. */
export function withTarball(action) {
  if (!existsSync(join(root, "dist"))) throw new Error("Run `npm run build` in the root of the checkout first");
  const scratch = mkdtempSync(join(tmpdir(), "domain-primitives-"));
  try {
    const [{ filename }] = JSON.parse(npm(root, "pack", "--json", "--pack-destination", scratch));
    action(join(scratch, filename));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Installs the packed library in a folder, so that tests see only what users get. */
export function installPacked(folder) {
  withTarball((tarball) => npm(folder, "install", "--no-save", tarball));
}
