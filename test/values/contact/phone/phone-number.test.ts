import { Ajv } from "ajv";
import { CountryCode, object, PhoneNumber, sibling } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../../support/property.js";
import { codesOf, issuesOf, placesOf, throughJson } from "../../../support/results.js";
import { countCalls } from "../../network/support.js";

const WASHINGTON = "+12025550142";
const LONDON = "+442079460123";

const read = (input, options) => PhoneNumber.tryCreate(input, options).match(String, ({ issues }) => issues[0].code);
const load = (json) => PhoneNumber.fromJSON(json)._unsafeUnwrap();

describe("spelling", () => {
  test.each([
    { why: "brackets and hyphens", input: "(202) 555-0142" },
    { why: "dots", input: "202.555.0142" },
    { why: "a slash and square brackets", input: "[202] 555/0142" },
    { why: "a bracket lost in a paste", input: "202) 555-0142" },
    { why: "a plus in brackets", input: "(+1) 202 555 0142" },
    { why: "a space after the plus", input: "+ 1 202 555 0142" },
    { why: "a tel: link", input: "tel:+1-202-555-0142" },
    { why: "a label that looks like one", input: "Tel: 202 555 0142" },
    { why: "Unicode dashes and spaces", input: "202\u2011555\u00a00142" },
    { why: "full-width characters", input: "＋１（２０２）５５５ー０１４２" },
    { why: "Arabic-Indic digits", input: "+١٢٠٢٥٥٥٠١٤٢" },
    { why: "Devanagari digits", input: "२०२ ५५५ ०१४२" },
    { why: "Thai digits", input: "๒๐๒๕๕๕๐๑๔๒" },
    { why: "the second of several sets of digits in a row", input: "𝟚𝟘𝟚𝟝𝟝𝟝𝟘𝟙𝟜𝟚" },
    { why: "direction marks around it", input: "\u202a+1 202 555 0142\u202c\n" },
    { why: "layout marks inside it", input: "+1\u200e 202\u200b555\u00ad0142" },
  ])("reads $why", ({ input }) => {
    expect(read(input, { defaultCountry: "US" })).toBe(WASHINGTON);
  });

  test.each([
    ...["x12", " x 12", " X12", " ext 12", " Ext. 12", ", ext: 12", " extn-12", " extension 12", ";ext=12", " #12"],
    ...[
      " (ext. 12)",
      " x12#",
      " ext #12",
      " ex. 12.",
      " ｘ１２",
      " extensión 12",
      " extensio\u0301n 12",
      " anexo 12",
      " int. 12",
      " доб. 12",
    ],
  ])("reads the extension in %j", (suffix) => {
    expect(read(`+1 202 555 0142${suffix}`)).toBe(`${WASHINGTON};ext=12`);
  });

  test.each([
    ["+1 (202) 555-01.09", 0],
    ["[202] 555/0109", 1],
  ])("searches %s for an extension %d times", (input, calls) => {
    expect(countCalls(() => read(input, { defaultCountry: "US" }), String.prototype, "search")).toBe(calls);
  });

  test("keeps an extension's zeros, and up to 20 digits", () => {
    expect(read(`${WASHINGTON} x${"0".repeat(20)}`)).toBe(`${WASHINGTON};ext=${"0".repeat(20)}`);
  });

  test.each([
    { why: "a blank", input: " ", code: "required" },
    { why: "a JavaScript number", input: 2025550142, code: "wrong_type" },
    { why: "text past the limit", input: "1".repeat(1025), code: "too_long" },
    { why: "digits up to the limit", input: "1".repeat(1024), code: "phone.too_long" },
    { why: "a word before it", input: "call +1 202 555 0142", code: "phone.letters" },
    { why: "a name after it", input: "+1 202 555 0142 (Sam)", code: "phone.letters" },
    { why: "a name that starts like a marker", input: "+1 202 555 0142 Xavier", code: "phone.letters" },
    { why: "a vanity number", input: "1-800-FLOWERS", code: "phone.letters" },
    { why: "a word before the marker", input: "+1 202 555 0142 or x12", code: "phone.letters" },
    { why: "an extension alone", input: "x12", code: "phone.letters" },
    { why: "tel: after the start", input: "+1 tel:202 555 0142", code: "phone.letters" },
    { why: "digits after a comma", input: "+1 202 555 0142, 12", code: "phone.multiple" },
    { why: "an unfilled input mask", input: "(202) 555-01__", code: "phone.invalid_character" },
    { why: "a raised digit", input: "²02 555 0142", code: "phone.invalid_character" },
    { why: "a colon", input: "202:555:0142", code: "phone.invalid_character" },
    { why: "a line break", input: "202 555\n0142", code: "phone.invalid_character" },
    { why: "a direction override", input: "202 \u202e555 0142", code: "phone.invalid_character" },
    { why: "two pluses", input: "++1 202 555 0142", code: "phone.misplaced_plus" },
    { why: "a plus at the end", input: "1 202 555 0142+", code: "phone.misplaced_plus" },
    { why: "a marker with no digits", input: "202 555 0142 ext.", code: "phone.invalid_extension" },
    { why: "two extensions", input: "202 555 0142 x1 x2", code: "phone.invalid_extension" },
    { why: "a letter in the extension", input: "202 555 0142 x A1", code: "phone.invalid_extension" },
    { why: "an extension of 21 digits", input: `202 555 0142 x${"1".repeat(21)}`, code: "phone.invalid_extension" },
    { why: "an extension with no marker", input: "202 555 0142 12", code: "phone.too_long" },
    { why: "punctuation alone", input: "( ) -", code: "phone.too_short" },
  ])("refuses $why", ({ input, code }) => {
    expect(read(input, { defaultCountry: "US" })).toBe(code);
  });
});

describe("numbering plans", () => {
  test.each([
    { why: "a trunk prefix", input: "020 7946 0123", home: "GB", value: LONDON },
    { why: "a trunk prefix after the calling code", input: "+44 (0)20 7946 0123", value: LONDON },
    { why: "an exit prefix", input: "011 44 20 7946 0123", home: "US", value: LONDON },
    { why: "the calling code with no plus", input: "442079460123", home: "GB", value: LONDON },
    { why: "a foreign number", input: "+44 20 7946 0123", home: "FR", value: LONDON },
    { why: "Italy's zero, which stays", input: "02 1234 5678", home: "IT", value: "+390212345678" },
    { why: "a Russian 800 number", input: "8 800 123-45-67", home: "RU", value: "+78001234567" },
    { why: "a Russian area code with an 8", input: "812 123-45-67", home: "RU", value: "+78121234567" },
    { why: "a later group that ends in 8", input: "812 128-45-67", home: "RU", value: "+78121284567" },
    { why: "an 8 typed apart where it is no prefix", input: "8 00 12 345", home: "NO", value: "+4780012345" },
    { why: "an Argentine mobile", input: "011 15-2345-6789", home: "AR", value: "+5491123456789" },
    { why: "a Brazilian carrier's code", input: "0 15 11 96123-4567", home: "BR", value: "+5511961234567" },
    {
      why: "a Japanese number that starts like a carrier's code",
      input: "+81 0037 6800 0065 414",
      value: "+81003768000065414",
    },
    { why: "a Belarusian 810 number", input: "+375 810 123 4567", value: "+3758101234567" },
    { why: "a local number, with one area code to choose", input: "555-0142", home: "VI", value: "+13405550142" },
    { why: "the same with an extension", input: "555-0142 ext 1", home: "VI", value: "+13405550142;ext=1" },
    { why: "a local number after its calling code", input: "+672 22 123", value: "+672322123" },
    { why: "a global service", input: "+800 1234 5678", value: "+80012345678" },
    { why: "19 digits", input: "+62 001803 1234 5678 901", value: "+6200180312345678901" },
  ])("reads $why", ({ input, home, value }) => {
    expect(read(input, { defaultCountry: home, strict: true })).toBe(value);
    expect(read(value, { defaultCountry: home, strict: true })).toBe(value);
  });

  test.each([
    { why: "too few digits", input: "+44 20 79", code: "too_short", country: "GB" },
    {
      why: "too few for London, if not for Britain",
      input: "020 7946 012",
      home: "GB",
      code: "too_short",
      country: "GB",
    },
    { why: "too few after a trunk prefix", input: "01 99 00 12 3", home: "FR", code: "too_short", country: "FR" },
    { why: "too few, in a shared code", input: "416 555 01", home: "CA", code: "too_short", country: "CA" },
    { why: "too few, in North America", input: "+1 416 555 01", home: "GB", code: "too_short", country: null },
    { why: "too few for a global service", input: "+800 1234", code: "too_short", country: null },
    { why: "too few, in an area of one country", input: "+1 876 523", code: "too_short", country: "JM" },
    { why: "a calling code alone", input: "+44", code: "too_short", country: null },
    { why: "a plus alone", input: "+", home: "GB", code: "too_short", country: null },
    { why: "a half-typed number, as if local", input: "340 5550", home: "VI", code: "too_short", country: "VI" },
    { why: "the same from another area", input: "(202) 555-0", home: "VI", code: "too_short", country: "VI" },
    { why: "the same with no punctuation", input: "3405550", home: "VI", code: "too_short", country: "VI" },
    { why: "a local number in no range", input: "999-0142", home: "VI", code: "too_short", country: "VI" },
    { why: "half of a number in Los Angeles", input: "(310) 555-1", home: "US", code: "too_short", country: null },
    { why: "too many digits", input: "+33 1 99 00 12 345", code: "too_long", country: "FR" },
    { why: "Mexico's retired mobile prefix", input: "+52 1 55 5555 0142", code: "too_long", country: "MX" },
    { why: "a length between two possible ones", input: "+41 860 123 4567", code: "wrong_length", country: "CH" },
    { why: "such a length, in no range", input: "+44 4123 4567", code: "wrong_length", country: "GB" },
    { why: "too many digits, in no range", input: "+44 4123 456 7890", code: "too_long", country: "GB" },
    { why: "an impossible area code", input: "123 456 7890", home: "US", code: "invalid_start", country: "US" },
    { why: "a doubled trunk prefix", input: "+44 00 20 7946 0123", code: "too_long", country: null },
    {
      why: "a carrier's code before no known number",
      input: "0 15 10 96123-4567",
      home: "BR",
      code: "invalid_start",
      country: "BR",
    },
    {
      why: "too few after a trunk prefix of two digits",
      input: "06 80 123 45",
      home: "HU",
      code: "too_short",
      country: "HU",
    },
    {
      why: "too few for an island, if not for Britain",
      input: "07924 12345",
      home: "IM",
      code: "too_short",
      country: "IM",
    },
    { why: "a trunk 8 that makes up for a digit", input: "8912345678", home: "RU", code: "too_short", country: "RU" },
    {
      why: "the same, where it gives a real number",
      input: "8 (343) 123-45-6",
      home: "RU",
      code: "too_short",
      country: "RU",
    },
  ])("refuses $why", ({ input, home, code, country }) => {
    for (const strict of [false, true]) {
      const issues = issuesOf(PhoneNumber.tryCreate(input, { defaultCountry: home, strict }));
      expect(issues).toMatchObject([{ code: `phone.${code}`, params: { country } }]);
    }
  });

  test.each(["+999 123 456 789", "+0491570156", "+0044 20 7946 0123"])("knows no calling code in %s", (input) => {
    const [{ code, params }] = issuesOf(PhoneNumber.tryCreate(input, { defaultCountry: "AU" }));

    expect([code, params]).toEqual(["phone.unknown_calling_code", {}]);
  });

  test("asks for an assigned range only with strict", () => {
    expect(read("+1-555-123-4567")).toBe("+15551234567");
    expect(read("+1-555-123-4567", { strict: true })).toBe("phone.unassigned");
  });
});

describe("defaultCountry", () => {
  test.each(["GB", "gb", "UK", "uk", " Gb ", "GBR", "United Kingdom"])("reads %j as Britain", (defaultCountry) => {
    expect(read("020 7946 0123", { defaultCountry })).toBe(LONDON);
  });

  test.each([undefined, null, "", " ", "AQ", "BV", "GS", "HM", "pn", "TF", "UM"])(
    "takes only international numbers with %j",
    (defaultCountry) => {
      expect(read(LONDON, { defaultCountry })).toBe(LONDON);
      expect(read("020 7946 0123", { defaultCountry })).toBe("phone.country_required");
    },
  );

  test.each(["ZZ", "Atlantis", "Korea", "N/A", "001", "ß", "__proto__", 44, {}, ["GB"]])(
    "has an issue for %j",
    (defaultCountry) => {
      expect(read(LONDON, { defaultCountry })).toBe("phone.unknown_country");
      expect(read("", { defaultCountry })).toBe("required");
    },
  );
});

test("defaultCountry may be named in the locale", () => {
  expect(read("030 231254", { defaultCountry: "Deutschland", locale: "de" })).toBe("+4930231254");
  expect(read("030 231254", { defaultCountry: "Deutschland" })).toBe("phone.unknown_country");
});

describe("defaultCountry from a sibling", () => {
  const Contact = object({ country: CountryCode, phone: PhoneNumber.with({ defaultCountry: sibling("country") }) });

  test("reads each record by its own country", () => {
    expect(Contact.createOrThrow({ country: "uk", phone: "020 7946 0123" }).phone.value).toBe(LONDON);
    expect(Contact.createOrThrow({ country: "US", phone: "202 555 0142" }).phone.value).toBe(WASHINGTON);
  });

  test("leaves a missing country to its own field, but still reports what else is wrong", () => {
    expect(placesOf(Contact.tryCreate({ phone: "020 7946 0123" }))).toEqual(["country required"]);
    expect(placesOf(Contact.tryCreate({ phone: "+44 20" }))).toEqual(["country required", "phone phone.too_short"]);
  });
});

describe("allowedCountries", () => {
  test.each([
    { why: "a listed country", input: LONDON, allowed: ["US", "GB"], ok: true },
    { why: "any case, and UK", input: LONDON, allowed: ["uk"], ok: true },
    { why: "another country", input: LONDON, allowed: ["US", "CA"], ok: false },
    { why: "Canada is not US", input: "+1 416 555 0142", allowed: ["US"], ok: false },
    { why: "Puerto Rico is not US", input: "+1 787 234 5678", allowed: ["US"], ok: false },
    { why: "Washington is not CA", input: WASHINGTON, allowed: ["CA"], ok: false },
    { why: "a range that countries share", input: "+1 800 234 5678", allowed: ["CA"], ok: true },
    { why: "no country, but the calling code", input: "+1 555 123 4567", allowed: ["CA"], ok: true },
    { why: "no country, and another calling code", input: "+1 555 123 4567", allowed: ["GB"], ok: false },
    { why: "a global service", input: "+800 1234 5678", allowed: ["US"], ok: false },
    { why: "a country with no plan", input: LONDON, allowed: ["AQ"], ok: false },
  ])("$why", ({ input, allowed, ok }) => {
    const result = PhoneNumber.tryCreate(input, { allowedCountries: allowed });

    expect(codesOf(result)).toEqual(ok ? [] : ["phone.country_not_allowed"]);
  });

  test.each([
    { allowedCountries: "US", error: TypeError },
    { allowedCountries: [], error: RangeError },
    { allowedCountries: ["US", "ZZ"], error: RangeError },
  ])("throws on $allowedCountries", ({ allowedCountries, error }) => {
    expect(() => PhoneNumber.with({ allowedCountries })).toThrow(
      new error('allowedCountries must list one or more ISO 3166-1 codes, as in ["US", "CA"]'),
    );
  });
});

test.each([
  ["call me", {}, "Enter the number alone, without letters or words"],
  ["*123", {}, "Use only the digits 0 to 9, spaces, hyphens, dots, slashes and brackets"],
  ["1+2", {}, "Use one + only, at the start of the number"],
  ["+1 202 555 0142 x", {}, "Write the extension after the number, as in ext. 12"],
  ["202 555 0142", {}, "Start the number with + and its country code"],
  ["202 555 0142", { defaultCountry: "ZZ" }, "Choose a valid country for this number"],
  ["+999 123", {}, "Check the country code at the start of the number"],
  ["+33 1 99", {}, "Add the missing digits, as the number is too short for its country (France)"],
  ["+800 12", {}, "Add the missing digits, as the number is too short"],
  ["+33 1 99 00 12 345", {}, "Remove the extra digits, as the number is too long for its country (France)"],
  [
    "+41 860 123 4567",
    {},
    "Check for a missing or extra digit, as the number has the wrong length for its country (Switzerland)",
  ],
  ["+34 112 345 678", {}, "Check the first digits, as they are not possible for its country (Spain)"],
  ["+1 555 123 4567", { strict: true }, "Check the digits, as no such number is assigned"],
  [
    LONDON,
    { allowedCountries: ["FR", "DE", "IT", "ES", "PT"] },
    "Enter a number from an accepted country (France, Germany, Italy, Spain, Portugal), as this one belongs to another (United Kingdom)",
  ],
  [
    LONDON,
    { allowedCountries: ["FR", "DE", "IT", "ES", "PT", "NL"] },
    "Enter a number from an accepted country, as this one belongs to another (United Kingdom)",
  ],
  [
    "+44 7911 123456",
    { allowedCountries: ["GB"] },
    "Enter a number from an accepted country (United Kingdom), as this one belongs to another (Guernsey)",
  ],
  ["+800 1234 5678", { allowedCountries: ["GB"] }, "Enter a number from an accepted country (United Kingdom)"],
  ["+49 30 231254/55", {}, "Enter one number only, without a second number or ending"],
  [
    "491712345678",
    { defaultCountry: "DE" },
    "Start the number with + if its first digits are the country code, or else add + and that code",
  ],
  [
    "1 234 5678",
    { defaultCountry: "HU", requireTrunkPrefix: true },
    "Enter the whole number, starting with 06 and any area code",
  ],
  ["4.9E+11", {}, "Enter every digit, as a spreadsheet has rewritten this number with an exponent (E+)"],
])("tells what to change in %s with %j", (input, options, message) => {
  expect(issuesOf(PhoneNumber.tryCreate(input, options))).toMatchObject([{ field: "phone", path: [], message }]);
});

describe("a value", () => {
  test("gives its parts and its formats", () => {
    const phone = PhoneNumber.createOrThrow("+44 7400 123456 x7");

    expect(phone).toMatchObject({ e164: "+447400123456", extension: "7", country: "GB", type: "MOBILE" });
    expect(phone.format()).toBe("+44 7400 123456 ext. 7");
    expect(phone.format("national")).toBe("07400 123456 ext. 7");
    expect(phone.format("uri")).toBe("tel:+447400123456;ext=7");
    expect(() => phone.format("E.164")).toThrow(
      new RangeError('style must be one of ["international","national","uri"]'),
    );
  });

  test.each([
    ["+12025550142;ext=99", "+1•••42"],
    [LONDON, "+44•••23"],
    ["+80012345678", "+800•••78"],
    ["+6834002", "+683•••"],
    ["+38812345678", "+•••78"],
  ])("%s is masked as %s", (json, masked) => {
    expect(load(json).masked).toBe(masked);
  });

  test("is frozen, and holds one string", () => {
    const phone = PhoneNumber.createOrThrow("+1 202 555 0142");

    expect(Object.isFrozen(phone)).toBe(true);
    expect({ ...phone }).toEqual({ value: WASHINGTON });
    expect(phone).toMatchObject({ key: WASHINGTON, e164: WASHINGTON, extension: undefined });
  });

  test("equals another spelling, but not another extension", () => {
    const phone = PhoneNumber.createOrThrow("+1 202 555 0142 x1");

    expect(phone.equals(PhoneNumber.createOrThrow("tel:+12025550142;ext=1"))).toBe(true);
    expect(phone.equals(PhoneNumber.createOrThrow("+1 202 555 0142"))).toBe(false);
  });

  test("is checked against new options", () => {
    expect(read(PhoneNumber.createOrThrow(LONDON), { allowedCountries: ["US"] })).toBe("phone.country_not_allowed");
  });
});

describe("fromJSON", () => {
  test.each([
    { why: "a retired calling code", json: "+38812345678", country: undefined, shown: "+38812345678" },
    { why: "a retired range", json: "+5215555550142", country: "MX", shown: "+52 15555550142" },
    {
      why: "a digit that today's plan would drop",
      json: "+4402079460123",
      country: undefined,
      shown: "+4402079460123",
    },
    { why: "the fewest digits", json: "+99912", country: undefined, shown: "+99912" },
    { why: "the most digits", json: "+1" + "2".repeat(19), country: undefined, shown: "+1" + "2".repeat(19) },
  ])("loads $why", ({ json, country, shown }) => {
    expect(load(json)).toMatchObject({ value: json, country, type: undefined });
    expect(load(json).format()).toBe(shown);
  });

  test.each(
    ["+1 202 555 0142", "12025550142", "tel:+12025550142", "+02025550142", "+1234", "+1" + "2".repeat(20)].concat(
      [";ext=", "x1", `;ext=${"1".repeat(21)}`].map((suffix) => WASHINGTON + suffix),
    ),
  )("refuses %s", (json) => {
    expect(issuesOf(PhoneNumber.fromJSON(json))).toMatchObject([
      { code: "phone.not_e164", message: "Store the number as + and its digits, with any extension after ;ext=" },
    ]);
  });

  test("refuses what is not text", () => {
    expect(codesOf(PhoneNumber.fromJSON(12025550142))).toEqual(["wrong_type"]);
  });

  test("gives a value whose members keep every digit, whatever the plans say", () => {
    holds(
      fc.property(fc.stringMatching(/^\+[1-9]\d{4,19}$/), (json) => {
        const phone = load(json);

        expect(phone.format().replace(/[^+\d]/g, "")).toBe(json);
        expect(() => [phone.format("national"), phone.country, phone.type]).not.toThrow();
      }),
      2000,
    );
  });
});

test("any text is refused with one issue, or read to a value that reads back", () => {
  const pieces = fc.constantFrom(..."0123456789+ ()-.,;#x\ud800\u200e", "+1202555", "+49 30 ", "ext", "tel:", "00");
  const texts = fc.oneof(fc.string({ unit: pieces, maxLength: 12, size: "max" }), fc.string({ unit: "binary" }));
  holds(
    fc.property(texts, fc.constantFrom(undefined, "US", "DE", "VI"), (input, defaultCountry) => {
      const result = PhoneNumber.tryCreate(input, { defaultCountry });

      if (result.isErr()) expect(result.error.issues).toHaveLength(1);
      else expect(PhoneNumber.createOrThrow(throughJson(result.value))).toEqual(result.value);
    }),
    2000,
  );
});

test("the JSON Schema takes any spelling in, and gives the stored form out", () => {
  const { input, output } = PhoneNumber["~standard"].jsonSchema;
  const [typed, stored] = [input, output].map((side) => side({ target: "draft-07" }));
  const longest = `+${"9".repeat(20)};ext=${"9".repeat(20)}`;
  const ajv = new Ajv();

  expect(typed).toEqual({ type: "string", minLength: 1, maxLength: 1024, examples: [WASHINGTON] });
  expect(stored).toMatchObject({ type: "string", maxLength: longest.length });
  expect(ajv.validate(stored, load(longest).toJSON())).toBe(true);
  expect(ajv.validate(stored, "+1 202 555 0142")).toBe(false);
});

test.each([
  [["CA", "US"], [WASHINGTON]],
  [["GB"], undefined],
])("with the countries %j, the JSON Schema has the examples %j", (allowedCountries, examples) => {
  const { input } = PhoneNumber.with({ allowedCountries })["~standard"].jsonSchema;

  expect(input({ target: "draft-07" }).examples).toEqual(examples);
});
