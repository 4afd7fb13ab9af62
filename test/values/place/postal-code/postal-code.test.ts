import { Ajv } from "ajv";
import { CountryCode, EmailAddress, object, oneOf, PostalCode, sibling, text } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../../support/property.js";
import { codesOf, issuesOf, placesOf, throughJson } from "../../../support/results.js";

const london = PostalCode.createOrThrow("sw1a1aa", { country: "GB" });
const nowhere = PostalCode.createOrThrow("xyz-123", { country: "any" });

describe("PostalCode accepts", () => {
  test.each([
    { why: "what a paste leaves", country: "GB", input: "\ufeff M1  1AE\u200b\n", value: "M1 1AE" },
    { why: "a hyphen for a space", country: "CA", input: "h0h-0h0", value: "H0H 0H0" },
    { why: "dots", country: "BR", input: "01.310-100", value: "01310-100" },
    { why: "a Unicode dash", country: "US", input: "12345\u20136789", value: "12345-6789" },
    { why: "a no-break space", country: "SE", input: "114\u00a055", value: "114 55" },
    { why: "Japanese typing", country: "JP", input: "〒１００ー０００１", value: "100-0001" },
    { why: "full-width letters", country: "NL", input: "１０１２ｊｓ", value: "1012 JS" },
    { why: "Arabic-Indic digits", country: "SA", input: "١١٥٦٤", value: "11564" },
    { why: "Persian digits", country: "IR", input: "۱۱۹۳۶۱۲۳۴۵", value: "11936-12345" },
    { why: "a vehicle sign", country: "DE", input: "d-10115", value: "10115" },
    { why: "a prefix with no hyphen", country: "LU", input: "L4750", value: "4750" },
    { why: "the first of two prefixes", country: "ES", input: "E-28013", value: "28013" },
    { why: "the local short form", country: "ES", input: "C.P. 28013", value: "28013" },
    { why: "the prefix of a shared system", country: "AX", input: "FI-22100", value: "22100" },
    { why: "UK before a British code", country: "GB", input: "UK-W1A 0AX", value: "W1A 0AX" },
    { why: "a code that starts like its prefix", country: "SO", input: "so09010", value: "SO 09010" },
    { why: "a code without the prefix of its spelling", country: "LV", input: "1050", value: "LV-1050" },
    { why: "a code without a prefix of three letters", country: "MS", input: "1110", value: "MSR 1110" },
    { why: "a whole number", country: "US", input: 90210, value: "90210" },
    { why: "a whole number that needs a hyphen", country: "JP", input: 1000001, value: "100-0001" },
    { why: "a country in lower case", country: "us", input: "90210", value: "90210" },
    { why: "any code with its own separators", country: "any", input: "ab  12-c", value: "AB 12-C" },
    { why: "any code of 2 characters", country: "any", input: "A1", value: "A1" },
    { why: "any code of 12 characters", country: "any", input: "12345 789-12", value: "12345 789-12" },
    { why: "any code in Japanese typing", country: "any", input: "〒 １００－０００１", value: "100-0001" },
    { why: "any code as a number", country: "any", input: 12, value: "12" },
    { why: "a filler where there are no codes", country: "AE", input: "00000", value: "00000" },
  ])("$why", ({ country, input, value }) => {
    expect(PostalCode.createOrThrow(input, { country }).value).toBe(value);
  });

  test.each([
    { why: "the option", option: "uk", input: "m11ae", country: "GB" },
    { why: "the input", option: undefined, input: { country: " uk", value: "m11ae" }, country: "GB" },
    { why: "both, if they agree", option: "UK", input: { country: "gb", value: "m11ae" }, country: "GB" },
    { why: "the option, beside a blank field", option: "US", input: { country: "", value: 90210 }, country: "US" },
    { why: "the input, beside a blank option", option: "", input: london, country: "GB" },
    { why: "the input, under any", option: "any", input: london, country: "GB" },
    { why: "nowhere, under any", option: "any", input: nowhere, country: null },
    { why: "the option, though it has no codes", option: "HK", input: "999077", country: "HK" },
  ])("the country from $why", ({ option, input, country }) => {
    expect(PostalCode.createOrThrow(input, { country: option }).country).toBe(country);
  });
});

describe("PostalCode refuses", () => {
  test.each([
    { why: "a blank, before the country", country: undefined, input: " ", code: "required" },
    { why: "a pair with no code", country: "US", input: { country: "US" }, code: "required" },
    { why: "a list", country: "US", input: ["90210"], code: "wrong_type" },
    { why: "a date", country: "US", input: new Date(0), code: "wrong_type" },
    { why: "a fraction", country: "US", input: 902.15, code: "wrong_type" },
    { why: "a negative number", country: "US", input: -90210, code: "wrong_type" },
    { why: "a number past exact digits", country: "US", input: 2 ** 53, code: "wrong_type" },
    { why: "long text", country: "US", input: "1".repeat(1025), code: "too_long" },
  ])("$why", ({ country, input, code }) => {
    expect(codesOf(PostalCode.tryCreate(input, { country }))).toEqual([code]);
  });

  test.each([
    { why: "a digit too few", country: "US", input: "2134", cause: "invalid_format" },
    { why: "a digit too many", country: "US", input: "12345-67890", cause: "invalid_format" },
    { why: "a letter for a digit", country: "US", input: "O2134", cause: "invalid_format" },
    { why: "the first half alone", country: "GB", input: "SW1A", cause: "invalid_format" },
    { why: "a town after the code", country: "DE", input: "10115 Berlin", cause: "invalid_format" },
    { why: "another country's prefix", country: "DE", input: "F-10115", cause: "invalid_format" },
    { why: "a prefix alone", country: "LV", input: "LV-", cause: "invalid_format" },
    { why: "a line break inside", country: "US", input: "12345\n6789", cause: "invalid_format" },
    { why: "a letter whose capitals would fit", country: "GB", input: "ß1 1AA", cause: "invalid_format" },
    { why: "a code outside the territory", country: "PR", input: "90210", cause: "invalid_format" },
    { why: "a number that lost a zero", country: "US", input: 2134, cause: "leading_zeros" },
    { why: "a number that lost three", country: "ZA", input: 1, cause: "leading_zeros" },
    { why: "a ZIP+4 number that lost a zero", country: "US", input: 21341000, cause: "leading_zeros" },
    { why: "the number 0", country: "US", input: 0, cause: "leading_zeros" },
    { why: "a number too long for five digits", country: "US", input: 123456, cause: "invalid_format" },
    { why: "a number where letters are needed", country: "NL", input: 1012, cause: "invalid_format" },
    { why: "no country", country: undefined, input: "12345", cause: "country_required" },
    { why: "a null country", country: null, input: "12345", cause: "country_required" },
    { why: "input that waives its country", country: undefined, input: nowhere, cause: "country_required" },
    { why: "input that says any", country: "any", input: { country: "any", value: "12" }, cause: "unknown_country" },
    { why: "an unknown country", country: "ZZ", input: "12345", cause: "unknown_country" },
    { why: "a member of every object", country: "__proto__", input: "12345", cause: "unknown_country" },
    { why: "a country of the wrong type", country: "US", input: { country: 1, value: "1" }, cause: "unknown_country" },
    { why: "countries that disagree", country: "US", input: london, cause: "wrong_country" },
    { why: "a misfit under any", country: "any", input: { country: "US", value: "12" }, cause: "invalid_format" },
    { why: "any code with a sign", country: "any", input: "12#45", cause: "invalid_character" },
    { why: "any code with an accent", country: "any", input: "É12", cause: "invalid_character" },
    { why: "a sign where there are no codes", country: "AE", input: "N/A", cause: "invalid_character" },
    { why: "any code of 1 character", country: "any", input: "1", cause: "wrong_length" },
    { why: "any code of separators", country: "any", input: "- -", cause: "wrong_length" },
    { why: "any code of 13 characters", country: "any", input: "12345 789-123", cause: "wrong_length" },
  ])("$why", ({ country, input, cause }) => {
    expect(codesOf(PostalCode.tryCreate(input, { country }))).toEqual([`postal_code.${cause}`]);
  });

  test.each([
    [undefined, "12345", "Choose the country of the postal code", {}],
    ["ZZ", "12345", "Choose a known country for the postal code", {}],
    ["DE", london, "Enter a postal code of this country: Germany", { country: "DE" }],
    ["NL", "1012", "Enter a postal code like 1234 AB (Netherlands)", { country: "NL", example: "1234 AB" }],
    [
      "CA",
      "D1A 0B1",
      "Check for a letter or number that is never used in a postal code like K1A 0B1 (Canada)",
      { country: "CA", example: "K1A 0B1" },
    ],
    [
      "DE",
      1067,
      "Keep any leading zeros, and enter a postal code like 10115 (Germany)",
      { country: "DE", example: "10115" },
    ],
    ["any", "12#45", "Use only English letters, digits, hyphens and spaces in the postal code", {}],
    ["any", "1", "Enter a postal code of 2 to 12 characters", { min: 2, max: 12 }],
  ])("in %s, %s with the message: %s", (country, input, message, params) => {
    expect(issuesOf(PostalCode.tryCreate(input, { country }))).toEqual([
      { code: expect.any(String), path: [], field: "postalCode", message, params },
    ]);
  });
});

describe("a code that passed through a spreadsheet", () => {
  const read = (input, options) =>
    PostalCode.tryCreate(input, options).match(String, (report) => report.issues[0].code);

  test.each([
    ["US", "90210.0", "90210"],
    ["DE", "10115,00", "10115"],
    ["US", "902101234.0", "90210-1234"],
    ["IS", "101.00", "101"],
    ["any", "2134.0", "2134"],
    ["US", "2134.0", "postal_code.leading_zeros"],
    ["US", "２１３４．０", "postal_code.leading_zeros"],
    ["US", "501.00", "postal_code.leading_zeros"],
    ["SE", "1145.0", "postal_code.leading_zeros"],
    ["US", "9.021E+04", "digits.scientific_notation"],
    ["any", "1.0E5", "digits.scientific_notation"],
    // These dots stand between the groups of a code.
    ["CZ", "110.00", "110 00"],
    ["MZ", "1102.00", "1102-00"],
    ["BR", "69900.000", "69900-000"],
    ["FR", "75.000", "75000"],
  ])("in %s, %s gives %s", (country, input, outcome) => {
    expect(read(input, { country })).toBe(outcome);
  });

  test.each([
    ["US", "2134", "02134"],
    ["US", 501, "00501"],
    ["US", "2134.0", "02134"],
    ["US", "21341234", "02134-1234"],
    ["BR", 1310100, "01310-100"],
    ["NO", "150", "0150"],
    ["PL", "950", "00-950"],
    ["US", "90210", "90210"],
    ["any", "12", "12"],
    // No code starts so, or the digits are not as a spreadsheet leaves them.
    ["US", "213", "postal_code.invalid_format"],
    ["AT", "101", "postal_code.invalid_format"],
    ["US", "0213", "postal_code.invalid_format"],
    ["US", "90210-123", "postal_code.invalid_format"],
    ["NL", "101 AB", "postal_code.invalid_format"],
  ])("with padZeros, in %s, %s gives %s", (country, input, outcome) => {
    expect(read(input, { country, padZeros: true })).toBe(outcome);
  });
});

describe("a country by its name", () => {
  test.each([
    { input: "10115", options: { country: "Germany" } },
    { input: { country: "DEU", value: "10115" }, options: { country: "de" } },
    { input: { country: "Allemagne", value: "10115" }, options: { locale: "fr" } },
    { input: "10115", options: { country: "Deutschland", locale: "de" } },
  ])("is read from $input with $options", ({ input, options }) => {
    expect(PostalCode.createOrThrow(input, options).key).toBe("DE:10115");
  });

  test("is refused if it has two meanings, and in stored data", () => {
    expect(codesOf(PostalCode.tryCreate("03051", { country: "Korea" }))).toEqual(["postal_code.unknown_country"]);
    expect(codesOf(PostalCode.fromJSON({ country: "USA", value: "90210" }))).toEqual(["postal_code.unknown_country"]);
  });
});

describe("a country from a sibling field", () => {
  const Address = object({ country: CountryCode, postalCode: PostalCode.with({ country: sibling("country") }) });

  test("sets the format", () => {
    expect(Address.createOrThrow({ country: "nl", postalCode: "1012js" }).postalCode.value).toBe("1012 JS");
    expect(placesOf(Address.tryCreate({ country: "us", postalCode: "1012js" }))).toEqual([
      "postalCode postal_code.invalid_format",
    ]);
  });

  test("can be any only if its parser offers that", () => {
    const read = (country) =>
      object({ country, zip: PostalCode.with({ country: sibling("country") }) }).tryCreate({
        country: "any",
        zip: "XY",
      });

    expect(placesOf(read(text()))).toEqual(["zip depends_on_field"]);
    expect(placesOf(read(oneOf(["US", "any"])))).toEqual([]);
  });

  test("is reported once if it is wrong", () => {
    expect(placesOf(Address.tryCreate({ country: "any", postalCode: "1012js" }))).toEqual(["country country.unknown"]);
  });
});

describe("a PostalCode", () => {
  test("is frozen, with its state in own fields", () => {
    expect(Object.isFrozen(london)).toBe(true);
    expect(Object.entries(london)).toEqual([
      ["country", "GB"],
      ["value", "SW1A 1AA"],
    ]);
  });

  test("has its stored forms", () => {
    expect([String(london), london.key, london.toPostgres()]).toEqual([
      "SW1A 1AA",
      "GB:SW1A 1AA",
      '{"country":"GB","value":"SW1A 1AA"}',
    ]);
    expect([nowhere.key, JSON.stringify(nowhere)]).toEqual([":XYZ-123", '{"country":null,"value":"XYZ-123"}']);
  });

  test("equals the same code of the same country alone", () => {
    const berlin = PostalCode.createOrThrow("10115", { country: "DE" });

    expect(berlin.equals(PostalCode.createOrThrow("D-10115", { country: "de" }))).toBe(true);
    expect(berlin.equals(PostalCode.createOrThrow("10117", { country: "DE" }))).toBe(false);
    expect(berlin.equals(PostalCode.createOrThrow("10115", { country: "US" }))).toBe(false);
    expect(berlin.equals(PostalCode.createOrThrow("10115", { country: "any" }))).toBe(false);
  });

  test("is told from other values", () => {
    expect([london, london.toJSON(), EmailAddress.createOrThrow("jo@example.com")].map(PostalCode.is)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("is masked but for its start", () => {
    const short = PostalCode.createOrThrow("101", { country: "IS" });

    expect([london.masked, short.masked]).toEqual(["SW•••", "1•••"]);
  });

  test("names its country", () => {
    expect([london.countryName(), london.countryName("fr"), nowhere.countryName()]).toEqual([
      "United Kingdom",
      "Royaume-Uni",
      undefined,
    ]);
  });
});

describe("the countries with postal codes", () => {
  test("cannot be changed", () => {
    expect(Object.isFrozen(PostalCode.countries)).toBe(true);
  });

  test.each([
    ["IE", true],
    ["uk", true],
    ["AE", false],
    ["ZZ", false],
    ["any", false],
    [undefined, false],
  ])("include %s: %s", (country, used) => {
    expect(PostalCode.isUsedIn(country)).toBe(used);
  });
});

describe("PostalCode.fromJSON", () => {
  test.each([
    { why: "a code that the table would refuse", json: { country: "DE", value: "W-1000" } },
    { why: "a code with no country", json: { country: null, value: "XYZ-123" } },
    { why: "a code of another country than the option's", json: { country: "GB", value: "M1 1AE" } },
  ])("loads $why", ({ json }) => {
    expect(PostalCode.with({ country: "US" }).fromJSON(json)._unsafeUnwrap().toJSON()).toEqual(json);
  });

  test.each([
    { why: "null", json: null, code: "required" },
    { why: "bare text", json: "90210", code: "wrong_type" },
    { why: "a missing code", json: { country: "US" }, code: "required" },
    { why: "a number", json: { country: "US", value: 2134 }, code: "wrong_type" },
    { why: "a missing country", json: { value: "90210" }, code: "postal_code.country_required" },
    { why: "an unknown country", json: { country: "ZZ", value: "90210" }, code: "postal_code.unknown_country" },
    { why: "a damaged code", json: { country: "US", value: "902\ufffd0" }, code: "postal_code.invalid_character" },
  ])("refuses $why", ({ json, code }) => {
    expect(codesOf(PostalCode.fromJSON(json))).toEqual([code]);
  });

  test("says that it wants both fields", () => {
    expect(issuesOf(PostalCode.fromJSON("90210"))).toMatchObject([{ message: "Enter a group of fields, not text" }]);
  });

  test("loads whatever the basic check accepts, which also parses again to itself", () => {
    const typed = fc.string({ unit: fc.constantFrom(..."aZ09 -〒１\u2013\u00a0".split("")), maxLength: 14 });

    holds(
      fc.property(typed, fc.constantFrom("any", "AE"), (input, country) => {
        const result = PostalCode.tryCreate(input, { country });
        fc.pre(result.isOk());

        expect(PostalCode.fromJSON(throughJson(result.value))._unsafeUnwrap()).toEqual(result.value);
        expect(PostalCode.createOrThrow(result.value, { country })).toEqual(result.value);
      }),
    );
  });
});

describe("the JSON Schema of PostalCode", () => {
  const schemaOf = (side, country) =>
    PostalCode.with({ country })["~standard"].jsonSchema[side]({ target: "draft-07" });

  test("gives the stored fields with their lengths", () => {
    expect(schemaOf("output", "DE")).toEqual({
      type: "object",
      properties: {
        country: { type: ["string", "null"], minLength: 2, maxLength: 2 },
        value: { type: "string", maxLength: 12, examples: ["10115"] },
      },
      required: ["country", "value"],
      examples: [{ country: "DE", value: "10115" }],
    });
  });

  test.each([
    { side: "output", json: london.toJSON(), fits: true },
    { side: "output", json: nowhere.toJSON(), fits: true },
    { side: "output", json: "SW1A 1AA", fits: false },
    { side: "input", json: "  sw1a    1aa  ", fits: true },
    { side: "input", json: { value: "sw1a1aa" }, fits: true },
    { side: "input", json: { country: "GB" }, fits: false },
  ])("of the $side takes $json: $fits", ({ side, json, fits }) => {
    expect(new Ajv().validate(schemaOf(side, "any"), json)).toBe(fits);
  });

  test.each([undefined, "any", "AE", "NL"])("shows an example that passes, with the country %s", (country) => {
    expect(codesOf(PostalCode.tryCreate(schemaOf("output", country).examples[0], { country }))).toEqual([]);
  });
});
