import { CurrencyCode, Money } from "domain-primitives";
import { expect, test } from "vitest";
import { codesOf } from "../../support/results.js";

test.each([
  [" eur ", "EUR"],
  ["ＪＰＹ", "JPY"],
  ["XAU", "XAU"],
])("reads %s", (input, code) => {
  expect(CurrencyCode.createOrThrow(input)).toBe(code);
});

test.each(["DEM", "BTC", "RMB", "€", "EURO", "R E", "ßp", "978"])("refuses %s", (input) => {
  expect(codesOf(CurrencyCode.tryCreate(input))).toEqual(["currency.unknown"]);
});

// Stored money loads by these, so a code may join a list but never leave it.
test("the decimals are those of ISO 4217", () => {
  const codes = CurrencyCode["~standard"].jsonSchema.output({ target: "draft-07" }).enum;
  const codesWith = (amount) =>
    codes.filter((currency) => Money.tryCreate(1, { currency }).unwrapOr(undefined)?.amount === amount).join(" ");

  expect(codes).toHaveLength(178);
  expect(codesWith("1")).toBe("BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF");
  expect(codesWith("1.000")).toBe("BHD IQD JOD KWD LYD OMR TND");
  expect(codesWith("1.0000")).toBe("CLF UYW");
  expect(codesWith(undefined)).toBe("XAG XAU XBA XBB XBC XBD XDR XPD XPT XSU XTS XUA XXX");
});
