import { isBlank } from "../../core/blank.js";
import { isFields, type Fields } from "../../core/kind.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { refuseKind, refuseShared } from "../../core/shared-issues.js";
import { isValue } from "../../core/value.js";
import { DAY, pad } from "./calendar.js";
import { parseClockTime } from "./clock-time.js";
import { refuseDate } from "./date-issues.js";
import type { DateOrder } from "./date-reading.js";
import { dayOfParts, parseDay } from "./day-text.js";
import { offsetIn } from "./zone-offset.js";
import { readTypedText } from "./typed-text.js";

/** A date as text, a `Date`, or its parts, which every calendar-date value and `Temporal.PlainDate` has. */
export type DateInput =
  string | Date | { readonly year: number | string; readonly month: number | string; readonly day: number | string };

/** What an input says, before any time zone is applied. Times are in milliseconds. */
export interface WrittenDate {
  readonly day: string;
  readonly time?: number;
  readonly offset?: number;
}

/** Where ISO 8601's basic format, as in `20310515T173000Z`, leaves out a colon. */
const BASIC = /(?<=^\d{8}t(?:\d\d){1,2})(?=\d\d)/g;

/** A `T` after an ISO 8601 date, or a space after any, and then an hour. */
const BEFORE_TIME = /(?<=^\d{4}-?\d\d-?\d\d)t(?=\d\d)|,? (?=\d\d?:\d)/;

/** RFC 3339 has hours up to 23. PostgreSQL prints seconds for the offsets of local mean time. */
const OFFSET = / ?(?:z|utc|gmt|[+-](?:[01]\d|2[0-3])(?:[0-5]\d|(?::[0-5]\d){0,2}))$/;

function parseDateTime(text: string, order: DateOrder | undefined): Outcome<WrittenDate> {
  const [dayText = "", timeText, extra] = text.replace(BASIC, ":").split(BEFORE_TIME);
  const day = parseDay(dayText, order);
  if (isRefusal(day)) return day;
  if (timeText === undefined) return { day };

  const offset = OFFSET.exec(timeText);
  const time = parseClockTime(timeText.slice(0, offset?.index))?.ms ?? NaN;
  if (extra || !(time < DAY)) return refuseDate("date.invalid_time");
  return offset ? { day, time, offset: offsetIn(offset[0]) } : { day, time };
}

function readParts(input: Fields): Outcome<WrittenDate> {
  const { year, month, day } = input;
  if (!("year" in input || "month" in input || "day" in input)) return refuseKind(input, "date");
  // A number cannot show leading zeros, so it is taken at its word unless it could be a two-digit year.
  const parts = [typeof year === "number" && year > 99 ? pad(year, 4) : year, month, day];
  if (parts.some(isBlank)) return parts.every(isBlank) ? refuseShared("required") : refuseDate("date.incomplete");

  const texts = parts.map((part) => readTypedText(typeof part === "number" ? String(part) : part, "number"));
  const outcome = texts.find(isRefusal) ?? dayOfParts(...(texts as [string, string, string]));
  return isRefusal(outcome) ? outcome : { day: outcome };
}

/** Reads any input for a date or an instant but a `Date`, which is not written in any zone. */
export function readWrittenDate(input: unknown, order: DateOrder | undefined): Outcome<WrittenDate> {
  const plain = isValue(input) ? input.toJSON() : input;
  if (isFields(plain)) return readParts(plain);
  const text = readTypedText(plain, "date");
  return isRefusal(text) ? text : parseDateTime(text, order);
}
