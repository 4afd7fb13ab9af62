// The time that a fresh process takes to import each stack: the median of nine.
import { execFileSync } from "node:child_process";

const ROUNDS = 9;
const GLUE = ["libphonenumber-js/max", "validator/lib/isPostalCode.js"];

const stacks = {
  "domain-primitives": ["../dist/index.js"],
  "zod alone": ["zod"],
  "zod stack": ["zod", ...GLUE],
  "valibot stack": ["valibot", ...GLUE],
  "arktype stack": ["arktype", ...GLUE],
};

function milliseconds(modules) {
  const imports = modules.map((module) => `await import("${module}");`).join("");
  const script = `const start = performance.now(); ${imports} console.log(String(performance.now() - start));`;
  return Number(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: new URL(".", import.meta.url) }),
  );
}

// The stacks take turns, so that a busy moment on the machine slows them all alike.
const rounds = Array.from({ length: ROUNDS }, () => Object.values(stacks).map(milliseconds));
const medians = Object.keys(stacks).map(
  (_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[Math.floor(ROUNDS / 2)],
);

console.log("| Import | ms | Its time over ours |\n| --- | ---: | ---: |");
for (const [index, name] of Object.keys(stacks).entries()) {
  console.log(`| ${name} | ${Math.round(medians[index])} | ${(medians[index] / medians[0]).toFixed(2)} |`);
}
