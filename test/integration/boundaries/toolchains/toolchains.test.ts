import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { locate, modules } from "../support/executables.js";
import { installPacked, root, withTarball } from "../support/install.js";

/** Runs a program in a project, and gives what it printed. A failure shows all of that. */
function run(project, program, ...words) {
  const { status, stdout, stderr, error } = spawnSync(program, words, { cwd: project, encoding: "utf8" });
  expect(status, `${error ?? ""}${stdout}${stderr}`).toBe(0);
  return stdout + stderr;
}

const node = (project, script, ...words) => run(project, process.execPath, script, ...words);

// pnpm puts the library's own dependencies out of a project's reach, so declarations must do without their names.
function installWithPnpm(project) {
  const pnpm = locate("PNPM", "@pnpm", "pnpm");
  const registry = run(project, "npm", "config", "get", "registry", "--loglevel=error").trim();
  withTarball((tarball) => run(project, pnpm, "add", tarball, "--ignore-scripts", `--registry=${registry}`));
}

describe.each([
  ["npm", installPacked],
  ["pnpm", installWithPnpm],
])("installed by %s", (_, install) => {
  let project;

  beforeAll(() => {
    project = mkdtempSync(join(tmpdir(), "domain-primitives-toolchain-"));
    cpSync(join(root, "test/package/consumer"), project, { recursive: true });
    install(project);
  });

  afterAll(() => rmSync(project, { recursive: true }));

  // The project has `declaration` on and `skipLibCheck` off.
  test.each(["typescript-oldest", "typescript-newest"])("%s compiles a project that then runs", (compiler) => {
    node(project, join(modules, compiler, "bin/tsc"), "--outDir", `out/${compiler}`);

    expect(node(project, `out/${compiler}/use.mjs`)).toBe("");
  });

  test("jest runs with jsdom", () => {
    copyFileSync(new URL("jsdom.cjs", import.meta.url), join(project, "user.test.cjs"));
    const config = { testEnvironment: join(modules, "jest-environment-jsdom"), testMatch: ["**/user.test.cjs"] };

    expect(node(project, join(modules, "jest/bin/jest.js"), "--config", JSON.stringify(config), "--no-color")).toMatch(
      /Tests: +9 passed, 9 total/,
    );
  });
});
