// A pack may lack codes that came after 1.0 and still pass here. check-packs.ts asks for all of them before a release.
import { readdirSync, readFileSync } from "node:fs";
import { ValidationReport } from "domain-primitives";
import * as packs from "domain-primitives/locales";
import { describe, expect, test } from "vitest";
import { throughJson } from "../support/results.js";
import { englishCodes, englishEntries } from "./english.js";
import { load } from "./files.js";
import { gapsOf, translate } from "./gaps.js";
import { realIssues, releasedIssues, sampleIssues } from "./samples.js";

const LEFTOVERS = /undefined|null\b|NaN|\[object|[{}…]| {2}|^\s|[\s.。।]$/;

test("the packs are the fifteen languages", () => {
  expect(Object.keys(packs).sort().join(" ")).toBe("ar de es fr hi id it ja ko nl pl pt ru tr zh");
});

describe.each(Object.entries(packs))("%s", (language, pack) => {
  const folder = `src/locales/${language}`;
  const translated = (issues) => issues.filter(({ code }) => code in pack);

  test("has no message for a code that English lacks", () => {
    expect(Object.keys(pack).filter((code) => !englishCodes.includes(code))).toEqual([]);
  });

  test("holds the messages of each file in its folder, and each code in one file only", async () => {
    const families = new Set(englishEntries.map(({ family }) => family));
    const present = [...families].filter((family) => readdirSync(folder).includes(`${family}.ts`));
    const tables = await Promise.all(present.map(async (family) => (await load(`${folder}/${family}.ts`))[family]));

    expect(tables.flatMap(Object.keys).sort()).toEqual(Object.keys(pack).sort());
  });

  test("has an entry point of its own", async () => {
    expect({ ...(await load(`${folder}/index.ts`)) }).toEqual({ [language]: pack });
  });

  test("is frozen, and marked as model-translated", () => {
    expect(Object.isFrozen(pack)).toBe(true);
    expect(readFileSync(`${folder}/index.ts`, "utf8")).toContain("Model-translated");
  });

  test("says all that English says about each issue of 1.0", () => {
    expect(gapsOf(pack, releasedIssues)).toEqual([]);
  });

  test.each([
    { source: "this release", issues: sampleIssues },
    { source: "1.0", issues: releasedIssues },
  ])("words each issue of $source whole, in other words than English and with no full stop", ({ issues }) => {
    for (const issue of translated(issues)) {
      expect(translate(issue, pack), issue.code).not.toMatch(LEFTOVERS);
      expect(translate(issue, pack), issue.code).not.toBe(issue.message);
    }
  });

  test("words a report from JSON as it does the original", () => {
    const report = new ValidationReport(realIssues);

    expect(ValidationReport.fromJSON(throughJson(report))._unsafeUnwrap().localize(pack)).toEqual(
      report.localize(pack),
    );
  });

  test.each([
    { why: "missing", odd: undefined },
    { why: "null", odd: null },
    { why: "empty text", odd: "" },
    { why: "no code of anything", odd: "not a code" },
    { why: "the name of an inherited property", odd: "constructor" },
    { why: "a fraction", odd: -1.5 },
    { why: "an empty list", odd: [] },
    { why: "a list of odd things", odd: [null, 1, {}] },
    { why: "an object that cannot be printed", odd: { toString: 1, valueOf: 1 } },
  ])("gives a message where a param is $why", ({ odd }) => {
    for (const issue of translated(realIssues)) {
      for (const name of Object.keys(issue.params)) {
        const message = translate(throughJson({ ...issue, params: { ...issue.params, [name]: odd } }), pack);

        expect(message, `${issue.code} ${name}`).toMatch(/\p{L}/u);
        expect(message, `${issue.code} ${name}`).not.toMatch(/undefined|\[object|function/);
      }
    }
  });
});
