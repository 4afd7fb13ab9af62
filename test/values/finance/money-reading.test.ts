import {
  applyPatch,
  CurrencyCode,
  Money,
  object,
  optional,
  redact,
  refine,
  sibling,
  text,
  withLocale,
} from "domain-primitives";
import { greaterThan } from "domain-primitives/rules";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf, placesOf, throughJson } from "../../support/results.js";

const read = (input, options?) => Money.createOrThrow(input, options).toString();
const inEuros = { currency: "EUR" };

describe("text", () => {
  test.each([
    ["12.5 eur", "12.50 EUR"],
    ["EUR12", "12.00 EUR"],
    ["€.5", "0.50 EUR"],
    ["+007 €", "7.00 EUR"],
    ["USD 1,234.56", "1234.56 USD"],
    ["1,234,567 USD", "1234567.00 USD"],
    ["₹12,34,567.50", "1234567.50 INR"],
    ["CHF 1’234.50", "1234.50 CHF"],
    ["12 500 EUR", "12500.00 EUR"],
    ["us$5", "5.00 USD"],
    ["R$ 5", "5.00 BRL"],
    ["5 zł", "5.00 PLN"],
    ["$5 CAD", "5.00 CAD"],
    ["USD $5", "5.00 USD"],
    ["５０ＥＵＲ", "50.00 EUR"],
    ["-€5", "-5.00 EUR"],
    ["€\u22125", "-5.00 EUR"],
    ["5.00- EUR", "-5.00 EUR"],
    ["(€5)", "-5.00 EUR"],
    ["€ (5.00)", "-5.00 EUR"],
    ["-0.00 EUR", "0.00 EUR"],
    ["1000.000 EUR", "1000.00 EUR"],
    ["0.500 EUR", "0.50 EUR"],
    ["1.234 KWD", "1.234 KWD"],
    ["1500.0 JPY", "1500 JPY"],
    ["1.5 CLF", "1.5000 CLF"],
    ["9999999999999999.99 EUR", "9999999999999999.99 EUR"],
  ])("reads %s", (input, money) => {
    expect(read(input)).toBe(money);
  });

  test.each([
    ["(12.50)", "EUR", "-12.50 EUR"],
    ["-$5", "cad", "-5.00 CAD"],
    ["C$5", "CAD", "5.00 CAD"],
    ["£5", "GBP", "5.00 GBP"],
    ["Rs.500", "INR", "500.00 INR"],
    ["Fr. 12.–", "CHF", "12.00 CHF"],
    ["500円", "JPY", "500 JPY"],
    [19.99, "USD", "19.99 USD"],
    [1.5, "KWD", "1.500 KWD"],
    [-0, "EUR", "0.00 EUR"],
  ])("reads %s with the option currency %s", (input, currency, money) => {
    expect(read(input, { currency })).toBe(money);
  });

  test.each([
    ["de", "1.355,90 €", "1355.90 EUR"],
    ["de", "2.000 €", "2000.00 EUR"],
    ["de", "12,- €", "12.00 EUR"],
    ["de", "12.50 EUR", "12.50 EUR"],
    ["de", "1.234 KWD", "1234.000 KWD"],
    ["en", "€1,234", "1234.00 EUR"],
    ["en", "€1.000", "1.00 EUR"],
    ["fr", "1 234,56 $US", "1234.56 USD"],
    ["hu", "5 Ft", "5.00 HUF"],
  ])("reads in %s %s", (locale, input, money) => {
    expect(read(input, { locale })).toBe(money);
  });

  test.each([
    ["a bare amount", "12.50", {}, "money.currency_required"],
    ["a shared symbol", "$5", {}, "money.currency_required"],
    ["a shared symbol, whatever the locale", "£5", { locale: "en-GB" }, "money.currency_required"],
    ["a shared symbol, whatever is allowed", "$5", { allowedCurrencies: ["USD"] }, "money.currency_required"],
    ["a symbol that Intl gives to Nicaragua", "C$5", {}, "money.currency_required"],
    ["another code", "5 USD", inEuros, "money.wrong_currency"],
    ["another symbol", "$5", inEuros, "money.wrong_currency"],
    ["two currencies", "€5 USD", {}, "money.wrong_currency"],
    ["a currency that is not allowed", "€5", { allowedCurrencies: ["usd"] }, "money.currency_not_allowed"],
    ["an unknown code", "5 BTC", {}, "currency.unknown"],
    ["an unknown code in the option", "5", { currency: "ABC" }, "currency.unknown"],
    ["cents", "50¢", { currency: "USD" }, "currency.unknown"],
    ["gold", "5 XAU", {}, "money.no_minor_unit"],
    ["a decimal comma", "12,50", inEuros, "number.separator"],
    ["a comma before three digits", "1,234", inEuros, "number.separator"],
    ["German groups", "1.234,56", inEuros, "number.separator"],
    ["a wrong grouping", "1,23.45", inEuros, "number.separator"],
    ["a dot before three digits", "1.000", inEuros, "number.ambiguous"],
    ["the same in yen", "-12.500 JPY", {}, "number.ambiguous"],
    ["the same where the locale has no dot", "1.000 €", { locale: "fr" }, "number.ambiguous"],
    ["too many decimals", "12.3456", inEuros, "money.too_many_decimals"],
    ["decimals of a yen", "0.5 JPY", {}, "money.too_many_decimals"],
    ["a float's error", 0.1 + 0.2, inEuros, "money.too_many_decimals"],
    ["a tiny number", 1e-7, inEuros, "money.too_many_decimals"],
    ["a float that may have lost digits", 2 ** 46 + 0.25, inEuros, "number.inexact"],
    ["19 digits", "10000000000000000", inEuros, "money.too_large"],
    ["a huge number", 1e21, inEuros, "money.too_large"],
    ["NaN", NaN, inEuros, "number.invalid"],
    ["no digits", "€", {}, "money.invalid"],
    ["an exponent", "1e3", inEuros, "money.invalid"],
    ["a range", "5-10", inEuros, "money.invalid"],
    ["thousands as k", "5k", { currency: "MMK" }, "money.invalid"],
    ["two signs", "(-5)", inEuros, "money.invalid"],
    ["one bracket", "(5", inEuros, "money.invalid"],
    ["a dash that may be no minus", "EUR - 5", {}, "money.invalid"],
    ["a dash that joins", "5-EUR", {}, "money.invalid"],
    ["a dot that may end the code", "EUR.50", {}, "money.invalid"],
    ["a blank", " ", inEuros, "required"],
    ["a list", [5], inEuros, "wrong_type"],
    ["endless text", "1".repeat(1025), inEuros, "too_long"],
  ])("refuses %s", (_why, input, options, code) => {
    expect(codesOf(Money.tryCreate(input, options))).toEqual([code]);
  });

  test("says how many decimals the currency has", () => {
    expect(issuesOf(Money.tryCreate("1.2345 KWD"))).toMatchObject([
      { field: "money", message: "Use at most 3 decimal places", params: { max: 3 } },
    ]);
  });

  test.each([[[]], [["ABC"]], ["EUR"]])("throws for allowedCurrencies %j", (allowedCurrencies) => {
    expect(() => Money.with({ allowedCurrencies })).toThrow(/allowedCurrencies must list/);
  });
});

describe("parts", () => {
  test.each([
    [{ amount: "12.5", currency: "eur" }, "12.50 EUR"],
    [{ amount: "$1,234.56", currency: "USD" }, "1234.56 USD"],
    [{ amount: "€5" }, "5.00 EUR"],
    [{ minorUnits: 1234, currency: "IQD" }, "1.234 IQD"],
    [{ minorUnits: "-5", currency: "EUR" }, "-0.05 EUR"],
    [{ minorUnits: 10n ** 18n - 1n, currency: "JPY" }, "999999999999999999 JPY"],
    [{ amount: "", minorUnits: 0, currency: "EUR" }, "0.00 EUR"],
    [{ amount: "12.50", minorUnits: 1250, currency: "EUR" }, "12.50 EUR"],
  ])("reads %o", (input, money) => {
    expect(read(input)).toBe(money);
  });

  test.each([
    [{ amount: "5" }, ["money.currency money.currency_required"]],
    [{ currency: "EUR" }, ["money.amount required"]],
    [{ amount: "x", currency: "ABC" }, ["money.amount money.invalid", "money.currency currency.unknown"]],
    [{ amount: "€5", currency: "USD" }, ["money.currency money.wrong_currency"]],
    [{ amount: "1.000", currency: "EUR" }, ["money.amount number.ambiguous"]],
    [{ minorUnits: 1.5, currency: "USD" }, ["money.minorUnits money.too_many_decimals"]],
    [{ minorUnits: "$5", currency: "USD" }, ["money.minorUnits number.invalid"]],
    [{ minorUnits: 2 ** 53, currency: "USD" }, ["money.minorUnits number.inexact"]],
    [{ minorUnits: 10n ** 18n, currency: "USD" }, ["money.minorUnits money.too_large"]],
    [{ amount: "12.50", minorUnits: 1251, currency: "EUR" }, ["money money.two_amounts"]],
  ])("refuses %o", (input, places) => {
    expect(placesOf(Money.tryCreate(input))).toEqual(places);
  });
});

describe("in an entity", () => {
  const Order = object({ total: Money });
  const dinars = { amount: "1.234", currency: "KWD" };

  test("a locale reads a form, but neither stored JSON nor a value", () => {
    const totalOf = (input) => Order.createOrThrow(input, { locale: "de" }).total.amount;

    expect(totalOf(new URLSearchParams("total.amount=1.234&total.currency=KWD"))).toBe("1234.000");
    expect(totalOf({ total: { amount: "1.234", currency: "EUR" } })).toBe("1234.00");
    expect(totalOf({ total: dinars })).toBe("1.234");
    expect(totalOf({ total: Money.createOrThrow(dinars) })).toBe("1.234");
  });

  test("a currency that failed is blamed once", () => {
    const Payment = object({ currency: CurrencyCode, price: Money.with({ currency: sibling("currency") }) });

    expect(Payment.createOrThrow({ currency: "usd", price: "$5" }).price.toString()).toBe("5.00 USD");
    expect(placesOf(Payment.tryCreate({ currency: "?", price: "$5" }))).toEqual(["currency currency.unknown"]);
    expect(placesOf(Payment.tryCreate({ currency: "?", price: { amount: 5 } }))).toEqual(["currency currency.unknown"]);
    expect(codesOf(Payment.tryCreate({ currency: "?", price: "x" }))).toEqual(["currency.unknown", "money.invalid"]);
  });

  test("a sibling that is no currency is an issue", () => {
    const Payment = object({ currency: text(), price: Money.with({ currency: sibling("currency") }) });

    expect(placesOf(Payment.tryCreate({ currency: "ABC", price: "5" }))).toEqual(["price currency.unknown"]);
  });

  test("an optional amount may be left blank", () => {
    const form = new URLSearchParams("tip.amount=&tip.currency=");

    expect(object({ tip: optional(Money) }).createOrThrow(form)).toEqual({});
  });

  test.each([
    [{ total: { amount: "2,5" } }, "2.500 KWD"],
    [{ total: { minorUnits: 5 } }, "0.005 KWD"],
    [{ total: { amount: 3, currency: "EUR" } }, "3.00 EUR"],
    [{ total: { currency: "kwd" } }, "1.234 KWD"],
    [new URLSearchParams("total.currency=KWD"), "1.234 KWD"],
    [{ total: { currency: "EUR" } }, ["total.amount required"]],
  ])("a German patch of %o", (body, expected) => {
    const patched = applyPatch(withLocale(Order, "de"), Order.createOrThrow({ total: dinars }), body);

    expect(patched.isOk() ? String(patched.value.total) : placesOf(patched)).toEqual(expected);
  });

  test("rules compare amounts, and a log shows them", () => {
    const Bid = object({
      bid: refine(Money, greaterThan(Money.createOrThrow("€10"))),
      fee: refine(Money, greaterThan(0)),
    });

    expect(redact(Bid, Bid.createOrThrow({ bid: "€10.01", fee: "0.01 USD" })).bid).toEqual({
      amount: "10.01",
      currency: "EUR",
    });
    expect(codesOf(Bid.tryCreate({ bid: "11 USD", fee: "€0" }))).toEqual(["money.wrong_currency", expect.any(String)]);
  });
});

describe("the stored form", () => {
  test("is an amount and a code", () => {
    const money = Money.createOrThrow("€12.5");

    expect(throughJson(money)).toEqual({ amount: "12.50", currency: "EUR" });
    expect([money.key, money.masked, money.minorUnits]).toEqual(["12.50 EUR", "12.50 EUR", 1250n]);
  });

  test.each(["1", "1.0", "1.000", "1.0000"])("loads the %s that a column gives back, with no options", (amount) => {
    const Dollars = Money.with({ currency: "USD", locale: "de" });

    expect(Dollars.fromJSON({ amount, currency: "EUR" }).map(String)).toEqual({ value: "1.00 EUR" });
  });

  test.each([
    [{ amount: 12.5, currency: "EUR" }, "wrong_type"],
    [{ amount: "€12.50", currency: "EUR" }, "money.invalid"],
    [{ amount: "12.505", currency: "EUR" }, "money.too_many_decimals"],
    [{ amount: "1", currency: "XAU" }, "money.no_minor_unit"],
    [{ minorUnits: "1", currency: "EUR" }, "required"],
    ["12.50 EUR", "wrong_type"],
  ])("does not load %j", (json, code) => {
    expect(codesOf(Money.fromJSON(json))).toEqual([code]);
  });
});

describe("format", () => {
  test.each([
    ["1234.5 EUR", undefined, "€1,234.50"],
    ["1234.5 EUR", "de", "1.234,50\u00a0€"],
    ["1.234 IQD", "en", "IQD\u00a01.234"],
    ["9999999999999999.99 USD", "en_US", "$9,999,999,999,999,999.99"],
  ])("writes %s in %s", (input, locale, written) => {
    expect(Money.createOrThrow(input).format(locale)).toBe(written);
  });

  test("throws for a locale that cannot be used", () => {
    expect(() => Money.createOrThrow("€1").format("klingon!")).toThrow(RangeError);
  });

  const codes = CurrencyCode["~standard"].jsonSchema.output({ target: "draft-07" }).enum;
  const tenders = codes.filter((currency) => Money.tryCreate(1, { currency }).isOk());
  const units = fc.oneof(fc.bigInt(1n - 10n ** 18n, 10n ** 18n - 1n), fc.bigInt(-(10n ** 6n), 10n ** 6n));
  const amounts = fc
    .record({ minorUnits: units, currency: fc.constantFrom(...tenders) })
    .map((parts) => Money.createOrThrow(parts));

  test.each(
    `en en-IN en-NL en-ZA de de-AT de-CH fr fr-CA fr-CH es es-CL it pt pt-PT nl fy sv nb da fi pl cs hu ru uk tr he ar ar-EG
    ar-MA fa hi bn my th vi id ja ko zh`.split(/\s+/),
  )("is read back in %s", (locale) => {
    holds(
      fc.property(amounts, (money) => {
        const written = money.format(locale);

        expect(read(written, { locale, currency: money.currency })).toBe(money.key);
        // With no currency given, a symbol is refused or read rightly.
        expect(Money.tryCreate(written, { locale }).unwrapOr(money).key).toBe(money.key);
      }),
      100,
    );
  });

  test("toString is read back with no options", () => {
    holds(fc.property(amounts, (money) => read(String(money)) === money.key));
  });
});
