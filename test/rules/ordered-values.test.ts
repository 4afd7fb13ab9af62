import {
  CalendarDate,
  CardExpiry,
  Instant,
  Money,
  object,
  refine,
  sibling,
  TimeOfDay,
  valueType,
} from "domain-primitives";
import {
  between,
  equal,
  greaterThan,
  greaterThanOrEqual,
  lessThan,
  lessThanOrEqual,
  notEqual,
} from "domain-primitives/rules";
import { expect, test } from "vitest";
import { codesOf, issuesOf, placesOf } from "../support/results.js";

const euros = (amount) => Money.createOrThrow({ amount, currency: "EUR" });

test.each([
  [Money, greaterThan(0), "0.01 EUR", "0 EUR", "comparison.too_small"],
  [Money, lessThanOrEqual(0.3), "0.30 USD", "0.31 USD", "comparison.too_large"],
  [Money, greaterThan(1e15), "1000000000000000.01 EUR", "1000000000000000 EUR", "comparison.too_small"],
  [Money, between(euros("1"), euros("9.99")), "9.99 EUR", "10 EUR", "comparison.too_large"],
  [Money, greaterThanOrEqual(euros("1")), "1 EUR", "2 USD", "money.wrong_currency"],
  [Money, notEqual(0), "1 EUR", "0.00 EUR", "comparison.equal"],
  [Money, equal(euros("1")), "1.00 EUR", "1 USD", "comparison.not_equal"],
  [valueType("Price", Money), lessThan(5), "4.99 EUR", "5 EUR", "comparison.too_large"],
  [CalendarDate, lessThan(CalendarDate.createOrThrow("2031-05-15")), "2031-05-14", "2031-05-15", "comparison.too_late"],
  [Instant, greaterThan(new Date(0)), "1970-01-01T00:00:00.001Z", "1970-01-01T01:00+01:00", "comparison.too_early"],
  [TimeOfDay, between("09:00", TimeOfDay.createOrThrow("5pm")), "17:00", "8:59", "comparison.too_early"],
  [CalendarDate, lessThan("17:00"), undefined, "2031-05-15", "comparison.not_time"],
  [CardExpiry, greaterThanOrEqual("2099-05-31"), "05/2099", "04/2099", "comparison.too_early"],
])("row %#: %s accepts one input and refuses the other", (Type, rule, accepted, refused, code) => {
  const parser = refine(Type, rule);

  if (accepted) expect(codesOf(parser.tryCreate(accepted))).toEqual([]);
  expect(codesOf(parser.tryCreate(refused))).toEqual([code]);
});

test("an amount compares with a sibling", () => {
  const Refund = object({ paid: Money, back: refine(Money, lessThanOrEqual(sibling("paid"))) });

  expect(placesOf(Refund.tryCreate({ paid: "5 EUR", back: "5.01 EUR" }))).toEqual(["back comparison.too_large"]);
  expect(issuesOf(Refund.tryCreate({ paid: "5 EUR", back: "1 USD" }))[0].message).toBe("Enter an amount in EUR");
});

test("a time is called a time", () => {
  expect(issuesOf(refine(TimeOfDay, greaterThanOrEqual("09:00")).tryCreate("8:00"))[0].message).toBe(
    "Enter a time at or after 09:00",
  );
});

test("a bound on an amount is not in its JSON Schema, and limits share a currency", () => {
  for (const side of ["input", "output"]) {
    expect(
      refine(Money, greaterThan(0))["~standard"].jsonSchema[side]({ target: "draft-07" }).exclusiveMinimum,
    ).toBeUndefined();
  }
  expect(() => between(euros("1"), Money.createOrThrow("2 USD"))).toThrow(TypeError);
});
