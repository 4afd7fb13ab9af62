import fc from "fast-check";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { holds } from "../../../support/property.js";
import { codesOf } from "../../../support/results.js";
import { regions, samplesOf } from "./samples.js";

const CORE = "libphonenumber-js/core";
const METADATA = "libphonenumber-js/max/metadata";

/** A fresh `PhoneNumber` over a changed library, with a count of the numbers that the library had to parse. */
async function load({ version = 4, missingMethod = "" } = {}) {
  const core = await vi.importActual(CORE);
  const { default: metadata } = await vi.importActual(METADATA);
  const library = { parses: 0 };
  class Metadata extends core.Metadata {
    selectNumberingPlan(country) {
      super.selectNumberingPlan(country);
      if (missingMethod) this.numberingPlan[missingMethod] = undefined;
    }
  }
  const parsePhoneNumberWithError = (...args) => {
    library.parses++;
    return core.parsePhoneNumberWithError(...args);
  };
  vi.resetModules();
  vi.doMock(CORE, () => ({ ...core, Metadata, parsePhoneNumberWithError }));
  vi.doMock(METADATA, () => ({ default: { ...metadata, version } }));
  const { PhoneNumber } = await import("domain-primitives");
  return { PhoneNumber, library };
}

afterEach(() => {
  vi.doUnmock(CORE);
  vi.doUnmock(METADATA);
});

test.each([
  { why: "an international number", input: "+44 20 7946 0123" },
  { why: "a global service", input: "+800 1234 5678" },
  { why: "a trunk prefix", input: "020 7946 0123", defaultCountry: "GB" },
  { why: "a trunk prefix that is also the calling code", input: "1-202-555-0142", defaultCountry: "US" },
  { why: "a number that starts like its trunk prefix", input: "800 123-45-67", defaultCountry: "RU" },
  { why: "a country that shares its calling code", input: "(416) 555-0142", defaultCountry: "CA" },
  { why: "an exit prefix", input: "011 44 20 7946 0123", defaultCountry: "US" },
  { why: "a calling code with no plus", input: "44 20 7946 0123", defaultCountry: "GB" },
  { why: "a number that is too short", input: "020 794", defaultCountry: "GB" },
  { why: "a number that is too long", input: "020 7946 01234", defaultCountry: "GB" },
  { why: "an unassigned number", input: "+1 555 123 4567" },
  { why: "a calling code alone", input: "+353" },
  { why: "a calling code of one digit, and one more", input: "+12" },
  { why: "the fewest digits that the library reads", input: "+44 20" },
  { why: "the most digits that the library reads", input: `+44 ${"2".repeat(17)}` },
  { why: "too many digits after a trunk prefix", input: "+1 1 649 966 2575 25" },
])("needs no parse by the library for $why", async ({ input, defaultCountry }) => {
  const { PhoneNumber, library } = await load();

  PhoneNumber.tryCreate(input, { defaultCountry, strict: true });

  expect(library.parses).toBe(0);
});

test.each([
  { why: "its metadata has a new format", version: 5 },
  { why: "a plan does not give its ranges", missingMethod: "type" },
  { why: "a plan does not give its general pattern", missingMethod: "nationalNumberPattern" },
  { why: "a plan does not give its trunk prefixes", missingMethod: "nationalPrefixForParsing" },
  { why: "a plan does not give its calling code", missingMethod: "callingCode" },
])("leaves numbers to the library when $why", async (change) => {
  const { PhoneNumber, library } = await load(change);
  const british = PhoneNumber.with({ defaultCountry: "GB", strict: true });

  expect(british.createOrThrow("020 7946 0123").value).toBe("+442079460123");
  expect(library.parses).toBeGreaterThan(0);
  expect(codesOf(british.tryCreate("020 794"))).toEqual(["phone.too_short"]);
  expect(codesOf(british.tryCreate("+1 555 123 4567"))).toEqual(["phone.unassigned"]);
});

describe("the fast path gives the values and the issues of the full path", () => {
  const outcomeOf = ({ PhoneNumber }, input, options) =>
    PhoneNumber.tryCreate(input, options).match(String, ({ issues }) => JSON.stringify(issues));
  let fast, full;
  beforeAll(async () => {
    fast = await load();
    full = await load({ version: 5 });
  });

  test.each([
    { why: "a trunk prefix on too few digits for an island", input: "08481746", defaultCountry: "IM" },
    { why: "a prefix that only the main country drops", input: "1831 471 20856", defaultCountry: "CX" },
    { why: "digits that fit with their trunk prefix and without", input: "814 9324839", defaultCountry: "BY" },
    { why: "an assigned number that may have lost its plus", input: "49 171 2345678", defaultCountry: "DE" },
    { why: "a second ending that makes another assigned number", input: "030 2312545/46", defaultCountry: "DE" },
    { why: "two numbers whose digits make a third", input: "030 2312 030 2313", defaultCountry: "DE" },
    { why: "an extension", input: "020 7946 0123 ext. 12", defaultCountry: "GB" },
    { why: "a Kazakh number, whose calling code is Russia's too", input: "8 701 123 4567", defaultCountry: "RU" },
    { why: "a calling code and one digit", input: "+442" },
    { why: "a zero before a calling code", input: "+044" },
    { why: "a calling code that no plan has", input: "+999" },
    { why: "one digit more than the library reads", input: `+44 ${"2".repeat(18)}` },
  ])("for $why", ({ input, defaultCountry }) => {
    expect(outcomeOf(fast, input, { defaultCountry, strict: true })).toBe(
      outcomeOf(full, input, { defaultCountry, strict: true }),
    );
  });

  test.each(regions)("in %s", (region) => {
    holds(
      fc.property(samplesOf(region), ({ input, options }) => {
        expect(outcomeOf(fast, input, options)).toBe(outcomeOf(full, input, options));
      }),
      50,
    );
  });

  test("however the digits are grouped", () => {
    // In these countries lengths vary, so a number with a second ending can pass for a longer one.
    const region = fc.oneof(fc.constantFrom("DE", "AT", "FI", "IT"), fc.constantFrom(...regions));
    const sign = fc.constantFrom(" ", "-", ".", "/", " -", "..", " (", ") ", " x");
    const gaps = fc.array(fc.tuple(fc.nat(8), sign), { maxLength: 3 });
    const grouped = (text, [fromEnd, sign]) => text.replace(new RegExp(`(?=.{${fromEnd}}$)`), sign);

    holds(
      fc.property(region.chain(samplesOf), gaps, fc.boolean(), (sample, gaps, requireTrunkPrefix) => {
        const input = gaps.reduce(grouped, sample.input);
        const options = { ...sample.options, requireTrunkPrefix };

        expect(outcomeOf(fast, input, options)).toBe(outcomeOf(full, input, options));
      }),
      3000,
    );
  });
});
