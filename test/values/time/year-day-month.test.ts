import { CalendarDate, DateOfBirth, DateOnlyRange, Instant, object } from "domain-primitives";
import { expect, test } from "vitest";
import { verdicts } from "../../table/support.js";
import { verdictOf } from "./support.js";

test.each([
  ["ky", "2031-15-05", "2031-05-15"],
  ["ky", "2031-05-15", "2031-05-15"],
  ["ky", "2031-06-05 17:05:09", "date.ambiguous"],
  ["ky", "2031-06-05T17:05:09", "2031-06-05"],
  ["ug", "2031-15-5", "2031-05-15"],
  ["ug", "2031-6-5", "date.ambiguous"],
  ["ug", "2031-5-5", "2031-05-05"],
  ["de", "2031-6-5", "2031-06-05"],
  ["de", "2031-15-05", "date.invalid_month"],
])("in %s, %s is %s", (locale, input, expected) => {
  expect(verdictOf(CalendarDate.tryCreate(input, { locale }))).toBe(expected);
});

test("a value, its JSON and what a date picker sends mean the same in Kyrgyz", () => {
  const Row = object({ day: CalendarDate.with({ locale: "ky" }) });
  const inputs = [
    { day: CalendarDate.createOrThrow("2031-06-05") },
    { day: "2031-06-05" },
    new URLSearchParams("day=2031-06-05"),
  ];

  expect(inputs.map((input) => Row.createOrThrow(input).day.value)).toEqual(["2031-06-05", "2031-06-05", "2031-06-05"]);
});

test.each([CalendarDate, DateOfBirth, Instant])("a Kyrgyz cell with two meanings is no $name", async (Type) => {
  const [doubtful, plain, local] = await verdicts(object({ day: Type }), "day\n1990-06-05\n1990-05-15\n1990-15-05", {
    locale: "ky",
  });

  expect(doubtful).toBe("day date.ambiguous");
  expect([plain.day, local.day]).toEqual([expect.stringMatching(/^1990-05-15/), plain.day]);
});

test("nor is it the end of a range, and Uyghur never writes it so", async () => {
  const [Row, csv] = [object({ stay: DateOnlyRange }), "start,end\n2031-05-15,2031-06-05"];

  expect(await verdicts(Row, csv, { locale: "ky" })).toEqual([expect.stringContaining("date.ambiguous")]);
  expect(await verdicts(Row, csv, { locale: "ug" })).toEqual([{ stay: { start: "2031-05-15", end: "2031-06-05" } }]);
});
