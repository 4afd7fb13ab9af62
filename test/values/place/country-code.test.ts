import { CountryCode, PostalCode } from "domain-primitives";
import { getCountries } from "libphonenumber-js";
import validator from "validator";
import { describe, expect, test } from "vitest";
import { codesOf, issuesOf } from "../../support/results.js";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ".split("");
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const KNOWN = PAIRS.filter((pair) => validator.isISO31661Alpha2(pair) || ["AC", "TA", "XK"].includes(pair));

describe("CountryCode", () => {
  test.each([
    { why: "a code", input: "DE", code: "DE" },
    { why: "any case", input: "dE", code: "DE" },
    { why: "what a paste leaves", input: "\u200e fr\n", code: "FR" },
    { why: "UK as GB", input: "UK", code: "GB" },
    { why: "uk as GB", input: "uk", code: "GB" },
  ])("reads $why", ({ input, code }) => {
    expect(CountryCode.createOrThrow(input)).toBe(code);
  });

  test("knows ISO 3166-1, AC, TA and XK, and nothing else", () => {
    expect(KNOWN).toHaveLength(252);
    expect(PAIRS.filter((pair) => CountryCode.tryCreate(pair).unwrapOr(undefined) === pair)).toEqual(KNOWN);
  });

  test("knows every country that has phone numbers", () => {
    expect(getCountries().filter((country) => CountryCode.tryCreate(country).isErr())).toEqual([]);
  });

  test.each([
    { why: "nothing", input: undefined, code: "required" },
    { why: "a blank", input: " ", code: "required" },
    { why: "a number", input: 840, code: "wrong_type" },
    { why: "a list", input: ["US"], code: "wrong_type" },
    { why: "long text", input: "U".repeat(1025), code: "too_long" },
    { why: "an unassigned code", input: "ZZ", code: "country.unknown" },
    { why: "three letters", input: "USA", code: "country.unknown" },
    { why: "two codes", input: "US UY", code: "country.unknown" },
    { why: "a member of every object", input: "__proto__", code: "country.unknown" },
    { why: "a letter whose capital is SS", input: "ß", code: "country.unknown" },
    { why: "a dotless i", input: "ıt", code: "country.unknown" },
  ])("refuses $why", ({ input, code }) => {
    expect(codesOf(CountryCode.tryCreate(input))).toEqual([code]);
  });

  test("says what to enter", () => {
    expect(issuesOf(CountryCode.tryCreate("Germany"))).toMatchObject([
      { field: "country", message: "Enter a country's two-letter code, such as US or DE" },
    ]);
  });

  test("loads a stored code, and refuses a damaged one", () => {
    expect(CountryCode.fromJSON("XK")._unsafeUnwrap()).toBe("XK");
    expect(codesOf(CountryCode.fromJSON("X"))).toEqual(["country.unknown"]);
  });

  test("takes any case in its JSON Schema, and gives one of the list", () => {
    const { input, output } = CountryCode["~standard"].jsonSchema;
    const common = { type: "string", maxLength: 2, examples: ["US"] };

    expect(input({ target: "draft-07" })).toEqual({ ...common, pattern: "^[A-Za-z]{2}$" });
    expect(output({ target: "draft-07" })).toEqual({ ...common, enum: KNOWN });
  });
});

test("a country in an option may have 1,024 characters, as input may", () => {
  expect([1024, 1025].map((length) => PostalCode.isUsedIn("US".padEnd(length)))).toEqual([true, false]);
});
