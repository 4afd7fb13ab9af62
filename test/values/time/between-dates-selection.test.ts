import { BetweenDatesSelection, DateOnlyRange, DateRange, object, optional, sibling } from "domain-primitives";
import { expect, test } from "vitest";
import { issuesOf, placesOf } from "../../support/results.js";
import { verdictOf } from "./support.js";

const MAY = { start: "2031-05-01", end: "2031-05-31" };

test.each([
  ["at midnight", MAY],
  ["within a day", { start: "2031-04-30T22:00Z", end: "2031-05-31T10:00Z", inclusiveEnd: false }],
  ["with no end", { start: "2031-05-01" }],
])("throws on a DateRange %s as its options, since its days depend on a zone", (_why, input) => {
  const range = DateRange.createOrThrow(input);
  const cure = new TypeError("Pass a DateOnlyRange, or start and end, in place of a DateRange");

  expect(() => BetweenDatesSelection.with(range)).toThrow(cure);
  expect(() => BetweenDatesSelection.with({ timeZone: "UTC" }).with(range)).toThrow(cure);
  expect(() => BetweenDatesSelection.tryCreate("2031-05-15", range)).toThrow(cure);
  expect(() => BetweenDatesSelection.tryCreate("2031-05-15", { ...range })).toThrow(cure);
});

test("reads its bounds alike in every locale", () => {
  const May = BetweenDatesSelection.with({ start: "5/1/2031", end: "5/31/2031", dateOrder: "mdy" });
  expect(verdictOf(May.tryCreate("15. Mai 2031", { locale: "de" }))).toBe("2031-05-15");
  expect(verdictOf(BetweenDatesSelection.tryCreate("1.6.2031", { end: "5/31/2031", locale: "de" }))).toBe(
    "date.too_late",
  );
});

test.each([
  ["the first day", "2031-05-01", MAY],
  ["the last day", "2031-05-31", MAY],
  ["the day after an exclusive start", "2031-05-02", { ...MAY, inclusiveStart: false }],
  ["the day before an exclusive end", "2031-05-30", { ...MAY, inclusiveEnd: false }],
  ["the only day", "2031-05-01", { start: "2031-05-01", end: "2031-05-01" }],
  ["any earlier day with no start", "0001-01-01", { end: MAY.end, inclusiveStart: false }],
  ["any later day with a null end", "9999-12-31", { start: MAY.start, end: null, inclusiveEnd: false }],
  ["a day between bounds in other forms", "2031-05-15", { start: new Date(MAY.start), end: "31 May 2031" }],
  ["a day between bounds in dateOrder", "2031-05-15", { start: "05/01/2031", end: "06/01/2031", dateOrder: "mdy" }],
])("accepts %s", (_why, input, options) => {
  expect(verdictOf(BetweenDatesSelection.tryCreate(input, options))).toBe(input);
});

test.each([
  ["2031-04-30", {}, "date.too_early", "Choose a date on or after 2031-05-01", { min: "2031-05-01" }],
  ["2031-06-01", {}, "date.too_late", "Choose a date on or before 2031-05-31", { max: "2031-05-31" }],
  ["2031-05-01", { inclusiveStart: false }, "date.too_early", "Choose a date on or after 2031-05-02", {}],
  ["2031-05-31", { inclusiveEnd: false }, "date.too_late", "Choose a date on or before 2031-05-30", {}],
])("refuses %s with %j", (input, flags, code, message, params) => {
  const result = BetweenDatesSelection.tryCreate(input, { ...MAY, ...flags });
  expect(issuesOf(result)).toMatchObject([{ code, message, params }]);
});

const NO_DAYS = new RangeError("start and end must leave at least one day to choose");

test.each([
  [{ start: "2031-02-30" }, new RangeError("start cannot be read. Enter a day from 1 to 28")],
  [{ end: 2031 }, new TypeError("end cannot be read. Enter a date, not a number")],
  [{ start: MAY.end, end: MAY.start }, NO_DAYS],
  [{ start: MAY.start, end: MAY.start, inclusiveEnd: false }, NO_DAYS],
  [{ start: "9999-12-31", inclusiveStart: false }, NO_DAYS],
  [{ end: "0001-01-01", inclusiveEnd: false }, NO_DAYS],
  [{ inclusiveStart: 0 }, new RangeError("inclusiveStart must be one of [true,false]")],
  [{ inclusiveEnd: 0 }, new RangeError("inclusiveEnd must be one of [true,false]")],
])("throws on the options %j", (options, error) => {
  expect(() => BetweenDatesSelection.with(options)).toThrow(error);
});

test.each([
  [{ start: "2031-05-02", end: "2031-05-04" }, [2, 3, 4]],
  [{ start: "2031-05-02", end: "2031-05-04", inclusiveStart: false, inclusiveEnd: false }, [3]],
  [{ start: "2031-05-02" }, [2, 3, 4, 5]],
])("takes the DateOnlyRange %j as its options", (json, days) => {
  const range = DateOnlyRange.createOrThrow(json);
  const accepted = (parse) => [1, 2, 3, 4, 5].filter((day) => parse(`2031-05-0${day}`).isOk());
  expect(accepted((day) => BetweenDatesSelection.tryCreate(day, range))).toEqual(days);
  expect(accepted(BetweenDatesSelection.with(range).tryCreate)).toEqual(days);
});

test("takes a bound from a sibling", () => {
  const Trip = object({
    out: optional(BetweenDatesSelection),
    back: BetweenDatesSelection.with({ start: sibling("out"), end: MAY.end }),
  });
  expect(placesOf(Trip.tryCreate({ out: "2031-05-10", back: "2031-05-10" }))).toEqual([]);
  expect(placesOf(Trip.tryCreate({ out: "", back: "2031-05-09" }))).toEqual([]);
  expect(placesOf(Trip.tryCreate({ out: "2031-05-10", back: "2031-05-09" }))).toEqual(["back date.too_early"]);
  expect(placesOf(Trip.tryCreate({ out: "2031-06-10", back: "2031-05-09" }))).toEqual(["back depends_on_field"]);
});

test.each([
  [{ end: "2020-01-31" }, "2020-01-31"],
  [{ start: "2040-01-01" }, "2040-01-01"],
])("gives an example within %j in its schema", (options, example) => {
  const schema = BetweenDatesSelection.with(options)["~standard"].jsonSchema.input({ target: "draft-07" });
  expect(schema.examples).toEqual([example]);
});
