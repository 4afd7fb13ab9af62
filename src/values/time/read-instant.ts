import { isDate, isFields } from "../../core/kind.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { DAY, isInYears, midnightOf } from "./calendar.js";
import { refuseDate, refuseFormat, refuseToGuess } from "./date-issues.js";
import { offsetAt } from "./zone-offset.js";
import type { DateReading } from "./date-reading.js";
import { isStoredInstant, storedFormOfTimestamp } from "./timestamp.js";
import type { WrittenDate } from "./date-time-text.js";
import { readWrittenDate } from "./written-date.js";

/** The instant of a clock change, which lies after `before` and no later than `after`. */
function findClockChange(before: number, after: number, timeZone: string): number {
  const newOffset = offsetAt(after, timeZone);
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (offsetAt(middle, timeZone) === newOffset) after = middle;
    else before = middle;
  }
  return after;
}

function placeInZone({ day, time, offset }: WrittenDate, timeZone: string | undefined): Outcome<number> {
  const wall = midnightOf(day) + (time ?? 0);
  if (offset !== undefined) return wall - offset;
  if (timeZone === undefined) return time === undefined ? wall : refuseToGuess("zone");

  // The offsets of the day before and the day after are the only ones that can apply, as Temporal also assumes.
  const byOldOffset = wall - offsetAt(wall - DAY, timeZone);
  const byNewOffset = wall - offsetAt(wall + DAY, timeZone);
  if (byOldOffset === byNewOffset) return byOldOffset;
  const [first, second] = [byOldOffset, byNewOffset].filter(
    (instant) => instant + offsetAt(instant, timeZone) === wall,
  );
  if (time !== undefined && second !== undefined) return refuseDate("date.ambiguous", { reason: "repeated" });
  if (first !== undefined) return first;
  // A day whose midnight is skipped starts at the clock change, unless all of it is skipped.
  if (time !== undefined || byOldOffset - byNewOffset >= DAY) return refuseDate("date.skipped_time");
  return findClockChange(byNewOffset, byOldOffset, timeZone);
}

function readEpochMs(input: unknown, reading: DateReading): Outcome<number> {
  if (isDate(input)) return input.getTime();
  // Another library's date-time has a year, month and day too, and to read those alone would drop its time.
  if (isFields(input) && "hour" in input) return refuseKind(input, "date");
  const written = readWrittenDate(input, reading);
  return isRefusal(written) ? written : placeInZone(written, written.zone ?? reading.timeZone);
}

/** Reads an instant, as `YYYY-MM-DDTHH:mm:ss.sssZ`. */
export function readInstant(input: unknown, reading: DateReading): Outcome<string> {
  const stored = storedFormOfTimestamp(input);
  if (stored !== undefined) return stored;
  const epochMs = readEpochMs(input, reading);
  if (isRefusal(epochMs)) return epochMs;
  if (isInYears(epochMs)) return new Date(epochMs).toISOString();
  return refuseDate(Number.isNaN(epochMs) ? "date.invalid" : "date.invalid_year");
}

/** Reads a stored instant. */
export function loadInstant(json: unknown): Outcome<string> {
  if (typeof json !== "string") return refuseKind(json, "text");
  return isStoredInstant(json) ? json : refuseFormat("2000-12-31T17:30:00.000Z");
}
