// Programs are written against these names, so a line may be added to a snapshot but never changed or removed.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { englishCodes } from "../locales/english.js";

const languages = readdirSync("src/locales").filter((name) => /^[a-z]{2}$/.test(name));

/** The name and the source of each entry point. The `*` of `./locales/*` stands for each language. */
const entryPoints = Object.entries(JSON.parse(readFileSync("package.json", "utf8")).exports)
  .filter(([, target]) => target.import)
  .map(([path, target]) => [
    `domain-primitives${path.slice(1)}`,
    target.import.node.replace(/^\.\/dist(.+)js$/, "src$1ts"),
  ])
  .flatMap((entry) =>
    entry[0].endsWith("*") ? languages.map((language) => entry.map((path) => path.replace("*", language))) : [entry],
  );

const isPublic = ({ name, declarations: [declaration] = [] }) =>
  name !== "prototype" &&
  !/^(?:__@|~(?!standard))/.test(name) &&
  !declaration?.getSourceFile().isDeclarationFile &&
  !(declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !(declaration && ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === "internal"));

function describeExport(checker, exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const names = (type) =>
    type
      .getProperties()
      .filter(isPublic)
      .map(({ name }) => name)
      .sort();
  const hasMembers =
    symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) || symbol.name.endsWith("Options");
  const members =
    hasMembers && !symbol.name.endsWith("MessagePack") ? names(checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const statics = symbol.flags & ts.SymbolFlags.Class ? names(checker.getTypeOfSymbol(symbol)) : [];
  const isNeverthrows = symbol.declarations[0].getSourceFile().fileName.includes("/neverthrow/");
  return {
    name: exported.name,
    isDocumented: isNeverthrows || symbol.getDocumentationComment(checker).length > 0,
    lines: [
      exported.name,
      ...statics.map((name) => `${exported.name}.${name}`),
      ...members.map((name) => `${exported.name}#${name}`),
    ],
  };
}

test("the exports, their members and their options are those of the snapshot, each with a doc comment", async () => {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const program = ts.createProgram(
    entryPoints.map(([, file]) => file),
    ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options,
  );
  const checker = program.getTypeChecker();

  const sections = entryPoints.map(([entry, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const exports = checker.getExportsOfModule(module).map((symbol) => describeExport(checker, symbol));
    expect(exports.filter(({ isDocumented }) => !isDocumented)).toEqual([]);
    return `[${entry}]\n${exports
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(({ lines }) => lines)
      .join("\n")}\n`;
  });

  await expect(sections.join("\n")).toMatchFileSnapshot("exports.txt");
}, 180_000);

test("the issue codes are those of the snapshot", async () => {
  await expect(`${[...englishCodes, "schema.invalid"].sort().join("\n")}\n`).toMatchFileSnapshot("issue-codes.txt");
});
