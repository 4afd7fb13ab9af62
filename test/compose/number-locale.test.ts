import { number } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../support/property.js";
import { codesOf, issuesOf } from "../support/results.js";

const LOCALES =
  `en en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX it pt pt-PT nl sv nb fi da pl cs hu ro hr ru uk tr el
  he ar ar-EG ar-MA fa ur hi bn mr ne my th th-u-nu-thai vi id ja ko zh`.split(/\s+/);

describe("with a locale", () => {
  test.each([
    ["de", "1.355,90", 1355.9],
    ["de", "12.500", 12500],
    ["de", "-1.000.000", -1000000],
    ["de", ",5", 0.5],
    ["de", "1 234,5", 1234.5],
    ["de", "1,5E+03", 1500],
    ["de-AT", "12.500", 12500],
    ["de-CH", "1'000.5", 1000.5],
    ["de-CH", "1’000.5", 1000.5],
    ["es", "1.000", 1000],
    ["fr", "1 234,56", 1234.56],
    ["fr", "1\u00a0234,56", 1234.56],
    ["sv", "\u22121\u00a0234,5", -1234.5],
    ["en", "1,234,567.5", 1234567.5],
    ["en-IN", "12,34,567.5", 1234567.5],
    ["en-IN", "1,234,567.5", 1234567.5],
    ["ar-EG", "١٬٢٣٤٫٥", 1234.5],
    ["ar-EG", "1,234.5", 1234.5],
    ["ja", "１，２３４．５", 1234.5],
  ])("%s reads %s as its own", (locale, input, value) => {
    expect(number().createOrThrow(input, { locale })).toBe(value);
  });

  test.each([
    ["de", "12.5", 12.5],
    ["de", "0.500", 0.5],
    ["de", "1234.567", 1234.567],
    ["de", "1.2345", 1.2345],
    ["de", "1.500e3", 1500],
    ["de", 12.125, 12.125],
    ["fr", "12.500", 12.5],
  ])("%s reads the plain %s, to which it gives no other meaning", (locale, input, value) => {
    expect(number().createOrThrow(input, { locale })).toBe(value);
  });

  test.each([
    ["en", "12,50", "number.separator"],
    ["en", "0,500", "number.separator"],
    ["en", "1234,567", "number.separator"],
    ["en", "12,34,567", "number.separator"],
    ["en", "1.234,56", "number.separator"],
    ["en", "1,234 567", "number.separator"],
    ["en", "1,234,", "number.separator"],
    ["de", "1.23.456", "number.separator"],
    ["de", "1,234.56", "number.separator"],
    ["de", "1,234,567", "number.separator"],
    ["de", "1 2", "number.separator"],
    ["es", "1'500", "number.separator"],
    ["en", "1,234e3", "number.invalid"],
    ["de", ",", "number.invalid"],
    ["de", "-", "number.invalid"],
    ["de", "--1", "number.invalid"],
    ["de", "12 %", "number.invalid"],
    ["de", "9.007.199.254.740.993", "number.inexact"],
  ])("%s refuses %s", (locale, input, code) => {
    expect(codesOf(number().tryCreate(input, { locale }))).toEqual([code]);
  });

  test("a wrong grouping shows the right one", () => {
    expect(issuesOf(number().tryCreate("1,234.5", { locale: "de" }))).toMatchObject([
      { message: "Check the separators, and write the number as in 1.234.567,5", params: { example: "1.234.567,5" } },
    ]);
  });

  test.each(LOCALES)("%s reads back what Intl writes", (locale) => {
    const writers = [true, false].map(
      (useGrouping) => new Intl.NumberFormat(locale, { maximumFractionDigits: 6, useGrouping }),
    );
    holds(
      fc.property(fc.integer({ min: -1e12, max: 1e12 }), fc.nat(6), (digits, decimals) => {
        const value = Number(`${digits}e-${decimals}`);
        for (const writer of writers) expect(number().createOrThrow(writer.format(value), { locale })).toBe(value);
      }),
      60,
    );
  });
});

describe("with no locale", () => {
  test.each([
    ["12.500", 12.5],
    ["١٢٫٥", 12.5],
    ["१२.५", 12.5],
    ["\u200e\u221212", -12],
  ])("reads %s", (input, value) => {
    expect(number().createOrThrow(input)).toBe(value);
  });

  test.each(["1,500", "1 500", "1’500", "1.234,5", "١٬٥٠٠"])("does not guess at %s", (input) => {
    expect(issuesOf(number().tryCreate(input))).toMatchObject([{ code: "number.separator", params: {} }]);
  });
});
