import { CalendarDate, DateOfBirth, Instant, object, sibling, text, TimeZone } from "domain-primitives";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { issuesOf, placesOf } from "../../support/results.js";
import { anyDate, anyDay, anyZone, LOCALES, verdictOf } from "./support.js";

const read = (input, options = {}) => verdictOf(CalendarDate.tryCreate(input, options));
const readInstant = (input, options = {}) => verdictOf(Instant.tryCreate(input, options));

describe("with no locale", () => {
  test.each([
    "the 15th of May 1990",
    "Tue 15/05/1990",
    "19900515.0",
    "1990-05-15, Tuesday",
    "१५/०५/१९९०",
    "๑๕.๐๕.๑๙๙๐",
    "May 15, 1990 at 5pm",
    "Tue May 15 1990 00:00:00 GMT+0900 (日本標準時)",
    "1990-05-15T23:30:00-07:00[America/Los_Angeles]",
    "1990-05-16T00:00:00Z[America/Los_Angeles]",
    "1990-05-15[u-ca=hebrew]",
    Temporal.ZonedDateTime.from("1990-05-15T00:30[Asia/Tokyo]"),
  ])("reads %s", (input) => {
    expect(read(input)).toBe("1990-05-15");
  });

  test.each([
    ["33008", "date.serial_number"],
    ["33008.0", "date.serial_number"],
    ["45123,395833", "date.serial_number"],
    ["--05-15", "date.incomplete"],
    ["XXXX-05-15", "date.incomplete"],
    ["15 May '90", "date.short_year"],
    ["15 d’abril de 1990", "date.invalid_month"],
    ["--0515", "date.incomplete"],
    ["15. März", "date.incomplete"],
    ["5月15日", "date.incomplete"],
    ["1990年5月", "date.incomplete"],
    ["15 août 1990", "date.invalid_month"],
    ["15 de mayo de 1990", "date.invalid_month"],
    ["вторник, 15 мая 1990 г.", "date.invalid_month"],
    ["15 मई 1990", "date.invalid_month"],
    ["01021990", "date.ambiguous"],
    ["05/06/1990 5pm", "date.ambiguous"],
    ["Mon May 14 1990 20:00:00 GMT-0400 (Eastern Daylight Time)", "date.ambiguous"],
    ["Wed 15/05/1990", "date.wrong_weekday"],
    ["15 May 1990 13pm", "date.invalid_time"],
    ["15 May 1030 1990", "date.invalid_format"],
    ["1990-05-15[Europe/Paris]", "date.invalid_format"],
  ])("refuses %s as %s", (input, code) => {
    expect(read(input)).toBe(code);
  });

  test.each([
    ["15051990", "dmy", "1990-05-15"],
    ["01022003", "dmy", "2003-02-01"],
    ["01022003", "mdy", "2003-01-02"],
    ["20101112", "dmy", "2010-11-12"],
    ["15051990", "mdy", "date.invalid_month"],
    ["20121301", "dmy", "date.invalid_format"],
    ["1051990", "dmy", "date.invalid_format"],
  ])("takes the digits %s in the order %s for %s", (input, dateOrder, verdict) => {
    expect(read(input, { dateOrder })).toBe(verdict);
  });
});

describe("with a locale", () => {
  test.each([
    ["de", "15. MÄRZ 1990", "1990-03-15"],
    ["de", "15-Mrz-1990", "1990-03-15"],
    ["de", "15 Maerz 1990", "1990-03-15"],
    ["de", "Dienstag, den 15. Mai 1990", "1990-05-15"],
    ["de", "01021990", "1990-02-01"],
    ["de", { year: 1990, month: "Dez.", day: 1 }, "1990-12-01"],
    ["fr", "le 1er aout 1990", "1990-08-01"],
    ["fr", "15 fév 1990", "1990-02-15"],
    ["fr", "15 Mar 1990", "1990-03-15"],
    ["es", "mar, 6 mar 1990", "1990-03-06"],
    ["es", "1º de setiembre del 1990", "1990-09-01"],
    ["tr", "15 MAYIS 1990", "1990-05-15"],
    ["tr", "15 NİSAN 1990", "1990-04-15"],
    ["el", "15 ΜΑΪΟΥ 1990", "1990-05-15"],
    ["ru", "15 май 1990", "1990-05-15"],
    ["ru", "15 мая 1990 года", "1990-05-15"],
    ["pl", "15 maja 1990 r.", "1990-05-15"],
    ["nl", "1e mei 1990", "1990-05-01"],
    ["cs", "15. listopadu 1990", "1990-11-15"],
    ["hr", "15. listopada 1990.", "1990-10-15"],
    ["vi", "ngày 05 tháng 06 năm 1990", "1990-06-05"],
    ["zh", "1990年5月15号", "1990-05-15"],
    ["en_US", "05/06/1990", "1990-05-06"],
    ["en-AU", "05/06/1990", "1990-06-05"],
    ["th", "15 พฤษภาคม 1990", "1990-05-15"],
    ["th", "2533-05-15", "2533-05-15"],
  ])("%s reads %j", (locale, input, day) => {
    expect(read(input, { locale })).toBe(day);
  });

  test.each([
    ["en", "05/06/1990", "date.ambiguous"],
    ["en-BR", "05/06/1990", "date.ambiguous"],
    ["sv", "05/06/1990", "date.ambiguous"],
    ["de", "5/15/1990", "date.invalid_month"],
    ["de", "15 août 1990", "date.invalid_month"],
    ["fr", "15 jui 1990", "date.invalid_month"],
    ["de", "Montag, 15. Mai 1990", "date.wrong_weekday"],
    ["es", "15 de mayo", "date.incomplete"],
    ["de", "15.05.90", "date.short_year"],
    ["th", "15/5/2533", "date.other_calendar"],
    ["th", { year: 2533, month: 5, day: 15 }, "date.other_calendar"],
    ["fa", "۱۳۶۹/۲/۲۵", "date.other_calendar"],
  ])("%s refuses %j as %s", (locale, input, code) => {
    expect(read(input, { locale })).toBe(code);
  });

  test("dateOrder wins over it", () => {
    expect(read("05/06/1990", { locale: "de", dateOrder: "mdy" })).toBe("1990-05-06");
  });

  test("it reaches a field of an object", () => {
    const Person = object({ born: DateOfBirth });
    expect(Person.createOrThrow({ born: "1. Mai 1990" }, { locale: "de" }).born.value).toBe("1990-05-01");
  });

  test("a month is not blamed for a sibling's locale that is missing", () => {
    const Entry = object({ language: text(), day: CalendarDate.with({ locale: sibling("language") }) });
    expect(placesOf(Entry.tryCreate({ language: "pl", day: "15 maja 1990" }))).toEqual([]);
    expect(placesOf(Entry.tryCreate({ day: "15 maja 1990" }))).toEqual(["language required"]);
  });

  const STYLES = [
    {},
    { year: "numeric", month: "2-digit", day: "2-digit" },
    { year: "numeric", month: "short", day: "numeric" },
    { year: "numeric", month: "short", day: "numeric", weekday: "short" },
    { dateStyle: "medium" },
    { dateStyle: "long" },
    { dateStyle: "full" },
  ];

  test.each(LOCALES)("%s reads back what Intl and format write, and English and ISO 8601 too", (locale) => {
    const Local = CalendarDate.with({ locale });
    const formats = STYLES.map((style) => new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" }));
    const anyMonth = fc.tuple(fc.integer({ min: 1000, max: 9999 }), fc.integer({ min: 1, max: 28 }), anyDay);
    holds(
      fc.property(anyMonth, ([year, day, other]) => {
        for (let month = 0; month < 12; month++) {
          const date = new Date(Date.UTC(year, month, day));
          const iso = date.toISOString().slice(0, 10);
          const texts = [
            ...formats.map((format) => format.format(date)),
            iso,
            CalendarDate.createOrThrow(iso).format(),
          ];
          expect(texts.filter((written) => verdictOf(Local.tryCreate(written)) !== iso)).toEqual([]);
        }
        expect(verdictOf(Local.tryCreate(CalendarDate.createOrThrow(other).format(locale)))).toBe(other.toString());
      }),
      4,
    );
  });
});

describe("a date with a time", () => {
  test.each([
    ["17.05.2031 11.15", undefined],
    ["17.05.2031 11.15.00", undefined],
    ["May 17, 2031 at 11:15 AM", undefined],
    ["17 May 2031, 1115am", undefined],
    ["17/05/2031 11h15", undefined],
    ["11:15 17/05/2031", undefined],
    ["5/17/2031, 12:15:00 PM GMT+3", undefined],
    ["Sat May 17 2031 14:45:00 GMT+0530 (India Standard Time)", undefined],
    ["2031-05-17T10:15[Europe/London]", undefined],
    ["2031-05-17T09:15Z[Asia/Tokyo]", undefined],
    ["2031-05-17T18:15+09:00[!Asia/Tokyo][u-ca=japanese][note=x]", undefined],
    ["2031-05-17T12:15+03:00[+03:00]", undefined],
    ["17. Mai 2031 um 11.15 Uhr", "de"],
    ["17 mai 2031 à 11 h 15", "fr"],
    ["2031年5月17日11時15分", "ja"],
    ["2031년 5월 17일 오전 11:15", "ko"],
  ])("reads %s", (input, locale) => {
    expect(readInstant(input, { locale, timeZone: "Europe/Oslo" })).toBe("2031-05-17T09:15:00.000Z");
  });

  test.each([
    ["2031-05-17T11:15+01:00[Europe/Berlin]", "date.wrong_offset"],
    ["2031-05-17T11:15+01:00[+02:00]", "date.wrong_offset"],
    ["2031-05-17T11:15+02:00[Mars/Olympus]", "time_zone.unknown"],
    ["2031-05-17T11:15Z[!note=x]", "date.invalid_format"],
    ["2031-05-17T11:15Z[Europe/Berlin", "date.invalid_format"],
    ["2031-03-30T02:30[Europe/Berlin]", "date.skipped_time"],
    ["2031-10-26T02:30[Europe/Berlin]", "date.ambiguous"],
    ["2031-05-17T11.15Z", "date.invalid_time"],
    ["17.05.2031 11.15", "date.ambiguous"],
  ])("refuses %s as %s", (input, code) => {
    expect(readInstant(input)).toBe(code);
  });

  test("reads any ZonedDateTime back, as an instant and as its own day", () => {
    holds(
      fc.property(anyDate("1880-01-01", "2100-01-01"), anyZone, (date, zone) => {
        const zoned = Temporal.Instant.fromEpochMilliseconds(date.getTime()).toZonedDateTimeISO(zone);
        expect([readInstant(String(zoned)), read(zoned)]).toEqual([date.toISOString(), String(zoned.toPlainDate())]);
      }),
      100,
    );
  });

  test.each(LOCALES.filter((locale) => locale !== "eu"))("%s reads back toLocaleString", (locale) => {
    const timeZone = TimeZone.createOrThrow("UTC");
    for (const iso of ["2031-03-05T00:07:09.000Z", "2031-11-02T12:30:00.000Z", "2031-12-25T21:59:59.000Z"]) {
      expect(readInstant(new Date(iso).toLocaleString(locale, { timeZone: "UTC" }), { locale, timeZone })).toBe(iso);
    }
  });
});

test.each([
  ["33008", {}, "Enter a date such as 2000-12-31, not a spreadsheet's count of days"],
  ["15/5/2533", { locale: "th" }, "Write the year in the Gregorian calendar, as in 2000"],
  ["2031-05-17T11:15+01:00[Europe/Berlin]", {}, "Correct the offset from UTC or the time zone, as they disagree"],
])("says what to change in %s", (input, options, message) => {
  expect(issuesOf(CalendarDate.tryCreate(input, options))).toMatchObject([{ message }]);
});
