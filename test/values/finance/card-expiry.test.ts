import { CardExpiry, Instant, object } from "domain-primitives";
import { afterEach, expect, test, vi } from "vitest";
import { codesOf, placesOf } from "../../support/results.js";

const Expiry = CardExpiry.with({ now: new Date("2026-06-15T12:00:00Z") });

afterEach(() => vi.useRealTimers());

test.each([
  "05/31",
  "5/31",
  "05 / 31",
  "05-2031",
  "5.2031",
  "05 31",
  "0531",
  "052031",
  "2031-05",
  "2031/5",
  "０５／３１",
])("reads %s", (input) => {
  expect(Expiry.createOrThrow(input)).toMatchObject({ value: "2031-05", year: 2031, month: 5 });
});

test("reads parts, also from a form", () => {
  const form = new URLSearchParams("expiry.month=05&expiry.year=31");

  expect(Expiry.createOrThrow({ month: 5, year: 2031 }).value).toBe("2031-05");
  expect(object({ expiry: Expiry }).createOrThrow(form).expiry.value).toBe("2031-05");
});

test.each([
  ["13/31", "card_expiry.invalid_month"],
  ["00/31", "card_expiry.invalid_month"],
  ["31/05", "card_expiry.invalid_month"],
  ["05/203", "card_expiry.invalid_year"],
  ["05/0031", "card_expiry.invalid_year"],
  ["531", "card_expiry.invalid"],
  ["2031-05-15", "card_expiry.invalid"],
  ["05/26", "card_expiry.expired"],
  ["12/1999", "card_expiry.expired"],
  [531, "wrong_type"],
])("refuses %s", (input, code) => {
  expect(codesOf(Expiry.tryCreate(input))).toEqual([code]);
});

test("blames each part", () => {
  expect(placesOf(Expiry.tryCreate({ month: 1.5 }))).toEqual([
    "cardExpiry.month card_expiry.invalid_month",
    "cardExpiry.year required",
  ]);
});

test("is good to the end of its month in UTC", () => {
  const at = (instant) => codesOf(CardExpiry.tryCreate("12/26", { now: Instant.createOrThrow(instant) }));

  expect([at("2026-12-31T23:59:59.999Z"), at("2027-01-01T00:00:00Z")]).toEqual([[], ["card_expiry.expired"]]);
});

test("reads the clock at each call, and never when it loads", () => {
  const expiry = Expiry.createOrThrow("06/26");
  vi.useFakeTimers({ now: new Date("2026-06-30T00:00:00Z") });
  expect(CardExpiry.tryCreate(expiry).isOk()).toBe(true);
  vi.setSystemTime(new Date("2026-07-01T00:00:00Z"));

  expect(codesOf(CardExpiry.tryCreate(expiry))).toEqual(["card_expiry.expired"]);
  expect(CardExpiry.fromJSON("2026-06").map(String)).toEqual({ value: "2026-06" });
});

test("is ordered", () => {
  const expiries = ["01/31", "12/30", "02/31"].map((text) => Expiry.createOrThrow(text));

  expect(expiries.sort(CardExpiry.compare).map(String)).toEqual(["2030-12", "2031-01", "2031-02"]);
});
