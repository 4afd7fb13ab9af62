import { readFileSync } from "node:fs";
import { englishEntries } from "./english.js";
import { filesUnder, load } from "./files.js";

const distinct = (issues) => [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()];

const paths = filesUnder("test").filter((path) => path.endsWith("/failures.ts"));

/** The issues of real inputs, from the `results` that each failures.ts under test/ exports. */
export const realIssues = distinct(
  (await Promise.all(paths.map(load)))
    .flatMap(({ results }) => results)
    .flatMap((result) => result._unsafeUnwrapErr().issues)
    .map(({ code, message, params }) => ({ code, message, params })),
);

/** An issue for every code and every way that it is worded. A message that is fixed text needs no real input. */
export const sampleIssues = [
  ...realIssues,
  ...englishEntries
    .filter(({ code, message }) => typeof message === "string" && !realIssues.some((issue) => issue.code === code))
    .map(({ code, message }) => ({ code, message, params: {} })),
];

/** The same as 1.0 reported them, with the params that it gave. Users have stored these, so the file never changes. */
export const releasedIssues = JSON.parse(readFileSync("test/locales/released-issues.json", "utf8"));
