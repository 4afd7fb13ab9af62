import {
  applyPatch,
  array,
  CountryCode,
  EmailAddress,
  Money,
  number,
  object,
  optional,
  partial,
  record,
  refineAsync,
  text,
} from "domain-primitives";
import { checkAsync } from "domain-primitives/rules";
import { expect, test } from "vitest";
import { placesOf, throughJson } from "../support/results.js";

const Prices = record(CountryCode, Money);

test("gives a frozen object whose keys and values were read", () => {
  const prices = Prices.createOrThrow({ uk: "5 GBP", Germany: "6 EUR" });

  expect(throughJson(prices)).toEqual({
    GB: { amount: "5.00", currency: "GBP" },
    DE: { amount: "6.00", currency: "EUR" },
  });
  expect(Object.isFrozen(prices)).toBe(true);
  expect(Prices.fromJSON(throughJson(prices)).value).toEqual(prices);
});

test.each([
  {
    why: "a bad key and its bad value",
    parser: record(CountryCode, number()),
    input: { XX: "x" },
    places: ["XX country.unknown", "XX number.invalid"],
  },
  {
    why: "two keys that read alike",
    parser: record(CountryCode, number()),
    input: { GB: 1, uk: 2 },
    places: ["uk record.duplicate_key"],
  },
  {
    why: "two values that are equal as keys",
    parser: record(EmailAddress, number()),
    input: { "a@b.co": 1, "A@b.co": 2 },
    places: ['["A@b.co"] record.duplicate_key'],
  },
  {
    why: "too many entries",
    parser: record(text(), number(), { maxItems: 1 }),
    input: { a: "x", b: "x" },
    places: ["too_long"],
  },
  { why: "a list", parser: Prices, input: [], places: ["wrong_type"] },
  {
    why: "a Map, whose entries it would not see",
    parser: Prices,
    input: new Map([["GB", "5 GBP"]]),
    places: ["wrong_type"],
  },
])("refuses $why", ({ parser, input, places }) => {
  expect(placesOf(parser.tryCreate(input))).toEqual(places);
});

test("loads more entries than its limit", () => {
  expect(record(text(), number(), { maxItems: 1 }).fromJSON({ a: 1, b: 2 }).value).toEqual({ a: 1, b: 2 });
});

test("takes __proto__ as a key like any other", () => {
  const parsed = record(text(), object({ isAdmin: text() })).createOrThrow(
    JSON.parse('{"__proto__":{"isAdmin":"yes"}}'),
  );

  expect(Object.keys(parsed)).toEqual(["__proto__"]);
  expect(parsed.isAdmin).toBeUndefined();
});

test("leaves out an absent value, and is not absent itself when it is empty", () => {
  expect(optional(record(text(), optional(number()))).createOrThrow({ a: "" })).toEqual({});
});

test("reads a form, where a key in brackets may hold dots", () => {
  const Site = object({ hits: record(text(), array(number())), tags: record(text(), text()) });

  expect(Site.createOrThrow(new URLSearchParams('hits[example.com]=1&hits["a.b"][0]=2&hits.2031=3'))).toEqual({
    hits: { "example.com": [1], "a.b": [2], 2031: [3] },
    tags: {},
  });
});

test("waits for its keys and values", async () => {
  const Known = refineAsync(
    text(),
    checkAsync(async (it) => it !== "no"),
  );

  expect(placesOf(await record(Known, Known).tryCreateAsync({ a: "no", no: "a", b: "b" }))).toEqual([
    "a check.failed",
    "no check.failed",
  ]);
});

test("throws on keys that are no text", () => {
  expect(() => record(number(), text()).tryCreate({ 1: "a" })).toThrow("The keys of a record must be text");
});

test("an optional record of patches is absent if a form leaves it blank, and kept if the form clears a field", () => {
  const Edits = object({ edits: optional(record(text(), partial(object({ note: optional(text()) })))) });

  expect(Edits.createOrThrow(new URLSearchParams("edits="))).toEqual({});
  expect(Edits.createOrThrow(new URLSearchParams("edits.a.note="))).toEqual({ edits: { a: { note: null } } });
});

test("a form's blank field clears an optional record in a patch, and is an empty record where one is required", () => {
  const Counts = record(text(), number());
  const Stock = object({ counts: optional(Counts) });
  const blank = new URLSearchParams("counts=");

  expect(partial(Stock).createOrThrow(blank)).toEqual({ counts: null });
  expect(applyPatch(Stock, { counts: { a: 1 } }, blank)._unsafeUnwrap()).toEqual({});
  expect(applyPatch(Stock, { counts: { a: 1 } }, new URLSearchParams())._unsafeUnwrap()).toEqual({ counts: { a: 1 } });
  expect(object({ counts: Counts }).createOrThrow(blank)).toEqual({ counts: {} });
});
