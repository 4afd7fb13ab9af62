// To write the tables of the page anew: npx vitest run test/locales/issue-codes --update
import { readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { englishEntries } from "./english.js";
import { sampleIssues } from "./samples.js";

const PAGE = "docs/issue-codes.md";
const MARKER = "<!-- The rest of this page is generated from the source. -->";

/** These come first, and the families of value types follow by name. */
const TITLES = { shared: "Any parser, and plain fields", rules: "Rules" };

const titleOf = (family) => TITLES[family] ?? family[0].toUpperCase() + family.slice(1);
const escape = (text) => text.replace(/[\\|<>*_`[\]]/g, "\\$&");

function printRow(code) {
  const issues = sampleIssues.filter((issue) => issue.code === code);
  const names = new Set(issues.flatMap(({ params }) => Object.keys(params)));
  const params = [...names].map((name) => `\`${name}${issues.every((issue) => name in issue.params) ? "" : "?"}\``);
  return `| \`${code}\` | ${escape(issues[0]?.message ?? "")} | ${params.join(", ")} |`;
}

function printFamily(family) {
  const codes = englishEntries.filter((entry) => entry.family === family).map(({ code }) => code);
  const header = ["| Code | Example message | Params |", "| - | - | - |"];
  return [`## ${titleOf(family)}`, "", ...header, ...codes.sort().map(printRow)].join("\n");
}

test("the page of issue codes is current", async () => {
  const [head] = readFileSync(PAGE, "utf8").split(MARKER);
  const families = new Set([...Object.keys(TITLES), ...englishEntries.map(({ family }) => family).sort()]);
  const page = [head, MARKER, ...[...families].map(printFamily)].join("\n\n");

  await expect(await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE })).toMatchFileSnapshot(
    `../../${PAGE}`,
  );
});
