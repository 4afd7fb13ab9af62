import { isBlank } from "../../core/blank.js";
import { isFields, type Fields } from "../../core/kind.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { refuseKind, refuseShared } from "../../core/shared-issues.js";
import { isValue } from "../../core/value.js";
import { parseAnnotatedDate } from "./annotated-date.js";
import { pad, yearOf } from "./calendar.js";
import { refuseDate } from "./date-issues.js";
import type { DateReading } from "./date-reading.js";
import { parseDateTime, type WrittenDate } from "./date-time-text.js";
import { monthNamedBy } from "./date-words.js";
import { dayOfParts } from "./day-of-parts.js";
import { isYearOfOtherCalendar } from "./locale-dates.js";
import { readTypedText } from "./typed-text.js";
import { settleYearDayMonth } from "./year-day-month.js";

/** A date as text, a `Date`, or its parts, which every calendar-date value and `Temporal.PlainDate` has. */
export type DateInput =
  string | Date | { readonly year: number | string; readonly month: number | string; readonly day: number | string };

/** ISO 8601 is Gregorian in every locale. */
const ISO_DAY = /^\d{4}-\d\d-\d\d/;

/** Refuses a year that the locale's own calendar would write: Thai `2574` is 2031. */
function inGregorianYear(written: Outcome<WrittenDate>, { locale }: DateReading): Outcome<WrittenDate> {
  if (locale === undefined || isRefusal(written)) return written;
  return isYearOfOtherCalendar(yearOf(written.day), locale) ? refuseDate("date.other_calendar") : written;
}

const readPart = (part: unknown): Outcome<string> =>
  readTypedText(typeof part === "number" ? String(part) : part, "number");

function readParts(input: Fields, { locale }: DateReading): Outcome<WrittenDate> {
  if (!("year" in input || "month" in input || "day" in input)) return refuseKind(input, "date");
  const parts = [input.year, input.month, input.day];
  if (parts.some(isBlank)) return parts.every(isBlank) ? refuseShared("required") : refuseDate("date.incomplete");

  // A number cannot show leading zeros, so it is taken at its word unless it could be a two-digit year.
  const year = readPart(typeof input.year === "number" && input.year > 99 ? pad(input.year, 4) : input.year);
  if (isRefusal(year)) return year;
  const month = readPart(input.month);
  if (isRefusal(month)) return month;
  const dayOfMonth = readPart(input.day);
  if (isRefusal(dayOfMonth)) return dayOfMonth;
  const day = dayOfParts(year, /^\d+$/.test(month) ? month : monthNamedBy(month, locale), dayOfMonth);
  return isRefusal(day) ? day : { day };
}

/** Reads any input for a date or an instant but a `Date`, which is not written in any zone. */
export function readWrittenDate(input: unknown, reading: DateReading): Outcome<WrittenDate> {
  const plain = isValue(input) ? input.toJSON() : input;
  if (isFields(plain)) return inGregorianYear(readParts(plain, reading), reading);
  const typed = readTypedText(plain, "date");
  if (isRefusal(typed)) return typed;
  const text = typeof input === "string" ? settleYearDayMonth(typed, reading.locale) : typed;
  if (isRefusal(text)) return text;
  const bracket = text.indexOf("[");
  const written = bracket < 0 ? parseDateTime(text, reading) : parseAnnotatedDate(text, bracket, reading);
  return ISO_DAY.test(text) ? written : inGregorianYear(written, reading);
}
