import { array, EmailAddress, number, object, optional, refine, text, valueType } from "domain-primitives";
import { unique } from "domain-primitives/rules";
import { expect, test } from "vitest";
import { issuesOf, placesOf } from "../support/results.js";
import { anything } from "./support.js";

const Line = object({ sku: optional(text()), count: number() });
const lines = [
  { sku: "a", count: 1 },
  { sku: "b", count: 1 },
  { sku: "a", count: 2 },
];

test.each([
  { by: "text", item: text(), rule: unique(), input: ["a", "b", " a", "a", "A"], repeats: [2, 3] },
  {
    by: "a value's key",
    item: EmailAddress,
    rule: unique(),
    input: ["jo@example.com", "JO@example.com"],
    repeats: [1],
  },
  { by: "a whole entity", item: Line, rule: unique(), input: [...lines, { count: "1", sku: "b" }], repeats: [3] },
  { by: "a field", item: Line, rule: unique("sku"), input: lines, repeats: [2] },
  { by: "a function", item: Line, rule: unique(({ count }) => count), input: lines, repeats: [1] },
  { by: "several fields", item: Line, rule: unique(({ sku, count }) => [sku, count]), input: lines, repeats: [] },
  { by: "what is absent", item: Line, rule: unique("sku"), input: [{ count: 1 }, { count: 1 }], repeats: [] },
])("compares by $by", ({ item, rule, input, repeats }) => {
  expect(placesOf(refine(array(item), rule).tryCreate(input))).toEqual(
    repeats.map((index) => `[${index}] list.duplicate`),
  );
});

test("speaks beside items that failed, at the indexes that a form sent", () => {
  const Order = object({ lines: refine(array(Line), unique("sku")) });
  const form = new URLSearchParams("lines[1].sku=a&lines[1].count=1&lines[4].sku=b&lines[7].sku=a&lines[7].count=1");

  expect(placesOf(Order.tryCreate(form))).toEqual(["lines[4].count required", "lines[7] list.duplicate"]);
});

test("gives each repeat a custom message", () => {
  const result = refine(array(text()), unique(undefined, { message: "{value} again" })).tryCreate(["a", "a", "b", "b"]);

  expect(issuesOf(result).map(({ message }) => message)).toEqual(["a again", "b again"]);
  expect(() => unique({ message: "again" })).toThrow("unique takes a field or a function first");
});

test("sees a field of an item whose other fields failed, and of a type of one's own", () => {
  expect(placesOf(refine(array(Line), unique("sku")).tryCreate([lines[0], { sku: "a" }]))).toEqual([
    "[1].count required",
    "[1] list.duplicate",
  ]);
  expect(placesOf(refine(array(valueType("Line", Line)), unique("sku")).tryCreate(lines))).toEqual([
    "[2] list.duplicate",
  ]);
});

test("takes what JSON cannot write", () => {
  const cycle = [];
  cycle.push(cycle);

  expect(
    placesOf(refine(array(anything), unique()).tryCreate([[1n], new Set([1]), new Set([2]), cycle, [1n]])),
  ).toEqual(["[4] list.duplicate"]);
});
