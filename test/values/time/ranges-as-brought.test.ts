import { applyPatch, DateOnlyRange, DateRange, object, TimeOnlyRange } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf, placesOf } from "../../support/results.js";
import { anyDate, verdictOf } from "./support.js";

/** The range in interval notation, or else the code of its first issue. */
const read = (Type, input, options = {}) =>
  Type.tryCreate(input, options).match(String, ({ issues }) => issues[0].code);

describe("one text", () => {
  test.each([
    "2031-05-15/2031-05-20",
    "2031-05-15--2031-05-20",
    "2031-05-15-2031-05-20",
    "2031-05-15..2031-05-20",
    "15/05/2031/20/05/2031",
    "15.05.2031 – 20.05.2031",
    "from May 15, 2031 to May 20, 2031",
    "2031年5月15日～2031年5月20日",
    "[2031-05-15, 2031-05-20]",
  ])("reads the days %s", (text) => {
    expect(read(DateOnlyRange, text)).toBe("[2031-05-15,2031-05-20]");
  });

  test.each([
    "2031-05-15T10:00+02:00/2031-05-15T04:00-05:00",
    "2031-05-15T03:00-05:00 - 2031-05-15T09:00Z",
    "2031-05-15T10:00[Europe/Berlin]/2031-05-15T10:00[Europe/London]",
    '["2031-05-15 08:00:00+00","2031-05-15 11:00:00+02"]',
  ])("reads the instants %s", (text) => {
    expect(read(DateRange, text)).toBe("[2031-05-15T08:00:00.000Z,2031-05-15T09:00:00.000Z]");
  });

  test.each([
    ["09:00-17:00", undefined],
    ["9am–5pm", undefined],
    ["9-5pm", undefined],
    ["9 a.m. until 5 p.m.", undefined],
    ["0900-1700", undefined],
    ["9h - 17h", undefined],
    ["von 9 bis 17 Uhr", "de"],
    ["de 9h à 17h", "fr"],
    ["9.00–17.00", "fi"],
    ["9時～17時", "ja"],
  ])("reads the times %s", (text, locale) => {
    expect(read(TimeOnlyRange, text, { locale })).toBe("[09:00:00,17:00:00]");
  });

  test.each(["[2031-05-15,)", "[2031-05-15,infinity)", "2031-05-15/.."])("reads the open range %s", (text) => {
    expect(verdictOf(DateOnlyRange.tryCreate(text))).toStrictEqual({ start: "2031-05-15", end: null });
    expect(read(DateOnlyRange, text, { requireEnd: true })).toBe("required");
  });

  test.each([
    { Type: DateOnlyRange, text: " ", code: "required" },
    { Type: DateOnlyRange, text: "2031-05-15", code: "range.invalid_format" },
    { Type: DateOnlyRange, text: "2031-05-15/", code: "range.invalid_format" },
    { Type: DateOnlyRange, text: "15-20 May 2031", code: "range.invalid_format" },
    { Type: DateOnlyRange, text: "15 May - 20 May 2031", code: "date.incomplete" },
    { Type: DateOnlyRange, text: "2031-02-30/2031-05-20", code: "date.invalid_day" },
    { Type: DateOnlyRange, text: "01/05/2031 - 02/06/2031", code: "date.ambiguous" },
    { Type: DateOnlyRange, text: "2031-05-20/2031-05-15", code: "range.reversed" },
    { Type: DateOnlyRange, text: "empty", code: "range.empty" },
    { Type: DateOnlyRange, text: "(,2031-05-20)", code: "required" },
    { Type: DateOnlyRange, text: "1-".repeat(500), code: "range.invalid_format" },
    { Type: DateOnlyRange, text: "1-".repeat(600), code: "too_long" },
    { Type: DateRange, text: "2031-05-15T10:00-12:00", code: "range.invalid_format" },
    { Type: TimeOnlyRange, text: "9-17", code: "range.invalid_format" },
    { Type: TimeOnlyRange, text: "9:00-12:00, 13:00-17:00", code: "range.invalid_format" },
    { Type: TimeOnlyRange, text: "9:00-25:00", code: "time.out_of_range" },
    { Type: TimeOnlyRange, text: "2-4pm", code: "time.ambiguous" },
  ])("refuses $text as $code, once and as a whole", ({ Type, text, code }) => {
    expect(issuesOf(Type.tryCreate(text))).toMatchObject([{ code, path: [] }]);
  });

  test("is not a stored range", () => {
    expect(codesOf(DateOnlyRange.fromJSON("2031-05-15/2031-05-20"))).toEqual(["wrong_type"]);
  });

  test("is read back from toString, flags and all", () => {
    const dates = fc.tuple(anyDate("0001-01-01", "2000-01-01"), fc.option(anyDate("2000-01-05", "9999-12-31")));
    holds(
      fc.property(dates, fc.boolean(), fc.boolean(), ([start, end], inclusiveStart, inclusiveEnd) => {
        for (const Type of [DateRange, DateOnlyRange]) {
          const range = Type.createOrThrow({ start, end, inclusiveStart, inclusiveEnd }, { timeZone: "UTC" });
          expect(Type.createOrThrow(String(range)).equals(range)).toBe(true);
        }
      }),
      100,
    );
    expect(read(TimeOnlyRange, "(18:00:00,24:00:00)")).toBe("(18:00:00,24:00:00)");
  });

  test("is read in a form's field", () => {
    const form = new URLSearchParams({ hours: "9am-5pm" });
    expect(String(object({ hours: TimeOnlyRange }).createOrThrow(form).hours)).toBe("[09:00:00,17:00:00]");
  });
});

describe("other names of the ends", () => {
  const [first, last, other] = ["2031-05-15", "2031-05-20", "2031-05-25"];

  test.each([
    [{ from: first, to: last }, last],
    [{ from: first, end: last }, last],
    [{ startDate: first, endDate: last }, last],
    [{ start_date: first, end_date: last }, last],
    [{ start: first, endDate: last }, last],
    [{ start: first, startDate: last, end: last, endDate: other }, last],
    [{ startDate: first, from: "Paris", endDate: last, to: "Rome" }, last],
    [{ from: first, until: last }, last],
    [{ start: first, until: last }, last],
    [{ start: first, end: "", endDate: last }, last],
    [{ start: "", startDate: first }, null],
    [{ start: first, to: "Rome" }, null],
    [{ start: first, end: null, endDate: last }, null],
  ])("reads %j", (input, end) => {
    expect(verdictOf(DateOnlyRange.tryCreate(input))).toStrictEqual({ start: first, end });
  });

  test("an instant in two fields is refused, and does not lose its time", () => {
    const input = { startDate: first, startTime: "09:00", endDate: last, endTime: "" };
    expect(placesOf(DateRange.tryCreate(input))).toEqual(["dateRange.startTime date.invalid_format"]);
    expect(read(TimeOnlyRange, { ...input, endTime: "17:00" })).toBe("[09:00:00,17:00:00]");
  });

  test("an issue is at the key that was sent", () => {
    expect(placesOf(DateOnlyRange.tryCreate({ from: last, to: first }))).toEqual(["dateRange.to range.reversed"]);
    expect(placesOf(DateOnlyRange.tryCreate({ startDate: "" }))).toEqual(["dateRange.startDate required"]);
  });

  test("stored data has none", () => {
    expect(codesOf(DateOnlyRange.fromJSON({ from: first, to: last }))).toEqual(["required", "required"]);
  });

  test("work in a form and in a patch", () => {
    const Booking = object({ stay: DateOnlyRange });
    const booking = Booking.createOrThrow(new URLSearchParams({ "stay.from": first, "stay.to": last }));
    expect(booking.stay.end).toBe(last);
    expect(applyPatch(Booking, booking, { stay: { endDate: other } })._unsafeUnwrap().stay.end).toBe(other);
  });
});

test.each([
  ["18:00", "00:00", false, "[18:00:00,24:00:00]"],
  ["6 PM", "midnight", false, "[18:00:00,24:00:00]"],
  ["10:00", "12:00 a.m.", false, "[10:00:00,24:00:00]"],
  ["18:00", "00:00", true, "[18:00:00,00:00:00]"],
  ["00:00", "00:00", false, "[00:00:00,00:00:00]"],
  ["18:00", "00:01", false, "range.reversed"],
  ["2:30", "4pm", false, "time.ambiguous"],
  ["10:00", "11 PM", false, "time.ambiguous"],
  ["9am", "5:00", true, "time.ambiguous"],
  ["9am", "5:00", false, "range.reversed"],
  ["02:30", "4pm", false, "[02:30:00,16:00:00]"],
  ["2:30am", "4pm", false, "[02:30:00,16:00:00]"],
  ["2:30", "16:00", false, "[02:30:00,16:00:00]"],
  ["5:00", "5pm", false, "[05:00:00,17:00:00]"],
  ["12:30", "4pm", false, "[12:30:00,16:00:00]"],
  ["10 pm", "6:00", true, "[22:00:00,06:00:00]"],
])("takes %s to %s (overnight: %s) for %s", (start, end, allowOvernight, verdict) => {
  expect(read(TimeOnlyRange, { start, end }, { allowOvernight })).toBe(verdict);
});

test("puts a time that may lack its PM at that end", () => {
  expect(issuesOf(TimeOnlyRange.tryCreate({ start: "2:30", end: "4pm" }))).toMatchObject([
    { path: ["start"], message: "Add AM or PM to both times" },
  ]);
});
