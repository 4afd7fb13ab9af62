// Makes what the tests need and a fresh clone lacks. Each step is skipped while its input stays the same.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function run(program, parameters, env = {}) {
  try {
    const options = { env: { ...process.env, ...env }, encoding: "utf8", stdio: "pipe", maxBuffer: Infinity };
    // On Windows, npm is a batch file.
    return execFileSync(program, parameters, { ...options, shell: program === "npm" && process.platform === "win32" });
  } catch (error) {
    console.error(`${error.stdout}${error.stderr}`);
    process.exit(1);
  }
}

function step(name, { input, stamp }, work) {
  const digest = createHash("sha256").update(input).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  console.log(`> ${name}`);
  work();
  writeFileSync(stamp, digest);
}

// The copies that versions/test.sh makes have no packages of their own.
if (existsSync("package-lock.json")) {
  // Prisma's install scripts would download binaries. libsql has its own in its packages, so nothing is compiled.
  const lockfile = readFileSync("package-lock.json", "utf8");
  step("npm ci", { input: lockfile, stamp: "node_modules/.installed" }, () =>
    run("npm", ["ci", "--ignore-scripts", "--include=dev"]),
  );
}

const require = createRequire(import.meta.url);
const { version, bin } = require("prisma/package.json");
const prisma = join(dirname(require.resolve("prisma/package.json")), bin.prisma);
const tsx = [require.resolve("tsx/cli"), "--tsconfig", "databases/tsconfig.json"];
const schemas = run(process.execPath, [...tsx, "databases/prisma/print-schemas.ts", version.split(".")[0]]);

mkdirSync("databases/generated", { recursive: true });
for (const [dialect, schema] of JSON.parse(schemas)) {
  const path = `databases/generated/${dialect}.prisma`;
  step(`prisma generate for ${dialect}`, { input: version + schema, stamp: `${path}.done` }, () => {
    writeFileSync(path, schema);
    // Prisma's own settings for offline use. `generate` runs neither engine, so any file will do for them.
    const engines = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, PRISMA_QUERY_ENGINE_LIBRARY: process.execPath };
    run(process.execPath, [prisma, "generate", "--schema", path], { ...engines, CHECKPOINT_DISABLE: "1" });
  });
}
