import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { valueSubjects } from "./subjects.js";

let outcome;

beforeAll(() => {
  const args = ["--max-old-space-size=256", "--import", "tsx", "test/hardening/past-limits.ts"];
  outcome = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}, 120_000);

test.each([...valueSubjects, { name: "text" }, { name: "number" }, { name: "CountryCode" }])(
  "$name refuses 20 MB of text for its length",
  ({ name }) => {
    expect(outcome.codes[name]).toEqual(Array(3).fill(expect.stringMatching(/ (too_long|wrong_type)$/)));
    if (!name.includes("Range")) expect(outcome.codes[name][0]).toMatch(/too_long$/);
  },
);

test("no parser accepts 20 MB of text", () => {
  expect([...Object.values(outcome.codes).flat(), outcome.blankName]).not.toContain("accepted");
});

test("a list with a length of four billion is refused for its length", () => {
  expect(outcome).toMatchObject({ longList: "1 too_long", longStoredList: "1 too_long" });
});

test("a million bad items or keys give 1,000 issues, and the rest are not read", () => {
  expect(outcome).toMatchObject({ nestedLists: "1001 too_many_issues", manyKeys: "1001 too_many_issues" });
  expect(outcome.reads).toBe(1001);
});

test("too deep or too many is one issue", () => {
  expect(outcome).toMatchObject({ deep: "1 too_deep", manyEntries: "1 too_long" });
});

test("a form of 2.6 MB is read in that small heap, whatever its names", () => {
  expect(outcome.forms).toEqual({
    unknown: "accepted",
    wide: "1 required",
    value: "1 required",
    mapped: "1 too_long",
    record: "1001 too_many_issues",
    recursive: "1 too_long",
  });
});
