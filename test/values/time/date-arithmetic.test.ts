import { BetweenDatesSelection, CalendarDate, DateOfBirth, FutureDate } from "domain-primitives";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { afterEach, expect, test, vi } from "vitest";
import { holds } from "../../support/property.js";
import { anyDay, TODAY } from "./support.js";

const day = (text) => CalendarDate.createOrThrow(text);

afterEach(() => vi.useRealTimers());

test.each([
  ["2031-01-31", { months: 1 }, "2031-02-28"],
  ["2032-01-31", { months: 1, days: 1 }, "2032-03-01"],
  ["2032-02-29", { years: -1 }, "2031-02-28"],
  ["2032-02-29", { years: 1, months: 1 }, "2033-03-29"],
  ["2031-05-15", { months: 1, days: -1 }, "2031-06-14"],
  ["0100-01-01", { days: -1 }, "0099-12-31"],
  ["2031-05-15", {}, "2031-05-15"],
])("%s plus %j is %s", (start, period, end) => {
  expect(day(start).plus(period).value).toBe(end);
});

test.each([{ days: 1.5 }, { days: "1" }, { months: NaN }, { day: 1 }, 7, Temporal.Duration.from({ weeks: 1 })])(
  "plus throws on %j",
  (period) => {
    expect(() => day("2031-05-15").plus(period)).toThrow("plus takes whole numbers of years, months and days");
  },
);

test.each([{ years: 7969 }, { years: -2031 }, { days: 1e15 }])("plus %j leaves the calendar", (period) => {
  expect(() => day("2031-05-15").plus(period)).toThrow(new RangeError("The date must stay within the years 1 to 9999"));
});

test("plus, daysUntil and dayOfWeek agree with Temporal", () => {
  const sizes = fc.tuple(fc.constantFrom(1, -1), fc.nat(300), fc.nat(40), fc.nat(2000));
  holds(
    fc.property(anyDay, sizes, (start, [sign, years, months, days]) => {
      const period = { years: sign * years, months: sign * months, days: sign * days };
      const end = start.add(period);
      fc.pre(end.year >= 1 && end.year <= 9999);
      expect(day(start).plus(period).value).toBe(end.toString());
      expect(day(start).daysUntil(day(end))).toBe(start.until(end).days);
      expect(day(start).dayOfWeek).toBe(start.dayOfWeek);
    }),
  );
});

test.each([
  { value: DateOfBirth.createOrThrow("1990-05-15", TODAY), masked: "•••" },
  { value: FutureDate.fromJSON("1990-05-15")._unsafeUnwrap(), masked: "1990-05-15" },
  { value: BetweenDatesSelection.createOrThrow("1990-05-15"), masked: "1990-•••" },
  { value: day("1990-05-15"), masked: "1990-•••" },
])("$value.constructor.name has the members of a calendar date", ({ value, masked }) => {
  expect(value.plus({ years: 50 })).toStrictEqual(day("2040-05-15"));
  expect([value.dayOfWeek, value.daysUntil("1990-05-10"), value.masked]).toEqual([2, -5, masked]);
  expect([value.format(), value.format("de")]).toEqual(["May 15, 1990", "15. Mai 1990"]);
});

test("format writes a Gregorian year of four digits, and throws on an unusable locale", () => {
  expect(day("0090-05-15").format("en-GB")).toBe("15 May 0090");
  expect(day("2031-05-15").format("th")).toContain("2031");
  expect(() => day("2031-05-15").format("english!")).toThrow(RangeError);
});

test("today is the day in a zone", () => {
  vi.useFakeTimers({ now: new Date("2031-05-15T11:00Z") });
  expect(CalendarDate.today("Pacific/Kiritimati").value).toBe("2031-05-16");
  expect(CalendarDate.today({ timeZone: "UTC" }).value).toBe("2031-05-15");
  expect(CalendarDate.today(TODAY).value).toBe("2026-06-15");
  expect(CalendarDate.today().day).toBe(new Date().getDate());
  expect(() => CalendarDate.today("BST")).toThrow("timeZone must be an IANA name");
});
