import { LanguageTag, Money } from "domain-primitives";
import { expect, test } from "vitest";
import { codesOf } from "../../support/results.js";

test.each([
  ["EN", "en", "en", undefined],
  [" pt_br\n", "pt-BR", "pt", "BR"],
  ["ZH-HANT-tw", "zh-Hant-TW", "zh", "TW"],
  ["sr-latn", "sr-Latn", "sr", undefined],
  ["es-419", "es-419", "es", "419"],
  ["gsw-CH", "gsw-CH", "gsw", "CH"],
  ["de-1996", "de-1996", "de", undefined],
  ["sl-IT-Rozaj-Biske", "sl-IT-rozaj-biske", "sl", "IT"],
  ["en-U-CA-gregory", "en-u-ca-gregory", "en", undefined],
  ["en-x-US", "en-x-us", "en", undefined],
  ["und", "und", "und", undefined],
  ["iw-IL", "he-IL", "he", "IL"],
  ["deu", "de", "de", undefined],
  ["ger-AT", "de-AT", "de", "AT"],
  ["en-UK", "en-GB", "en", "GB"],
  ["de-DD", "de-DE", "de", "DE"],
  ["tgl", "tl", "tl", undefined],
  ["cmn-Hans", "cmn-Hans", "cmn", undefined],
  ["tl", "tl", "tl", undefined],
  ["cnr", "cnr", "cnr", undefined],
])("reads %j as %s", (input, value, language, region) => {
  expect(LanguageTag.createOrThrow(input)).toMatchObject({ value, key: value, language, region });
  expect(LanguageTag.tryCreate(value).map(String)).toEqual({ value });
});

test.each([
  ["english", "language_tag.invalid"],
  ["e", "language_tag.invalid"],
  ["en-", "language_tag.invalid"],
  ["en--US", "language_tag.invalid"],
  ["en-USA", "language_tag.invalid"],
  ["en-US-GB", "language_tag.invalid"],
  ["zh-CHS", "language_tag.invalid"],
  ["de-1996-1996", "language_tag.invalid"],
  ["en-u", "language_tag.invalid"],
  ["x-private", "language_tag.invalid"],
  ["en-US,en;q=0.9", "language_tag.invalid"],
  ["\u212ao", "language_tag.invalid"],
  ["zz-ZZ", "language_tag.unknown_language"],
  ["jp", "language_tag.unknown_language"],
  ["xyz", "language_tag.unknown_language"],
  ["en-Abcd", "language_tag.unknown_script"],
  ["en-EN", "language_tag.unknown_region"],
  ["en-ZZ", "language_tag.unknown_region"],
  ["es-999", "language_tag.unknown_region"],
  ["en-840", "language_tag.unknown_region"],
  ["ru-SU", "language_tag.unknown_region"],
  [`en-x${"-abc".repeat(25)}`, "too_long"],
  [7, "wrong_type"],
  ["", "required"],
])("refuses %j as %s", (input, code) => {
  expect(codesOf(LanguageTag.tryCreate(input))).toEqual([code]);
});

test("loads a tag by its form alone, with no renaming", () => {
  expect(LanguageTag.fromJSON("zz-Abcd-DD").map(String)).toEqual({ value: "zz-Abcd-DD" });
  expect(codesOf(LanguageTag.fromJSON("english"))).toEqual(["language_tag.invalid"]);
});

test("serves as the option locale", () => {
  const locale = LanguageTag.createOrThrow("de_DE");

  expect(Money.createOrThrow("1.234,5 EUR", { locale }).amount).toBe("1234.50");
});
