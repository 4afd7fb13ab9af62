import { TimeOnlyRange } from "domain-primitives";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { issuesOf, placesOf } from "../../support/results.js";
import { verdictOf } from "./support.js";

const AnyHours = TimeOnlyRange.with({ allowOvernight: true });

test.each([
  ["one digit for the hour", "9:00", "09:00:00"],
  ["seconds", "09:05:30", "09:05:30"],
  ["a fraction of zero", "09:00:00.000000", "09:00:00"],
  ["PM", "5:30 PM", "17:30:00"],
  ["PM as Intl prints it", "5:30:15\u202fPM", "17:30:15"],
  ["dots", "5.30 p.m.", "17:30:00"],
  ["an hour with am", "1am", "01:00:00"],
  ["midnight as 12 AM", "12:00 AM", "00:00:00"],
  ["noon as 12 pm", "12 pm", "12:00:00"],
  ["the last second", "23:59:59", "23:59:59"],
  ["the end of the day", "24:00", "24:00:00"],
  ["full-width digits", "１７：３０", "17:30:00"],
  ["Persian digits", "۱۷:۳۰", "17:30:00"],
  ["a PlainTime", Temporal.PlainTime.from("17:30"), "17:30:00"],
])("reads %s", (_why, end, stored) => {
  expect(verdictOf(TimeOnlyRange.tryCreate({ start: "0:00", end }))).toEqual({ start: "00:00:00", end: stored });
});

const FORMAT = ["time.invalid_format", "Write the time as in 17:30"];
const RANGE = ["time.out_of_range", "Enter a time from 00:00 to 24:00, or an hour from 1 to 12 with AM or PM"];

test.each([
  ["a number", 900, ["wrong_type", "Enter text, not a number"]],
  ["a Date, whose time depends on a zone", new Date(0), ["wrong_type", "Enter text, not a date"]],
  ["an hour alone", "9", FORMAT],
  ["what could be nine and a half hours", "9.50", FORMAT],
  ["one digit for the minute", "9:5", FORMAT],
  ["text before", "at 09:00", FORMAT],
  ["text after", "09:00xyz", FORMAT],
  ["an offset", "09:00+02:00", FORMAT],
  ["minute 60", "09:60", RANGE],
  ["second 60", "09:00:60", RANGE],
  ["a second past the day", "24:00:01", RANGE],
  ["hour 13 with PM", "13:00 PM", RANGE],
  ["hour 0 with AM", "0:30 AM", RANGE],
  ["a fraction", "09:00:00.5", ["time.fraction", "Leave out the fraction of a second"]],
  ["24:00 as the start", "24:00", ["time.starts_at_24", "Write 00:00 to start at midnight"]],
])("refuses %s", (_why, start, [code, message]) => {
  expect(issuesOf(AnyHours.tryCreate({ start, end: "17:00" }))).toMatchObject([{ code, message, path: ["start"] }]);
});

test("needs an end", () => {
  expect(placesOf(TimeOnlyRange.tryCreate({ start: "09:00" }))).toEqual(["timeRange.end required"]);
});

test("reads any time as Intl prints it", () => {
  const american = new Intl.DateTimeFormat("en-US", { timeStyle: "medium", timeZone: "UTC" });
  holds(
    fc.property(fc.nat(86_399), (seconds) => {
      const range = TimeOnlyRange.createOrThrow({ start: "00:00", end: american.format(seconds * 1000) });
      expect(range.end).toBe(new Temporal.PlainTime().add({ seconds }).toString());
      expect(range.durationMs).toBe(seconds * 1000);
    }),
  );
});

test.each([
  ["09:00:00", "17:30:00", 8.5],
  ["00:00:00", "24:00:00", 24],
  ["22:00:00", "06:00:00", 8],
  ["22:00:00", "00:00:00", 2],
  ["09:00:00", "09:00:00", 0],
])("loads %s to %s, which lasts %d hours", (start, end, hours) => {
  expect(TimeOnlyRange.fromJSON({ start, end })._unsafeUnwrap().durationMs).toBe(hours * 3_600_000);
});

test.each([
  { start: "24:00:00", end: "24:00:00" },
  { start: "09:00", end: "17:00:00" },
  { start: "09:00:00", end: "24:00:01" },
])("does not load %j", (json) => {
  expect(issuesOf(TimeOnlyRange.fromJSON(json))).toMatchObject([{ message: "Write the time as in 17:30:00" }]);
});

test("contains a time to the millisecond", () => {
  const range = TimeOnlyRange.createOrThrow({ start: "9:00", end: "17:00", inclusiveStart: false });
  const times = ["09:00", "09:00:00.001", "5 pm", "17:00:00.001"];
  expect(times.map((time) => range.contains(time))).toEqual([false, true, true, false]);
  expect(() => range.contains("teatime")).toThrow(new RangeError("time cannot be read. Write the time as in 17:30"));
});

test("agrees with brute force on every pair of ranges on a coarse clock", () => {
  const hours = [0, 3, 6, 9, 12, 15, 18, 21, 24];
  const ranges = [];
  for (const start of [0, 6, 12, 18]) {
    for (const end of [0, 6, 12, 18, 24]) {
      for (const flags of [0, 1, 2, 3]) {
        const [inclusiveStart, inclusiveEnd] = [flags > 1, flags % 2 === 1];
        // Walk from start to end. An overnight walk passes midnight, which is both 24:00 and 00:00.
        const last = end < start ? end + 24 : end;
        const held = new Set();
        for (let hour = inclusiveStart ? start : start + 3; hour <= (inclusiveEnd ? last : last - 3); hour += 3) {
          if (hour <= 24) held.add(hour);
          if (hour >= 24 && end < start) held.add(hour - 24);
        }
        const result = AnyHours.tryCreate({ start: `${start}:00`, end: `${end}:00`, inclusiveStart, inclusiveEnd });
        expect(result.isOk()).toBe(held.size > 0);
        if (result.isOk()) ranges.push({ range: result.value, held });
      }
    }
  }

  for (const one of ranges) {
    expect(new Set(hours.filter((hour) => one.range.contains(`${hour}:00`)))).toEqual(one.held);
    for (const other of ranges) {
      expect(one.range.overlaps(other.range)).toBe([...one.held].some((hour) => other.held.has(hour)));
      expect([one.range.equals(other.range), one.range.key === other.range.key]).toEqual([
        one === other,
        one === other,
      ]);
    }
  }
});

test("asks for seconds in its output schema alone", () => {
  const [input, output] = ["input", "output"].map(
    (side) => TimeOnlyRange["~standard"].jsonSchema[side]({ target: "draft-07" }).properties,
  );
  const matching = ({ pattern }) => ["9:00", "09:00:00", "24:00:00"].filter((time) => new RegExp(pattern).test(time));
  expect(matching(input.end)).toEqual(["9:00", "09:00:00", "24:00:00"]);
  expect(matching(output.start)).toEqual(["09:00:00"]);
  expect(matching(output.end)).toEqual(["09:00:00", "24:00:00"]);
  expect(output.start.maxLength).toBe(8);
});

test("asks for both ends in its input schema, and for nothing around a time", () => {
  const { required, properties } = TimeOnlyRange["~standard"].jsonSchema.input({ target: "draft-07" });
  expect(required).toEqual(["start", "end"]);
  expect(["109:00", "09:001"].filter((time) => new RegExp(properties.start.pattern).test(time))).toEqual([]);
});
