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
    { why: "three unassigned letters", input: "ZZZ", code: "country.unknown" },
    ...["N/A", "n.a.", "N A", "#N/A", "NULL", "NaN", "-", "the", "Other"].map((input) => ({
      why: `the placeholder ${input}`,
      input,
      code: "country.unknown",
    })),
    { why: "two names", input: "United Kingdom and Ireland", code: "country.unknown" },
    { why: "a name with another's code", input: "Georgia (US)", code: "country.unknown" },
    { why: "a list of names", input: "Germany, Austria", code: "country.unknown" },
    { why: "a state with a country's name", input: "State of Georgia", code: "country.unknown" },
    { why: "a name in another language", input: "Deutschland", code: "country.unknown" },
    { why: "two codes", input: "US UY", code: "country.unknown" },
    { why: "a member of every object", input: "__proto__", code: "country.unknown" },
    { why: "a letter whose capital is SS", input: "ß", code: "country.unknown" },
    { why: "a dotless i", input: "ıt", code: "country.unknown" },
  ])("refuses $why", ({ input, code }) => {
    expect(codesOf(CountryCode.tryCreate(input))).toEqual([code]);
  });

  test("says what to enter", () => {
    expect(issuesOf(CountryCode.tryCreate("Narnia"))).toMatchObject([
      { field: "country", message: "Enter a country's name or code, such as Germany or DE" },
    ]);
  });

  test.each([
    ["usa", "US"],
    ["AND", "AD"],
    ["U.S.", "US"],
    ["u. k.", "GB"],
    ["United States of America", "US"],
    ["Scotland", "GB"],
    ["Netherlands (the)", "NL"],
    ["Bahamas, The", "BS"],
    ["Saint Kitts and Nevis", "KN"],
    ["COTE D’IVOIRE", "CI"],
    ["Turkiye", "TR"],
    ["Viet Nam", "VN"],
    ["Korea, South", "KR"],
    ["Korea (the Republic of)", "KR"],
    ["Korea, Democratic People's Republic of", "KP"],
    ["Congo, The Democratic Republic of the", "CD"],
    ["Congo, Rep.", "CG"],
    ["Virgin Islands (U.S.)", "VI"],
    ["Federal Republic of Germany", "DE"],
    ["Iran (Islamic Republic of)", "IR"],
    ["Republic of China", "TW"],
    ["People's Republic of China", "CN"],
    ["Congo, Dem. Rep.", "CD"],
    ["Egypt, Arab Rep.", "EG"],
    ["Rep. of Ireland", "IE"],
    ["United States (US)", "US"],
    ["Korea (KOR)", "KR"],
    ["Niger", "NE"],
    ["Guinea", "GN"],
  ])("reads %s as %s", (input, code) => {
    expect(CountryCode.createOrThrow(input)).toBe(code);
  });

  test("knows every alpha-3 code of ISO 3166-1, each for a country of its own", () => {
    const triples = PAIRS.flatMap((pair) => LETTERS.map((third) => pair + third));
    const assigned = triples.filter((triple) => validator.isISO31661Alpha3(triple));

    expect(new Set(assigned.map((triple) => CountryCode.createOrThrow(triple))).size).toBe(assigned.length);
  });

  test.each([
    ["Korea", ["KP", "KR"]],
    ["congo", ["CD", "CG"]],
    ["The Virgin Islands", ["VG", "VI"]],
  ])("refuses %s, which has two meanings", (input, countries) => {
    expect(issuesOf(CountryCode.tryCreate(input))).toMatchObject([
      { code: "country.ambiguous", params: { countries } },
    ]);
  });

  test.each([
    ["de", "Oesterreich", "AT"],
    ["de", "Germany", "DE"],
    ["fr", "etats unis", "US"],
    ["es", "EE. UU.", "US"],
    // Spanish shortens Reino Unido so, but a code is always a code.
    ["es", "RU", "RU"],
    ["tr", "MISIR", "EG"],
    ["ja", "日本", "JP"],
  ])("in the locale %s, reads %s as %s", (locale, input, code) => {
    expect(CountryCode.createOrThrow(input, { locale })).toBe(code);
  });

  test.each(["en", "de", "fr", "es", "pt", "nl", "pl", "ru", "el", "tr", "ar", "he", "hi", "th", "ja", "ko", "zh"])(
    "reads back every name that Intl writes in %s",
    (locale) => {
      const names = new Intl.DisplayNames(locale, { type: "region" });

      expect(KNOWN.map((code) => CountryCode.tryCreate(names.of(code), { locale }).unwrapOr(""))).toEqual(KNOWN);
    },
  );

  test("loads a stored code, and refuses a damaged one", () => {
    expect(CountryCode.fromJSON("XK")._unsafeUnwrap()).toBe("XK");
    expect(codesOf(CountryCode.fromJSON("X"))).toEqual(["country.unknown"]);
    expect(codesOf(CountryCode.fromJSON("Germany"))).toEqual(["country.unknown"]);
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
