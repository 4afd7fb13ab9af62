import { ar } from "domain-primitives/locales";
import { expect, test } from "vitest";
import { translate } from "./gaps.js";
import { releasedIssues, sampleIssues } from "./samples.js";

const ISOLATED = /\u2068[^\u2068\u2069]*\u2069/g;

test("outside its isolates, an Arabic message has only Arabic and brackets", () => {
  for (const issue of [...sampleIssues, ...releasedIssues].filter(({ code }) => code in ar)) {
    expect(translate(issue, ar).replace(ISOLATED, ""), issue.code).toMatch(/^[\p{Script_Extensions=Arabic} :()«»]+$/u);
  }
});

test.each([
  { why: "a date", code: "date.too_early", params: { min: "2031-05-15" }, isolated: ["2031-05-15"] },
  { why: "a negative limit", code: "comparison.too_small", params: { limit: -2.5 }, isolated: ["\u200e-2.5"] },
  { why: "a count", code: "too_long", params: { max: 1024, unit: "items" }, isolated: ["1,024"] },
  { why: "each choice", code: "choice.unknown", params: { choices: ["C++", 2] }, isolated: ["C++", "2"] },
  { why: "a field's name", code: "depends_on_field", params: { other: "lines[0]" }, isolated: ["lines[0]"] },
  { why: "a fixed example", code: "ip.invalid_zone", params: {}, isolated: ["%", "fe80::1%eth0"] },
  { why: "a version with its name", code: "ip.wrong_version", params: { version: 6 }, isolated: ["IPv6"] },
])("isolates $why", ({ code, params, isolated }) => {
  expect(translate({ code, params, message: "English" }, ar).match(ISOLATED)).toEqual(
    isolated.map((text) => `\u2068${text}\u2069`),
  );
});
