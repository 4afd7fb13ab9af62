import { CardExpiry, Iban, Money, VatNumber } from "domain-primitives";
import { expect, test } from "vitest";
import { codesOf, placesOf } from "../../support/results.js";

test.each([
  ["UK980780684", {}, "GB980780684"],
  ["GBHA500", {}, "GBHA500"],
  ["IE3628739UA", {}, "IE3628739UA"],
  ["8+79739I", { country: "IE" }, "IE8+79739I"],
  ["VAT no DE136695976", {}, "DE136695976"],
  ["DE 136/695/976", {}, "DE136695976"],
])("reads the VAT number %s with %j", (input, options, value) => {
  expect(VatNumber.createOrThrow(input, options).value).toBe(value);
});

test.each([
  "ATU13585627",
  "BE0403019261",
  "CY10259033P",
  "DE136695976",
  "DK13585628",
  "ESB58378431",
  "FI20774740",
  "FR40303265045",
  "HR33392005961",
  "HU12892312",
  "LU15027442",
  "NO995525828",
  "PL8567346215",
  "PT501964843",
  "SI50223054",
])("%s with one more digit at either end has the wrong form", (number) => {
  const [prefix, rest] = [number.slice(0, 2), number.slice(2)];

  expect([number, `${prefix}1${rest}`, `${number}1`].map((typed) => codesOf(VatNumber.tryCreate(typed)))).toEqual([
    [],
    ["vat.invalid_format"],
    ["vat.invalid_format"],
  ]);
});

test("an Irish IBAN has four letters and then digits", () => {
  expect(Iban.createOrThrow("IE29 AIBK 9311 5212 3456 78").value).toBe("IE29AIBK93115212345678");
});

test.each([
  ["C$5", "CAD"],
  ["Rs 5", "INR"],
])("%s fits the currency %s", (input, currency) => {
  expect(Money.createOrThrow(input, { currency }).toJSON()).toEqual({ amount: "5.00", currency });
});

test("an unknown code is not dropped because the sign beside it is known", () => {
  expect(codesOf(Money.tryCreate("5 XYZ €"))).toEqual(["currency.unknown"]);
});

test("a stored amount with text before its digits is refused", () => {
  expect(placesOf(Money.fromJSON({ amount: "x5.00", currency: "EUR" }))).toEqual(["money.amount money.invalid"]);
});

test("a currency in lower case is read beside an amount in the user's locale", () => {
  expect(Money.createOrThrow({ amount: "5,50", currency: "eur" }, { locale: "de" }).amount).toBe("5.50");
});

test("a card expiry without a month asks for one", () => {
  expect(codesOf(CardExpiry.tryCreate({ year: "2031" }, { now: new Date("2030-01-01") }))).toEqual(["required"]);
});

test("a stored card expiry must have the stored form", () => {
  expect(codesOf(CardExpiry.fromJSON("soon"))).toEqual(["card_expiry.invalid"]);
});
