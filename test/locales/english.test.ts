import ts from "typescript";
import { expect, test } from "vitest";
import { englishCodes, englishEntries } from "./english.js";
import { realIssues, releasedIssues } from "./samples.js";

/** The keys of the types that these files export by these names. */
function keysOfTypes(names) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram(Object.keys(names), options);
  const checker = program.getTypeChecker();

  return Object.entries(names).map(([file, name]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const type = checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports(name, module));
    return type
      .getProperties()
      .map((property) => property.name)
      .sort();
  });
}

const releasedCodes = [...new Set(releasedIssues.map(({ code }) => code))].sort();

test("no code has two English messages", () => {
  expect(englishCodes.filter((code, index) => code === englishCodes[index - 1])).toEqual([]);
});

test("every code of 1.0 still has a message", () => {
  expect(releasedCodes.filter((code) => !englishCodes.includes(code))).toEqual([]);
});

test("real inputs give every message that has params", () => {
  const withParams = englishEntries.filter(({ message }) => typeof message === "function").map(({ code }) => code);

  expect(withParams.filter((code) => !realIssues.some((issue) => issue.code === code))).toEqual([]);
});

test("the types know every English table, and require exactly the codes of 1.0", () => {
  const [known, required] = keysOfTypes({
    "src/locales/english.ts": "English",
    "src/locales/released-params.ts": "ReleasedParams",
  });

  expect(known, 'Name each table in its class\'s "~messages", or in src/locales/english.ts').toEqual(englishCodes);
  expect(required).toEqual(releasedCodes);
}, 180_000);
