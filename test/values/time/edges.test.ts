import { CalendarDate, DateOnlyRange, Instant, TimeOfDay, TimeOnlyRange, TimeZone } from "domain-primitives";
import { expect, test } from "vitest";
import { codesOf } from "../../support/results.js";

test.each([
  ["pl", "15 maja 2031 roku"],
  ["pt", "15 de maio de 2031"],
  ["ru", "15 мая 2031 года"],
  ["uk", "15 травня 2031 року"],
])("reads the everyday words of %s in %s", (locale, typed) => {
  expect(CalendarDate.createOrThrow(typed, { locale }).value).toBe("2031-05-15");
});

test.each(["da", "nb", "no"])("reads a range of times with the everyday words of %s", (locale) => {
  expect(TimeOnlyRange.createOrThrow("fra 09:00 til 17:00", { locale }).toJSON()).toMatchObject({
    start: "09:00:00",
    end: "17:00:00",
  });
});

test("reads the weekday Friday", () => {
  expect(CalendarDate.createOrThrow("Friday, 16 May 2031").value).toBe("2031-05-16");
});

test("reads eight digits that end in the year", () => {
  expect(CalendarDate.createOrThrow("15052031", { dateOrder: "dmy" }).value).toBe("2031-05-15");
});

test.each([
  ["47983.5", "date.serial_number"],
  ["--05", "date.incomplete"],
  ["--0515", "date.incomplete"],
  ["2031年5月", "date.incomplete"],
  ["479831", "date.invalid_format"],
])("the date %s is refused as %s", (typed, code) => {
  expect(codesOf(CalendarDate.tryCreate(typed))).toEqual([code]);
});

test.each(["2031-05-15T17:30+02:00[+02:00]", "2031-05-15T10:30-05:00[-05:00]", "2031-05-15t15:30z"])(
  "reads the instant %s",
  (typed) => {
    expect(Instant.createOrThrow(typed).toJSON()).toBe("2031-05-15T15:30:00.000Z");
  },
);

test.each(["15 May 2031 10:00-11:00", "15 May 2031 9:00-11:00", "15 May 2031 9am-11:00"])(
  "the second time in %s is not taken for an offset",
  (typed) => {
    expect(Instant.tryCreate(typed).isErr()).toBe(true);
  },
);

test.each(["afternoon", "before midnight", "109.30", "10:3x", "10:30:3x"])("%s is no time of day", (typed) => {
  expect(TimeOfDay.tryCreate(typed).isErr()).toBe(true);
});

test("times of day sort from early to late", () => {
  const [early, late] = ["09:00", "17:00"].map((typed) => TimeOfDay.createOrThrow(typed));

  expect([TimeOfDay.compare(early, late), TimeOfDay.compare(late, early), TimeOfDay.compare(late, late)]).toEqual([
    -1, 1, 0,
  ]);
});

test.each(["endDate", "end_date", "until"])("a range of days reads its end from %s", (key) => {
  expect(DateOnlyRange.createOrThrow({ start: "2031-05-15", [key]: "2031-05-20" }).toJSON().end).toBe("2031-05-20");
});

test.each([
  ["startTime", "endTime"],
  ["start_time", "end_time"],
])("a range of times reads %s and %s", (start, end) => {
  expect(TimeOnlyRange.createOrThrow({ [start]: "09:00", [end]: "17:00" }).toJSON()).toMatchObject({
    start: "09:00:00",
    end: "17:00:00",
  });
});

test.each([
  ["us/eastern", "US/Eastern"],
  ["australia/nsw", "Australia/NSW"],
])("the zone %s keeps its own name, spelled %s", (typed, name) => {
  expect(TimeZone.createOrThrow(typed).value).toBe(name);
});

test("a time zone is text", () => {
  expect(codesOf(TimeZone.tryCreate(2))).toEqual(["wrong_type"]);
  expect(codesOf(TimeZone.fromJSON(["UTC"]))).toEqual(["wrong_type"]);
  expect(codesOf(TimeZone.fromJSON("not/UTC"))).toEqual(["time_zone.unknown"]);
});
