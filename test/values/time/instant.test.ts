import {
  BetweenDatesSelection,
  CalendarDate,
  DateOfBirth,
  DateOnlyRange,
  DateRange,
  FutureDate,
  Instant,
  object,
  refine,
  sibling,
  TimeZone,
} from "domain-primitives";
import { afterToday, beforeToday } from "domain-primitives/rules";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { afterEach, describe, expect, test, vi } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, placesOf } from "../../support/results.js";
import { anyDate, anyZone, dayIn, verdictOf } from "./support.js";

const instant = (input) => Instant.createOrThrow(input);

afterEach(() => vi.useRealTimers());

test.each([
  ["2031-05-15T10:00:00+02:00", "2031-05-15T08:00:00.000Z"],
  ["2031-05-15T00:30+02:00", "2031-05-14T22:30:00.000Z"],
  ["2032-03-01T00:30:01.5+02:00", "2032-02-29T22:30:01.500Z"],
  ["2031-12-31T23:30:00.123456-01:00", "2032-01-01T00:30:00.123Z"],
  [new Date(0), "1970-01-01T00:00:00.000Z"],
  ["2031-05-15", "2031-05-15T00:00:00.000Z"],
  ["2031-05-15T10:00", "date.ambiguous"],
  ["2031-02-29T10:00Z", "date.invalid_day"],
  [1_700_000_000, "wrong_type"],
  ["1700000000", "date.invalid_format"],
])("takes %j for %s", (input, verdict) => {
  expect(verdictOf(Instant.tryCreate(input))).toBe(verdict);
});

test.each(["2031-05-15T08:00:00Z", "2031-05-15T10:00:00.000+02:00", "2031-02-30T08:00:00.000Z", "2031-05-15"])(
  "does not load %s",
  (json) => {
    expect(codesOf(Instant.fromJSON(json))).toEqual(["date.invalid_format"]);
  },
);

test("the fast path for timestamps agrees with the full reader and with Temporal", () => {
  const two = (max, min = 0) => fc.integer({ min, max }).map((number) => String(number).padStart(2, "0"));
  const joined = (...parts) =>
    fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
  const seconds = fc.oneof(
    fc.constant(""),
    joined(":", two(59)),
    joined(":", two(59), ".", fc.stringMatching(/^\d{1,9}$/)),
  );
  const zone = fc.oneof(fc.constant("Z"), joined(fc.constantFrom("+", "-"), two(24), ":", two(59)));
  const year = fc.constantFrom("0000", "0001", "1900", "1969", "2000", "2031", "9999");
  const day = fc.oneof(two(32), two(2, 1), two(31, 28));
  holds(
    fc.property(joined(year, "-", two(13), "-", day, "T", two(24), ":", two(60), seconds, zone), (text) => {
      const result = Instant.tryCreate(text);
      // The space keeps it off the fast path.
      expect(verdictOf(result)).toBe(verdictOf(Instant.tryCreate(` ${text}`)));
      if (result.isOk()) expect(result.value.epochMs).toBe(Temporal.Instant.from(text).epochMilliseconds);
    }),
    3000,
  );
});

test("gives its Date, its number and its day in any zone", () => {
  holds(
    fc.property(anyDate("1880-01-01", "2100-01-01"), anyZone, (date, zone) => {
      expect([instant(date).toDate(), instant(date).epochMs]).toEqual([date, date.getTime()]);
      expect(instant(date).dateIn(zone)).toStrictEqual(CalendarDate.createOrThrow(dayIn(date, zone)));
    }),
    100,
  );
});

test("dateIn needs a zone, and a day of the calendar", () => {
  expect(() => instant(new Date(0)).dateIn()).toThrow("timeZone must be an IANA name");
  expect(() => instant("9999-12-31T23:00Z").dateIn("Asia/Tokyo")).toThrow(RangeError);
});

test("knows the present, and sorts", () => {
  vi.useFakeTimers({ now: new Date("2031-05-15T08:00Z") });
  const [earlier, later] = [instant("2031-05-15T09:59+02:00"), instant("2031-05-15T07:01-01:00")];
  expect([later, Instant.now(), earlier].sort(Instant.compare)).toEqual([earlier, instant("2031-05-15T08:00Z"), later]);
});

describe("as an argument or an option", () => {
  // It is still 14 May in Los Angeles.
  const now = instant("2031-05-15T00:00Z");
  const timeZone = TimeZone.createOrThrow("America/Los_Angeles");
  const may15 = CalendarDate.createOrThrow("2031-05-15");

  test("an Instant is a moment even at midnight, so its day needs a zone", () => {
    const birth = DateOfBirth.createOrThrow("2001-05-15", { now });
    expect([birth.age(now, { timeZone }), birth.age(may15)]).toEqual([29, 30]);
    expect(() => birth.age(now)).toThrow(RangeError);
    expect(FutureDate.createOrThrow(may15, { now, timeZone }).daysFrom(now, { timeZone })).toBe(1);
  });

  test("ranges and bounds take the values", () => {
    expect(DateRange.createOrThrow({ start: now, end: may15 }, { timeZone }).durationMs).toBe(7 * 3_600_000);
    expect(DateRange.createOrThrow({ start: now }).contains(now)).toBe(true);
    const days = DateOnlyRange.createOrThrow({ start: may15 });
    expect([days.contains(may15), days.contains(now, { timeZone })]).toEqual([true, false]);
    expect(codesOf(BetweenDatesSelection.tryCreate("2031-05-14", { start: may15 }))).toEqual(["date.too_early"]);
  });

  test("the rules about today take the values", () => {
    expect(codesOf(refine(CalendarDate, afterToday({ now, timeZone })).tryCreate(may15))).toEqual([]);
    const Past = refine(Instant, beforeToday({ now, timeZone }));
    expect(codesOf(Past.tryCreate("2031-05-14T06:59Z"))).toEqual([]);
    expect(codesOf(Past.tryCreate("2031-05-14T07:00Z"))).toEqual(["comparison.not_past"]);
  });

  test("a zone may come from a sibling, and is then blamed once", () => {
    const Meeting = object({ zone: TimeZone, at: Instant.with({ timeZone: sibling("zone") }) });
    const at = "2031-05-15T09:00";
    expect(Meeting.createOrThrow({ zone: "asia/tokyo", at }).at).toEqual(now);
    expect(placesOf(Meeting.tryCreate({ zone: "JST", at }))).toEqual(["zone time_zone.not_a_place"]);
  });
});
