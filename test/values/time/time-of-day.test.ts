import { TimeOfDay, TimeOnlyRange } from "domain-primitives";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { codesOf } from "../../support/results.js";
import { LOCALES, verdictOf } from "./support.js";

const read = (input, locale) => verdictOf(TimeOfDay.tryCreate(input, { locale }));

test.each([
  ["9h30", "09:30:00"],
  ["9 h 30 min", "09:30:00"],
  ["17H", "17:00:00"],
  ["0930", "09:30:00"],
  ["173015", "17:30:15"],
  ["1730 hrs", "17:30:00"],
  ["930am", "09:30:00"],
  ["1130 P.M.", "23:30:00"],
  ["9:30p", "21:30:00"],
  ["Noon", "12:00:00"],
  ["12 noon", "12:00:00"],
  ["midnight", "00:00:00"],
  ["१७:३०", "17:30:00"],
  [Temporal.PlainTime.from("17:30"), "17:30:00"],
  ["9", "time.invalid_format"],
  ["130", "time.invalid_format"],
  ["9.30", "time.invalid_format"],
  ["9.50h", "time.invalid_format"],
  ["9 Uhr", "time.invalid_format"],
  ["25:00", "time.out_of_range"],
  ["0960", "time.out_of_range"],
  ["1330pm", "time.out_of_range"],
  ["24:00", "time.starts_at_24"],
  ["09:00:00.5", "time.fraction"],
  [930, "wrong_type"],
])("takes %s for %s", (input, verdict) => {
  expect(read(input)).toBe(verdict);
});

test.each([
  ["fi", "klo 9.30", "09:30:00"],
  ["da", "8.00", "08:00:00"],
  ["de", "9.30", "09:30:00"],
  ["de", "9 Uhr", "09:00:00"],
  ["de", "9 Uhr 30", "09:30:00"],
  ["de", "5:30 pm", "17:30:00"],
  ["sv", "kl. 9", "09:00:00"],
  ["nl", "9u30", "09:30:00"],
  ["ja", "9時5分", "09:05:00"],
  ["ja", "午後0時30分", "12:30:00"],
  ["ko", "오후 5시 30분", "17:30:00"],
  ["zh", "下午5点30分", "17:30:00"],
  ["en-US", "9.30", "time.invalid_format"],
  ["en-US", "at 9", "time.invalid_format"],
  ["de", "9", "time.invalid_format"],
  ["de", "9,5 Uhr", "time.invalid_format"],
  ["de", "9-17 Uhr", "time.invalid_format"],
  ["ja", "30分", "time.invalid_format"],
  ["ja", "9時30秒", "time.invalid_format"],
  ["ja", "9時半", "time.invalid_format"],
  ["ja", "午前17時", "time.out_of_range"],
  ["de", "25 Uhr", "time.out_of_range"],
])("in %s, takes %s for %s", (locale, input, verdict) => {
  expect(read(input, locale)).toBe(verdict);
});

test.each(LOCALES)("%s reads back each hour as Intl writes it", (locale) => {
  for (const style of [{ timeStyle: "short" }, { timeStyle: "medium" }, { timeStyle: "short", hour12: true }]) {
    const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" });
    const dates = Array.from({ length: 24 }, (_, hour) => new Date(Date.UTC(2031, 0, 1, hour, hour * 2)));
    expect(dates.map((date) => read(format.format(date), locale))).toEqual(
      dates.map((date) => date.toISOString().slice(11, 19)),
    );
  }
});

test("has its parts, sorts, and serves a range", () => {
  const [morning, evening] = ["10:05:30", "11 pm"].map((text) => TimeOfDay.createOrThrow(text));
  expect(morning).toMatchObject({ hour: 10, minute: 5, second: 30 });
  expect([evening, morning].sort(TimeOfDay.compare)).toEqual([morning, evening]);
  expect(TimeOnlyRange.createOrThrow({ start: morning, end: "11 pm" }).contains(evening)).toBe(true);
});

test.each(["09:30", "24:00:00", " 09:30:00"])("does not load %j", (json) => {
  expect(codesOf(TimeOfDay.fromJSON(json))).toEqual(["time.invalid_format"]);
});

test("reads a time alike on the fast path and the full one", () => {
  const texts = ["00", "09", "19", "23", "24", "29"].flatMap((hour) =>
    [":00", ":59", ":60", ":30:59", ":30:60"].map((rest) => hour + rest),
  );
  expect(texts.map((text) => read(text))).toEqual(texts.map((text) => read(` ${text}`)));
});
