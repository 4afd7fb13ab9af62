import * as library from "domain-primitives";
import * as rules from "domain-primitives/rules";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { codesOf, issuesOf } from "../support/results.js";

const { array, EmailAddress, Money, nullable, number, oneOf, refine, refineAsync, text, TimeOfDay } = library;
const { checkAsync, creditCard, equal, greaterThan, integer, lessThan, maxLength } = rules;
const { macAddress, stopAtFirst, unique, uuid } = rules;

const fiveEuros = Money.createOrThrow("5 EUR");

test.each([
  { what: "a nullable number", parser: nullable(number()) },
  { what: "a nullable choice of numbers", parser: nullable(oneOf([1, 9])) },
])("the schema of $what names its limit", ({ parser }) => {
  const schema = refine(parser, lessThan(5))["~standard"].jsonSchema.input({ target: "draft-07" });

  expect(schema.exclusiveMaximum).toBe(5);
});

test.each([
  { what: "a value with no order", parser: EmailAddress, sent: "jo@example.com", other: 0 },
  { what: "a time", parser: TimeOfDay, sent: "00:00", other: 0 },
  { what: "text that is no date", parser: text(), sent: "soon", other: new Date(0) },
  { what: "a number", parser: number(), sent: 0, other: new Date(0) },
])("$what does not equal $other", ({ parser, sent, other }) => {
  expect(codesOf(refine(parser, equal(other)).tryCreate(sent))).toEqual(["comparison.not_equal"]);
});

test("a time with seconds is compared as a time", () => {
  const Opening = text(greaterThan("09:00:30"));

  expect(["09:00:31", "09:00:30"].map((time) => codesOf(Opening.tryCreate(time)))).toEqual([
    [],
    ["comparison.too_early"],
  ]);
});

test.each([
  { what: "a limit in money, given a word", parser: text(lessThan(fiveEuros)), sent: "soon", expected: "number" },
  { what: "a limit in money, given a date", parser: text(lessThan(fiveEuros)), sent: "2020-01-01", expected: "number" },
  { what: "a limit that is a date", parser: number(lessThan(new Date(10))), sent: 1, expected: "date" },
  { what: "integer", parser: text(integer()), sent: "1", expected: "number" },
  { what: "unique", parser: text(unique()), sent: "a", expected: "list" },
])("$what says that it expects a $expected", ({ parser, sent, expected }) => {
  expect(issuesOf(parser.tryCreate(sent))).toMatchObject([{ code: "wrong_type", params: { expected } }]);
});

test.each(["x4111111111111111", "4111111111111111x"])("%s is no card number", (typed) => {
  expect(text(creditCard()).tryCreate(typed).isErr()).toBe(true);
});

test("unique tells a number from its text", () => {
  expect(refine(array(z.unknown()), unique()).tryCreate([1, "1"]).value).toEqual([1, "1"]);
});

test("unique compares cyclic items by identity", () => {
  const Items = refine(array(z.unknown()), unique());
  const cyclic = { name: "a" };
  cyclic.self = cyclic;

  expect(codesOf(Items.tryCreate([cyclic, cyclic]))).toEqual(["list.duplicate"]);
});

test("a length inside stopAtFirst spares the waiting checks of a list that is too long", async () => {
  const lookUp = vi.fn(async () => true);
  const Names = refine(array(refineAsync(text(), checkAsync(lookUp))), stopAtFirst(maxLength(1), unique()));

  expect(codesOf(await Names.tryCreateAsync(["a", "b"]))).toEqual(["length.too_long"]);
  expect(lookUp).not.toHaveBeenCalled();
});

test.each(["00:1A2:B:3C:4D:5E", "001A:2B3C:4D5E"])("%s is no MAC address, as its groups are not pairs", (typed) => {
  expect(codesOf(text(macAddress()).tryCreate(typed))).toEqual(["text.not_mac_address"]);
});

test.each([10, 91])("there is no UUID of version %d", (version) => {
  expect(() => uuid({ version })).toThrow("version must be from 1 to 8");
});
