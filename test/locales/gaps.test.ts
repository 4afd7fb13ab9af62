import { expect, test } from "vitest";
import { gapsOf } from "./gaps.js";

const tooLong = { code: "a", message: "Use at most 1000 items", params: { max: 1000, unit: "items" } };
const fixed = { code: "a", message: "Use at most 254 characters", params: {} };
const [past, today] = ["Enter a past date", "Enter today or a past date"].map((message) => ({ code: "a", message }));

test.each([
  { why: "a missing code", pack: {}, issues: [tooLong], lacks: ["a message"] },
  { why: "a lost param", pack: { a: "Zu lang" }, issues: [tooLong], lacks: ["1000"] },
  { why: "a lost fixed limit", pack: { a: "Zu lang" }, issues: [fixed], lacks: ["254"] },
  { why: "one wording for two", pack: { a: "Zu spät" }, issues: [past, today], lacks: ["a wording of its own"] },
  { why: "no gap in grouped digits", pack: { a: "Höchstens 1.000" }, issues: [tooLong], lacks: [] },
])("the check of the packs finds $why", ({ pack, issues, lacks }) => {
  expect(gapsOf(pack, issues).map((gap) => gap.lacks)).toEqual(lacks);
});
