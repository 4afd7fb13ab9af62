import {
  boolean,
  DateOfBirth,
  DateRange,
  IpAddress,
  Money,
  number,
  object,
  rowMapper,
  TimeOfDay,
} from "domain-primitives";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { holds } from "../support/property.js";
import { throughJson } from "../support/results.js";

/** The JSON that a cell loads as, or the code of its issue. */
function load(parser, cell) {
  return rowMapper(object({ cell: parser }))
    .fromRow({ cell })
    .match(
      (entity) => throughJson(entity.cell),
      ({ issues }) => issues[0].code,
    );
}

afterEach(() => vi.unstubAllEnvs());

describe("a day", () => {
  test.each(["Pacific/Kiritimati", "America/Los_Angeles", "Europe/London", "Asia/Kathmandu", "America/Sao_Paulo"])(
    "is the same from text, UTC midnight and local midnight in %s",
    (zone) => {
      vi.stubEnv("TZ", zone);
      const days = fc.integer({ min: -40_000, max: 40_000 }).map((count) => new Date(count * 86_400_000));
      holds(
        fc.property(days, (utc) => {
          const day = utc.toISOString().slice(0, 10);
          fc.pre(day !== "1994-12-31" && day !== "1995-01-01");

          for (const cell of [day, utc, utc.toISOString(), new Date(`${day}T00:00`)]) {
            expect(load(DateOfBirth, cell)).toBe(day);
          }
        }),
      );
    },
  );

  test.each([
    { why: "a skipped midnight", zone: "America/Sao_Paulo", cell: "2018-11-04T03:00Z", outcome: "2018-11-04" },
    {
      why: "a skipped day or the next",
      zone: "Pacific/Apia",
      cell: "2011-12-30T10:00Z",
      outcome: "storage.ambiguous_date",
    },
    {
      why: "a third zone's midnight",
      zone: "Europe/Paris",
      cell: "1990-05-15T07:00Z",
      outcome: "storage.ambiguous_date",
    },
    { why: "an invalid Date", zone: "UTC", cell: NaN, outcome: "storage.ambiguous_date" },
    { why: "a year past 9999", zone: "UTC", cell: "+010000-01-01T00:00Z", outcome: "date.invalid_format" },
  ])("from $why gives $outcome", ({ zone, cell, outcome }) => {
    vi.stubEnv("TZ", zone);

    expect(load(DateOfBirth, new Date(cell))).toBe(outcome);
  });
});

test.each([
  { cell: new Date("2031-05-15T08:00:00.123Z"), outcome: "2031-05-15T08:00:00.123Z" },
  { cell: "2031-05-15 08:00:00", outcome: "2031-05-15T08:00:00.000Z" },
  { cell: "2031-05-15 08:00:00.12+02", outcome: "2031-05-15T06:00:00.120Z" },
  { cell: "2031-05-15T23:00:00.123999-03:30", outcome: "2031-05-16T02:30:00.123Z" },
  { cell: "1879-12-31 16:07:02-07:52:58", outcome: "1880-01-01T00:00:00.000Z" },
  { cell: "10000-01-01 05:44:59.999+05:45", outcome: "9999-12-31T23:59:59.999Z" },
  { cell: "2031-02-30 08:00:00", outcome: "date.invalid_format" },
  { cell: "0000-00-00 00:00:00", outcome: "date.invalid_format" },
  { cell: "0044-03-15 08:00:00+00 BC", outcome: "date.invalid_format" },
  { cell: Infinity, outcome: "wrong_type" },
  { cell: new Date(NaN), outcome: "storage.ambiguous_date" },
])("the instant $cell gives $outcome", ({ cell, outcome }) => {
  const result = rowMapper(DateRange).fromRow({ start: cell, end: null, inclusive_start: 1, inclusive_end: 1 });

  expect(result.isOk() ? result.value.toJSON().start : result.error.issues[0].code).toBe(outcome);
});

test.each([
  { cell: "19.9000", outcome: 19.9 },
  { cell: "-0.00", outcome: 0 },
  { cell: "1e+21", outcome: 1e21 },
  { cell: "0.00000010", outcome: 1e-7 },
  { cell: 9007199254740991n, outcome: 9007199254740991 },
  { cell: 9007199254740993n, outcome: "number.inexact" },
  { cell: "0.12345678901234567891", outcome: "number.inexact" },
  { cell: "1e400", outcome: "number.inexact" },
  { cell: "1e-400", outcome: "number.inexact" },
  { cell: { [Symbol.toStringTag]: "Decimal", toString: () => "2.5" }, outcome: 2.5 },
  { cell: "NaN", outcome: "wrong_type" },
  { cell: "0x10", outcome: "wrong_type" },
  { cell: "", outcome: "required" },
])("the number $cell gives $outcome", ({ cell, outcome }) => {
  expect(load(number(), cell)).toBe(outcome);
});

test.each([
  { cell: 1, outcome: true },
  { cell: 1n, outcome: true },
  { cell: 0, outcome: false },
  { cell: 0n, outcome: false },
  { cell: 2, outcome: "wrong_type" },
])("the boolean $cell gives $outcome", ({ cell, outcome }) => {
  expect(load(boolean(), cell)).toBe(outcome);
});

test.each([
  { cell: "10.0.0.1/32", outcome: "10.0.0.1" },
  { cell: "2001:db8::1/128", outcome: "2001:db8::1" },
  { cell: "2001:db8::/32", outcome: "ip.prefix" },
])("the inet $cell gives $outcome", ({ cell, outcome }) => {
  expect(load(IpAddress, cell)).toBe(outcome);
});

test.each([
  { cell: "12.5000", outcome: "12.50" },
  { cell: "1200.0000", outcome: "1200.00" },
  { cell: 1200n, outcome: "1200.00" },
  { cell: 12.5, outcome: "12.50" },
  { cell: { [Symbol.toStringTag]: "Decimal", toString: () => "-2.5" }, outcome: "-2.50" },
  { cell: 90071992547409.92, outcome: "number.inexact" },
  { cell: "12.5050", outcome: "money.too_many_decimals" },
])("the amount $cell gives $outcome", ({ cell, outcome }) => {
  const result = rowMapper(Money).fromRow({ amount: cell, currency: "EUR" });

  expect(result.isOk() ? result.value.amount : result.error.issues[0].code).toBe(outcome);
});

test.each([
  { cell: "09:30:00.000000", outcome: "09:30:00" },
  { cell: new Date("1970-01-01T09:30Z"), outcome: "09:30:00" },
  { cell: "1970-01-01T09:30:00.000+00:00", outcome: "09:30:00" },
  { cell: "09:30:00.5", outcome: "time.invalid_format" },
  { cell: "09:30:00+02", outcome: "time.invalid_format" },
])("the time $cell gives $outcome", ({ cell, outcome }) => {
  expect(load(TimeOfDay, cell)).toBe(outcome);
});
