import { BetweenDatesSelection as AnyDate, DateOfBirth, FutureDate } from "domain-primitives";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { Temporal } from "temporal-polyfill";
import { afterEach, describe, expect, test, vi } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf, throughJson } from "../../support/results.js";
import { anyDate, anyDay, anyZone, dayIn, TODAY, verdictOf, ZONES } from "./support.js";

// With no bounds, BetweenDatesSelection adds nothing to the reader that all calendar dates share.
const read = (input, options = {}) => verdictOf(AnyDate.tryCreate(input, options));

afterEach(() => vi.unstubAllEnvs());

describe("reading", () => {
  test.each([
    ["the stored form", "1990-05-15"],
    ["what a paste leaves", "\ufeff 1990-05-15\u200b\n"],
    ["slashes, with no leading zero", "1990/5/15"],
    ["dots", "1990.05.15"],
    ["spaces", "1990 05  15"],
    ["spaced separators", "15 / 05 / 1990"],
    ["the Hungarian way", "1990. 05. 15."],
    ["the Japanese way", "1990年5月15日"],
    ["the Korean way", "1990년 5월 15일"],
    ["no separators", "19900515"],
    ["a day first that cannot be a month", "15.05.1990"],
    ["a day second that cannot be a month", "5/15/1990"],
    ["full-width digits", "１９９０／０５／１５"],
    ["Arabic-Indic digits with direction marks", "١٥\u200f/٥\u200f/١٩٩٠"],
    ["Bengali digits", "১৯৯০-০৫-১৫"],
    ["en dashes", "1990–05–15"],
    ["a month's name", "15 May 1990"],
    ["a month's name first", "May 15, 1990"],
    ["a month's name after the year", "1990-May-15"],
    ["capitals", "15-MAY-1990"],
    ["a name with no separators", "15may1990"],
    ["an ordinal", "15th of May, 1990"],
    ["the right weekday", "Tuesday, May 15th, 1990"],
    ["UTC midnight", "1990-05-15T00:00:00.000Z"],
    ["midnight in another zone", "1990-05-15t00:00+09:00"],
    ["a time with no offset", "1990-05-15 23:59:59"],
    ["a time with one digit for the hour", "1990-05-15 8:00"],
    ["a spreadsheet's midnight", "5/15/1990 12:00:00 AM"],
    ["parts as numbers", { year: 1990, month: 5, day: 15 }],
    ["parts as text", { year: " 1990", month: "05", day: "１５" }],
    ["parts with a month's name", { year: "1990", month: "May", day: "15" }],
    ["parts with no prototype", Object.assign(Object.create(null), { year: 1990, month: 5, day: 15 })],
    ["a PlainDate", Temporal.PlainDate.from("1990-05-15")],
    ["a PlainDateTime", Temporal.PlainDateTime.from("1990-05-15T23:00")],
    ["a PlainDate in another calendar", Temporal.PlainDate.from("1990-05-15").withCalendar("gregory")],
    ["a Date of another realm", runInNewContext("new Date('1990-05-15')")],
    ["a calendar date of another type", DateOfBirth.createOrThrow("1990-05-15", TODAY)],
  ])("reads %s", (_why, input) => {
    expect(read(input)).toBe("1990-05-15");
  });

  test.each([
    { why: "the same day and month", input: "05/5/1990", day: "1990-05-05" },
    { why: "day first by option", input: "05/06/1990", dateOrder: "dmy", day: "1990-06-05" },
    { why: "month first by option", input: "05/06/1990", dateOrder: "mdy", day: "1990-05-06" },
    { why: "year first, whatever the option", input: "1990/05/06", dateOrder: "dmy", day: "1990-05-06" },
    { why: "a name, whatever the option", input: "5 Jun 1990", dateOrder: "mdy", day: "1990-06-05" },
    { why: "the first day that is no month", input: "12/13/1990", day: "1990-12-13" },
    { why: "the last month, second", input: "13/12/1990", day: "1990-12-13" },
    { why: "a Japanese month of two digits", input: "1990年12月13日", day: "1990-12-13" },
    { why: "an abbreviation of four letters", input: "Sept. 2nd, 1990", day: "1990-09-02" },
    { why: "a Sunday", input: "Sun 1st Jul 1990", day: "1990-07-01" },
    { why: "the first day of all", input: "0001-01-01", day: "0001-01-01" },
    { why: "the last day of all", input: "31 December 9999", day: "9999-12-31" },
    { why: "a year of three digits as a number", input: { year: 100, month: 1, day: 2 }, day: "0100-01-02" },
    { why: "an early year in full", input: { year: "0090", month: 1, day: 2 }, day: "0090-01-02" },
    { why: "a value of an early year", input: FutureDate.fromJSON("0090-01-02")._unsafeUnwrap(), day: "0090-01-02" },
    { why: "an instant in a zone", input: "1990-05-14T22:00Z", timeZone: "Europe/Berlin", day: "1990-05-15" },
    { why: "an offset in a zone", input: "1990-05-15T01:00+02:00", timeZone: "UTC", day: "1990-05-14" },
    { why: "midnight, whatever the zone", input: "1990-05-15T00:00Z", timeZone: "America/Lima", day: "1990-05-15" },
  ])("reads $why", ({ input, day, dateOrder, timeZone }) => {
    expect(read(input, { dateOrder, timeZone })).toBe(day);
  });

  const FORMAT = ["date.invalid_format", "Write the date as in 2000-12-31"];
  const INCOMPLETE = ["date.incomplete", "Enter the day, the month and the year"];
  const SHORT_YEAR = ["date.short_year", "Write the year with four digits"];
  const YEAR = ["date.invalid_year", "Enter a year from 1 to 9999"];
  const MONTH = ["date.invalid_month", "Enter a month from 1 to 12, or its English name"];
  const TIME = ["date.invalid_time", "Enter a time from 00:00 to 23:59, with any offset as in +02:00"];
  const ORDER = ["date.ambiguous", "Put the year first or name the month, as in 31 Dec 2000"];

  test.each([
    ["null", null, ["required", "Fill in this field"]],
    ["a blank", " ", ["required", "Fill in this field"]],
    ["blank parts", { year: "", month: " ", day: null }, ["required", "Fill in this field"]],
    ["a spreadsheet's serial number", 33008, ["wrong_type", "Enter a date, not a number"]],
    ["a list", ["1990-05-15"], ["wrong_type", "Enter a date, not a list"]],
    ["a symbol", Symbol(), ["wrong_type", "Enter a date, not other data"]],
    ["an object with no parts", {}, ["wrong_type", "Enter a date, not a group of fields"]],
    ["a part that is a list", { year: 1990, month: [5], day: 1 }, ["wrong_type", "Enter a number, not a list"]],
    ["long text", "1".repeat(1025), ["too_long", "Use at most 1024 characters"]],
    ["a year alone", "1990", FORMAT],
    ["a word", "yesterday", FORMAT],
    ["mixed separators", "1990-05/15", FORMAT],
    ["a sign", "-1990-05-15", FORMAT],
    ["text after a date", "1990-05-15x", FORMAT],
    ["a number after a date", "15 May 1990 7", FORMAT],
    ["a symbol after a date", "15 May 1990?", FORMAT],
    ["two names", "May June 1990", FORMAT],
    ["a name last", "15 1990 May", FORMAT],
    ["eight digits with the year last", "15051990", FORMAT],
    ["a digit before eight that are a date", "119900515", FORMAT],
    ["a digit after eight that are a date", "199005151", FORMAT],
    ["an era before a Japanese date", "平成1990年5月15日", FORMAT],
    ["a word after a Japanese date", "1990年5月15日頃", FORMAT],
    ["a symbol before a date", "~15 May 1990", FORMAT],
    ["a note in square brackets", "1990-05-15[?]", FORMAT],
    ["a letter in the day", "1990-05-1x", FORMAT],
    ["a T after a date that is not ISO 8601", "1990-5-15T00:00", FORMAT],
    ["no day", "1990-05-", INCOMPLETE],
    ["a month and a year", "May 1990", INCOMPLETE],
    ["a missing part", { year: 1990, month: 5 }, INCOMPLETE],
    ["a year as the only part", { year: 1990 }, INCOMPLETE],
    ["a month as the only part", { month: 5 }, INCOMPLETE],
    ["a day as the only part", { day: 5 }, INCOMPLETE],
    ["a two-digit year", "15/05/90", SHORT_YEAR],
    ["a two-digit year beside an unclear order", "05/06/90", SHORT_YEAR],
    ["a two-digit year after a name", "15-May-90", SHORT_YEAR],
    ["a two-digit year as a number", { year: 99, month: 5, day: 15 }, SHORT_YEAR],
    ["a half-typed year", "199-05-15", SHORT_YEAR],
    ["a half-typed year as a part", { year: "199", month: 5, day: 15 }, SHORT_YEAR],
    ["the year 0", "0000-01-01", YEAR],
    ["the year 10000", "10000-01-01", YEAR],
    ["a negative year", { year: -1990, month: 5, day: 15 }, YEAR],
    ["a Date past the year 9999", new Date("+010000-01-01"), YEAR],
    ["month 0", "1990-00-15", MONTH],
    ["month 13", "1990-13-01", MONTH],
    ["a month of three digits", "1990-005-15", MONTH],
    ["a fraction of a month", { year: 1990, month: 5.5, day: 1 }, MONTH],
    ["a name in another language", "15 Mai 1990", MONTH],
    ["a name of two letters", "15 Ma 1990", MONTH],
    ["day 0", "1990-05-00", ["date.invalid_day", "Enter a day from 1 to 31"]],
    ["31 April", "1990-04-31", ["date.invalid_day", "Enter a day from 1 to 30"]],
    ["29 February in a century's year", "1900-02-29", ["date.invalid_day", "Enter a day from 1 to 28"]],
    ["30 February in a leap year", "2/30/2000", ["date.invalid_day", "Enter a day from 1 to 29"]],
    ["the wrong weekday", "Mon 15 May 1990", ["date.wrong_weekday", "Correct the date or the day of the week"]],
    ["a weekday with no such day", "Mon 32 May 1990", ["date.invalid_day", "Enter a day from 1 to 31"]],
    ["24:00, which is the next day", "1990-05-15T24:00", TIME],
    ["minute 60", "1990-05-15 10:60", TIME],
    ["two times", "1990-05-15 10:00 11:00", TIME],
    ["an invalid Date", new Date(NaN), ["date.invalid", "Enter a real date"]],
    ["an unclear order", "05/06/1990", ORDER],
    ["an unclear order in December", "12/11/1990", ORDER],
    ["an instant with no zone", "1990-05-14T22:00:00Z", ["date.ambiguous", "Enter the date alone, without a time"]],
  ])("refuses %s", (_why, input, [code, message]) => {
    expect(issuesOf(AnyDate.tryCreate(input))).toMatchObject([{ code, message, path: [] }]);
  });

  test("holds to dateOrder, even if only the other order gives a date", () => {
    expect(read("15/05/1990", { dateOrder: "mdy" })).toBe("date.invalid_month");
    expect(read("05/15/1990", { dateOrder: "dmy" })).toBe("date.invalid_month");
  });

  test("refuses an instant that a zone moves out of the years", () => {
    expect(read("9999-12-31T23:00Z", { timeZone: "Asia/Tokyo" })).toBe("date.invalid_year");
    expect(read("0001-01-01T01:00Z", { timeZone: "America/Lima" })).toBe("date.invalid_year");
  });

  test("agrees with Temporal on which days exist, on the fast path and the full one", () => {
    const two = (number) => String(number).padStart(2, "0");
    for (const year of [1600, 1900, 1999, 2000, 2024, 2026]) {
      for (let month = 0; month <= 13; month++) {
        const length = month >= 1 && month <= 12 ? new Temporal.PlainDate(year, month, 1).daysInMonth : 0;
        for (let day = 0; day <= 32; day++) {
          const text = `${year}-${two(month)}-${two(day)}`;
          expect(AnyDate.fromJSON(text).isOk(), text).toBe(day >= 1 && day <= length);
          expect(AnyDate.tryCreate(text).isOk(), text).toBe(day >= 1 && day <= length);
          expect(read(` ${text}`)).toBe(read(text));
        }
      }
    }
  });

  test("reads any day back from each of its spellings", () => {
    const inEnglish = new Intl.DateTimeFormat("en-US", { weekday: "long", month: "long", timeZone: "UTC" });
    holds(
      fc.property(anyDay, (date) => {
        const stored = date.toString();
        const [year, month, day] = stored.split("-");
        const words = Object.fromEntries(inEnglish.formatToParts(new Date(stored)).map((it) => [it.type, it.value]));
        const named = `${words.weekday}, ${words.month} ${date.day}, ${year}`;
        for (const input of [stored, date, year + month + day, { year, month, day }, new Date(stored), named]) {
          expect(read(input)).toBe(stored);
        }
        expect(read(`${date.day}.${date.month}.${year}`, { dateOrder: "dmy" })).toBe(stored);
        expect(read(`${date.month}/${date.day}/${year}`, { dateOrder: "mdy" })).toBe(stored);
        expect(AnyDate.createOrThrow(stored)).toMatchObject({ year: date.year, month: date.month, day: date.day });
      }),
    );
  });

  test("never throws, and loads whatever it accepts", () => {
    const pieces = ["1990", "05", "6", "31", "-", "/", ".", " ", "T", "10:00", "Z", "+02", "may", "th", "mon", "年"];
    const dateLike = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((chosen) => chosen.join(""));
    const parts = fc.record({ year: fc.anything(), month: fc.anything(), day: fc.anything() });
    holds(
      fc.property(fc.oneof(dateLike, parts, fc.date(), fc.anything()), (input) => {
        const result = AnyDate.tryCreate(input, TODAY);
        if (result.isOk()) expect(AnyDate.fromJSON(throughJson(result.value))).toEqual(result);
        else expect(result.error.issues).toHaveLength(1);
      }),
      1000,
    );
  });
});

describe("a Date", () => {
  test.each(ZONES)("at UTC or local midnight means that day when the runtime is in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    for (const options of [{}, { timeZone: "Pacific/Pago_Pago" }, { timeZone: "Pacific/Kiritimati" }]) {
      expect(read(new Date("1990-05-15"), options)).toBe("1990-05-15");
      expect(read(new Date(1990, 4, 15), options)).toBe("1990-05-15");
      expect(read(new Date(1880, 4, 15), options)).toBe("1880-05-15");
      // São Paulo skipped this midnight, so that its day began at 01:00.
      expect(read(new Date(2017, 9, 15), options)).toBe("2017-10-15");
    }
  });

  test("at any other time is read in timeZone, or else in the runtime's zone", () => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    expect(read(new Date("1990-05-14T22:00Z"))).toBe("1990-05-15");
    expect(read(new Date("1990-05-14T22:00Z"), { timeZone: "UTC" })).toBe("1990-05-14");
  });

  test("falls on the day that Temporal names", () => {
    vi.stubEnv("TZ", "UTC");
    const afterMidnight = anyDate("1880-01-01", "2100-01-01").filter((date) => date.getTime() % 86_400_000 !== 0);
    holds(
      fc.property(afterMidnight, anyZone, (date, timeZone) => {
        expect(read(date, { timeZone })).toBe(dayIn(date, timeZone).toString());
        expect(read(date.toISOString(), { timeZone })).toBe(dayIn(date, timeZone).toString());
      }),
    );
  });
});

describe.each([
  { name: "DateOfBirth", Type: DateOfBirth, field: "dateOfBirth", day: "1990-05-15" },
  { name: "FutureDate", Type: FutureDate, field: "date", day: "2099-05-15" },
  { name: "BetweenDatesSelection", Type: AnyDate, field: "date", day: "2031-05-15" },
])("$name", ({ Type, field, day }) => {
  test("is a frozen value that holds one string", () => {
    const value = Type.createOrThrow(day, TODAY);
    expect(Object.isFrozen(value)).toBe(true);
    expect({ ...value }).toEqual({ value: day });
    expect([value.key, String(value), value.toJSON(), value.toPostgres()]).toEqual([day, day, day, day]);
    expect(issuesOf(Type.tryCreate(null))[0].field).toBe(field);
  });

  test("takes dateOrder and timeZone", () => {
    const year = day.slice(0, 4);
    const options = { ...TODAY, dateOrder: "dmy", timeZone: "asia/TOKYO" };
    expect(verdictOf(Type.tryCreate(`05/06/${year}`, options))).toBe(`${year}-06-05`);
    expect(verdictOf(Type.tryCreate(`${year}-06-04T22:00Z`, options))).toBe(`${year}-06-05`);
  });

  test.each(["GMT", "CET", "EST"])("takes %s, an IANA name of three letters", (timeZone) => {
    expect(verdictOf(Type.tryCreate(day, { ...TODAY, timeZone }))).toBe(day);
  });

  test("asks for text when it loads something else", () => {
    expect(issuesOf(Type.fromJSON(5))).toMatchObject([{ message: "Enter text, not a number" }]);
  });

  test.each(["0001-01-01", "2026-06-15", "9999-12-31"])("loads %s, whatever the clock says", (json) => {
    expect(verdictOf(Type.fromJSON(json))).toBe(json);
  });

  test.each([
    [null, "required"],
    [new Date(0), "wrong_type"],
    ["1990/05/15", "date.invalid_format"],
    [" 1990-05-15", "date.invalid_format"],
    ["1990-05-15\n", "date.invalid_format"],
    ["1990-02-30", "date.invalid_format"],
    ["0000-01-01", "date.invalid_format"],
  ])("does not load %j", (json, code) => {
    expect(codesOf(Type.fromJSON(json))).toEqual([code]);
  });

  const ZONE = new RangeError('timeZone must be an IANA name, such as "Europe/Paris"');
  const NOW = new RangeError("now must be a Date with a year from 1 to 9999");

  test.each([
    [{ timeZone: "Mars/Olympus" }, ZONE],
    [{ timeZone: "+02:00" }, ZONE],
    [{ timeZone: "" }, ZONE],
    [{ timeZone: "IST" }, ZONE],
    [{ timeZone: "SystemV/EST5" }, ZONE],
    [{ timeZone: 2 }, ZONE],
    [{ dateOrder: "ymd" }, new RangeError('dateOrder must be one of ["dmy","mdy"]')],
    [{ now: "2026-06-15" }, new TypeError("now must be a Date")],
    [{ now: new Date(NaN) }, NOW],
    [{ now: new Date("0001-01-01") }, NOW],
    [{ now: new Date("9999-12-31") }, NOW],
  ])("throws on the option %j", (options, error) => {
    expect(() => Type.with(options)).toThrow(error);
    expect(() => Type.tryCreate(day, options)).toThrow(error);
  });

  test.each(["input", "output"])("has the date format in its %s schema", (side) => {
    const schema = Type["~standard"].jsonSchema[side]({ target: "draft-07" });
    expect(schema).toEqual({ type: "string", format: "date", examples: [day] });
  });
});

test("dates of different types compare, but are never equal", () => {
  const birth = DateOfBirth.createOrThrow("1990-05-15", TODAY);
  const [before, same, after] = ["0990-12-31", "1990-05-15", "1990-05-16"].map((day) => AnyDate.createOrThrow(day));
  expect([before, same, after].map((other) => DateOfBirth.compare(birth, other))).toEqual([1, 0, -1]);
  expect([after, before, same].sort(AnyDate.compare)).toEqual([before, same, after]);
  expect(birth.equals(same)).toBe(false);
  expect(same.equals(AnyDate.createOrThrow("15 May 1990"))).toBe(true);
});
