// The `ts` blocks of a page form one module, which is compiled and run. What it prints must be what its `// =>`
// comments show. A block under `<!-- from path -->` is instead an excerpt of that file, which another suite runs.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { formatWithOptions } from "node:util";
import ts from "typescript";
import { beforeAll, expect, test, vi } from "vitest";
import { pages } from "./pages.js";

const GENERATED = resolve("test/docs/generated");

/** Shortcuts that a reader would copy: one throws on bad input, and the other makes an error look like a value. */
const CARELESS = /_unsafeUnwrap|\.match\(.*,\s*String\)/;

const samples = pages
  .map(({ path, blocks }) => ({
    path,
    code: blocks.flatMap(({ from, code }) => (from ? [] : [code])).join("\n"),
    module: `${GENERATED}/${basename(path, ".md")}.ts`,
  }))
  .filter(({ code }) => code !== "");
const excerpts = pages.flatMap(({ blocks }) => blocks.filter(({ from }) => from));

let program;

beforeAll(() => {
  rmSync(GENERATED, { recursive: true, force: true });
  mkdirSync(GENERATED);
  for (const { module, code } of samples) writeFileSync(module, `${code}\nexport {};\n`);
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."));
  const modules = samples.map(({ module }) => module);
  program = ts.createProgram(modules, options);
}, 120_000);

test.each(samples)("the samples of $path compile", ({ module }) => {
  const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(module));

  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe("");
});

test.each(samples)("the samples of $path print what they show", async ({ module, code }) => {
  const printed = [];
  const oneLine = { breakLength: Infinity, compact: true, depth: 6 };
  const log = vi.spyOn(console, "log").mockImplementation((...parts) => {
    printed.push(...formatWithOptions(oneLine, ...parts).split("\n"));
  });

  await import(module).finally(() => log.mockRestore());

  expect(printed).toEqual([...code.matchAll(/\/\/ => ?(.*)$/gm)].map(([, line]) => line));
});

test.each(excerpts)("an excerpt in $path comes from $from", ({ from, code }) => {
  const linesOf = (text) => text.split("\n").flatMap((line) => line.trim() || []);
  const source = linesOf(readFileSync(from, "utf8"));
  let position = 0;

  const missing = linesOf(code).find((line) => (position = source.indexOf(line, position) + 1) === 0);

  expect(missing).toBeUndefined();
});

test.each(pages)("the samples of $path handle errors as real code would", ({ blocks }) => {
  const lines = blocks.flatMap(({ code }) => code.split("\n"));

  expect(lines.filter((line) => CARELESS.test(line))).toEqual([]);
});
