import { isDate } from "../../core/kind.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { typeNameOf } from "../../core/value.js";
import { DAY, hasStoredForm, isStoredDay, lengthOfMonth, midnightOf, utcDayOf } from "./calendar.js";
import { refuseDate, refuseFormat, refuseToGuess } from "./date-issues.js";
import { dayOfInstant } from "./today.js";
import type { DateReading } from "./date-reading.js";
import { readWrittenDate } from "./written-date.js";

const inYears = (day: string): Outcome<string> => (isStoredDay(day) ? day : refuseDate("date.invalid_year"));

/** Date pickers and database drivers hand over a day as its midnight: some in UTC, some in the runtime's zone. */
function dayOfDate(epochMs: number, timeZone: string | undefined): Outcome<string> {
  if (Number.isNaN(epochMs)) return refuseDate("date.invalid");
  if (epochMs % DAY === 0) return inYears(utcDayOf(epochMs));
  // The first moment of a day, which is not 00:00 where a clock change skips that.
  const isLocalMidnight = dayOfInstant(epochMs - 1) !== dayOfInstant(epochMs);
  return inYears(dayOfInstant(epochMs, isLocalMidnight ? undefined : timeZone));
}

/** Reads a calendar date, as `YYYY-MM-DD`. */
export function readDay(input: unknown, reading: DateReading): Outcome<string> {
  if (isStoredDay(input)) return input;
  // The fast path for a mistake: the stored form of a day that does not exist, such as 30 February.
  if (hasStoredForm(input)) return refuseDate("date.invalid_day", { max: lengthOfMonth(input) });
  const { timeZone } = reading;
  if (isDate(input)) return dayOfDate(input.getTime(), timeZone);
  const written = readWrittenDate(input, reading);
  if (isRefusal(written)) return written;
  const { day, time = 0, offset, zone } = written;
  // Programs write a day as its midnight. An `Instant` is a moment, even at midnight.
  if (offset === undefined || (time === 0 && typeNameOf(input) !== "Instant")) return day;
  if (timeZone !== undefined) return inYears(dayOfInstant(midnightOf(day) + time - offset, timeZone));
  return zone === undefined ? refuseToGuess("day") : day;
}

/** Reads a stored calendar date. */
export function loadDay(json: unknown): Outcome<string> {
  if (typeof json !== "string") return refuseKind(json, "text");
  return isStoredDay(json) ? json : refuseFormat();
}
