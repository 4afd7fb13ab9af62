import {
  CountryCode,
  Gtin,
  Instant,
  LanguageTag,
  Money,
  PersonName,
  PostalAddress,
  TimeOfDay,
  Uuid,
} from "domain-primitives";
import { expect, test } from "vitest";
import { codesOf, placesOf } from "../support/results.js";

const verdictOf = (result) => (result.isOk() ? String(result.value) : codesOf(result).join());

test.each([
  ["Korea South", undefined, "KR"],
  ["Venezuela, RB", undefined, "VE"],
  ["ＪＰ", undefined, "JP"],
  ["DE - Germany", undefined, "DE"],
  ["FR - Germany", undefined, "country.unknown"],
  ["Großbritannien", "de-AT", "GB"],
  ["Republique tcheque", "fr", "CZ"],
  ["Großbritannien", "fr", "country.unknown"],
])("the country %s in %s is %s", (input, locale, expected) => {
  expect(verdictOf(CountryCode.tryCreate(input, { locale }))).toBe(expected);
});

test.each([
  ["5 Euro", "5.00 EUR"],
  ["500円", "500 JPY"],
  ["Rs. 500", "money.currency_required"],
])("the amount %s is %s", (input, expected) => {
  expect(verdictOf(Money.tryCreate(input))).toBe(expected);
});

test.each([
  ["15 May 2031 10:00-11:00", undefined, "date.invalid_time"],
  ["15 May 2031 9am-11", undefined, "date.invalid_time"],
  ["15 May 2031 10:00:00-11:00", undefined, "2031-05-15T21:00:00.000Z"],
  ["15 May 2031 10:00 -11:00", undefined, "2031-05-15T21:00:00.000Z"],
  ["2031-05-15 10:00-11:00", undefined, "2031-05-15T21:00:00.000Z"],
  ["6 may 2031/17:05:09", "az", "2031-05-06T17:05:09.000Z"],
  ["2031/5/6 (17:05:09)", "eu", "2031-05-06T17:05:09.000Z"],
])("the instant %s in %s is %s", (input, locale, expected) => {
  expect(verdictOf(Instant.tryCreate(input, { locale, timeZone: "UTC" }))).toBe(expected);
});

test("a time with a dot may end in h where the locale reads the dot", () => {
  expect(verdictOf(TimeOfDay.tryCreate("9.30 h", { locale: "de" }))).toBe("09:30:00");
  expect(verdictOf(TimeOfDay.tryCreate("9.30 h"))).toBe("time.invalid_format");
});

test("a part is not lost for the spelling of its key", () => {
  const address = { address_line1: "Hauptstr. 1", address_line2: "Hof", city: "Dresden", zip_code: "01067" };

  expect(verdictOf(PersonName.tryCreate({ first: "Jo", lastname: "Doe" }))).toBe("Jo Doe");
  expect(verdictOf(PostalAddress.tryCreate({ ...address, country_code: "DE" }))).toBe(
    "Hauptstr. 1, Hof, 01067 Dresden, Germany",
  );
});

test("a street is not read without the house number beside it", () => {
  const input = { street: "Hauptstr.", houseNumber: "1", city: "Dresden", zip: "01067", country: "DE" };
  expect(placesOf(PostalAddress.tryCreate(input))).toEqual(["address.line1 required"]);
});

test.each([
  [Uuid, "017f22e2-79b0-7cc3-98c4-dc0c0c07398f"],
  [Gtin, "96385074"],
  [LanguageTag, "pt-BR"],
])("an identifier of no person is not hidden by masked", (Type, text) => {
  expect(Type.createOrThrow(text).masked).toBe(text);
});
