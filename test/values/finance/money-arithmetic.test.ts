import Decimal from "decimal.js";
import { Money } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";

const Exact = Decimal.clone({ precision: 100 });
const euros = (amount) => Money.createOrThrow(amount, { currency: "EUR" });
const amountsOf = (list) => list.map(({ amount }) => amount);
const dollar = Money.createOrThrow("1 USD");
const largest = euros("9999999999999999.99");

const DECIMALS = { JPY: 0, EUR: 2, KWD: 3, CLF: 4 };
const units = fc.oneof(fc.bigInt(-(10n ** 13n), 10n ** 13n), fc.bigInt(-99n, 99n));
const currencies = fc.constantFrom(...Object.keys(DECIMALS));
const moneys = fc.record({ minorUnits: units, currency: currencies }).map((parts) => Money.createOrThrow(parts));

describe("plus, minus, negated, sum and compare", () => {
  test("are exact", () => {
    expect(euros(0.1).plus(euros(0.2)).amount).toBe("0.30");
    expect(euros("0.10").minus(euros("0.15")).amount).toBe("-0.05");
    expect(euros(0).negated().amount).toBe("0.00");
    expect(Money.sum([largest, largest, largest.negated()])).toEqual(largest);
    expect(amountsOf([euros(10), euros(-1), euros(9)].sort(Money.compare))).toEqual(["-1.00", "9.00", "10.00"]);
  });

  test("agree with decimal.js", () => {
    holds(
      fc.property(moneys, units, (one, minorUnits) => {
        const other = Money.createOrThrow({ minorUnits, currency: one.currency });
        const exact = new Exact(one.amount);

        expect(exact.plus(other.amount).eq(one.plus(other).amount)).toBe(true);
        expect(exact.minus(other.amount).eq(one.minus(other).amount)).toBe(true);
        expect(Money.compare(one, other)).toBe(exact.comparedTo(other.amount));
      }),
    );
  });

  test("give a frozen Money", () => {
    expect(euros(1).plus(euros(1))).toSatisfy((money) => Money.is(money) && Object.isFrozen(money));
  });

  test("the sum of nothing is zero, if its currency is named", () => {
    expect(Money.sum([], "KWD").toString()).toBe("0.000 KWD");
    expect(() => Money.sum([])).toThrow(/currency if it may be empty/);
  });

  test.each([
    ["plus of another currency", () => euros(1).plus(dollar)],
    ["minus of another currency", () => euros(1).minus(dollar)],
    ["compare of two currencies", () => Money.compare(euros(1), dollar)],
    ["sum of two currencies", () => Money.sum([euros(1), dollar])],
    ["sum of another currency than was named", () => Money.sum([dollar], "EUR")],
    ["a 19th digit", () => largest.plus(euros("0.01"))],
  ])("%s throws a RangeError", (_what, calculate) => {
    expect(calculate).toThrow(RangeError);
  });

  test("a bare number is no Money", () => {
    expect(() => euros(1).plus(1)).toThrow(/Pass a Money/);
  });
});

describe("times", () => {
  test.each([
    ["1.00", 1.005, "1.01"],
    ["-1.00", "1.005", "-1.01"],
    ["19.99", 3n, "59.97"],
    ["100000000", 1e-7, "10.00"],
    ["100", "-.5", "-50.00"],
    ["-0.01", 0.4, "0.00"],
  ])("%s times %s is %s", (amount, factor, product) => {
    expect(euros(amount).times(factor).amount).toBe(product);
  });

  // Halves and quarters make ties common.
  const factors = fc.oneof(
    fc.constantFrom(0.5, -0.5, 1.5, "0.25", "-2.5"),
    fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.nat(9)).map(([digits, shift]) => Number(`${digits}e-${shift}`)),
    fc.stringMatching(/^-?\d{1,3}\.\d{1,30}$/),
  );

  test.each([
    ["ceil", Decimal.ROUND_CEIL],
    ["floor", Decimal.ROUND_FLOOR],
    ["expand", Decimal.ROUND_UP],
    ["trunc", Decimal.ROUND_DOWN],
    ["halfCeil", Decimal.ROUND_HALF_CEIL],
    ["halfFloor", Decimal.ROUND_HALF_FLOOR],
    ["halfExpand", Decimal.ROUND_HALF_UP],
    ["halfTrunc", Decimal.ROUND_HALF_DOWN],
    ["halfEven", Decimal.ROUND_HALF_EVEN],
  ])("rounds by %s as decimal.js does", (mode, theirMode) => {
    holds(
      fc.property(moneys, factors, (money, factor) => {
        const decimals = DECIMALS[money.currency];
        const expected = new Exact(money.amount).times(factor).toDecimalPlaces(decimals, theirMode).toFixed(decimals);

        expect(money.times(factor, mode).amount).toBe(expected);
      }),
    );
  });

  test.each([NaN, Infinity, "", ".", "1,5", "19%", null, [2], 1e30])("throws for the factor %o", (factor) => {
    expect(() => euros(1).times(factor)).toThrow(RangeError);
  });

  test("throws for an unknown rounding, even where none is needed", () => {
    expect(() => euros(1).times(2, "halfUp")).toThrow(/rounding must be one of/);
  });
});

describe("allocate", () => {
  test.each([
    ["100", [1, 1, 1], ["33.34", "33.33", "33.33"]],
    ["-100", [1, 1, 1], ["-33.34", "-33.33", "-33.33"]],
    ["0.05", [3, 7], ["0.02", "0.03"]],
    ["0.10", [1, 2], ["0.03", "0.07"]],
    ["0.01", [0, 1, 1], ["0.00", "0.01", "0.00"]],
    ["10", [0.1, "0.25", 0.65], ["1.00", "2.50", "6.50"]],
  ])("shares %s by %j", (amount, ratios, shares) => {
    expect(amountsOf(euros(amount).allocate(ratios))).toEqual(shares);
  });

  test("sums to the whole, and no share is a minor unit from its exact size", () => {
    const ratioLists = fc
      .array(
        fc.nat(5000).map((hundredths) => hundredths / 100),
        { minLength: 1, maxLength: 12 },
      )
      .filter((ratios) => ratios.some(Boolean));
    holds(
      fc.property(moneys, ratioLists, (money, ratios) => {
        const shares = money.allocate(ratios);

        expect(Exact.sum(...amountsOf(shares)).eq(money.amount)).toBe(true);
        for (const [index, { minorUnits }] of shares.entries()) {
          const exact = new Exact(String(money.minorUnits)).times(ratios[index]).div(Exact.sum(...ratios));
          expect(exact.minus(String(minorUnits)).abs().toNumber()).toBeLessThan(1);
        }
      }),
    );
  });

  test.each([[[]], [[0, 0]], [[2, -1]], [[1, NaN]]])("throws for the ratios %j", (ratios) => {
    expect(() => euros(1).allocate(ratios)).toThrow(RangeError);
  });
});
