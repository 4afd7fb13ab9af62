import { CardNumber, CurrencyCode, Iban, Money, type Bic, type CountryCode } from "domain-primitives";
import { expectTypeOf, test } from "vitest";

const price = Money.createOrThrow("€5");

test("a currency is one of a union", () => {
  expectTypeOf(price.currency).toEqualTypeOf<CurrencyCode>();
  expectTypeOf(CurrencyCode.createOrThrow("eur")).toEqualTypeOf<CurrencyCode>();
  expectTypeOf<"EUR" | "JPY" | "ZWG" | "XAU">().toExtend<CurrencyCode>();
  expectTypeOf<"BTC">().not.toExtend<CurrencyCode>();
});

test("an allocation has as many shares as ratios", () => {
  expectTypeOf(price.allocate([1, "2"])).toEqualTypeOf<[Money, Money]>();
  expectTypeOf(price.allocate([1, 2] as number[])).toEqualTypeOf<Money[]>();
});

test("arithmetic takes money, and Intl's names for rounding", () => {
  // @ts-expect-error A bare number has no currency.
  price.plus(5);
  // @ts-expect-error Intl calls it halfExpand.
  price.times(2, "halfUp");
});

test("types that hold text are told apart, and a card holds none in the open", () => {
  expectTypeOf(Iban.createOrThrow("").country).toEqualTypeOf<CountryCode>();
  expectTypeOf<Iban>().not.toExtend<Bic>();
  expectTypeOf(CardNumber.createOrThrow("")).not.toHaveProperty("value");
});
