// A workbook reader hands over numbers, booleans and dates as such, where CSV has only text.
import { isDate } from "../../core/kind.js";
import { refuseScientificNotation } from "../../core/spreadsheet-number.js";
import { refuseDate } from "../../values/time/date-issues.js";
import type { Content } from "../outline.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const DAY = 24 * 60 * MINUTE;

/** A spreadsheet keeps this many digits of a number. What follows them is the noise of binary arithmetic, or lost. */
const SPREADSHEET_DIGITS = 15;

/** A spreadsheet holds a time of day as a date at its own day 0, in the last days of 1899. */
const FIRST_DAY = Date.UTC(1900, 0, 1);
const DAY_ZERO = FIRST_DAY - 2 * DAY;

const isoOf = (epochMs: number): { day: string; time: string } => {
  const [day = "", time = ""] = new Date(epochMs).toISOString().slice(0, -".000Z".length).split("T");
  return { day, time };
};

const roundTo = (unit: number, epochMs: number): number => Math.round(epochMs / unit) * unit;

/** The runtime's wall clock, as if it were UTC. `getTimezoneOffset` would drop the seconds of an old offset. */
function wallClockOf(date: Date): number {
  const wall = new Date(0);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
}

/**
 * The day that a date stands for, if it is a midnight. Some readers give midnight in UTC, and some in the runtime's
 * zone. SheetJS 0.18 misses the latter by up to a minute, where the zone's offset in 1899 had seconds.
 */
function dayAtMidnight(date: Date): string | undefined {
  const utc = roundTo(SECOND, date.getTime());
  if (utc % DAY === 0) return isoOf(utc).day;
  const wall = wallClockOf(date);
  const midnight = roundTo(DAY, wall);
  const isEndOfDayInUtc = (utc + SECOND) % DAY === 0;
  return Math.abs(wall - midnight) < MINUTE && !isEndOfDayInUtc ? isoOf(midnight).day : undefined;
}

function clockTimeOf(date: Date): string | undefined {
  const epochMs = roundTo(SECOND, date.getTime());
  return epochMs >= DAY_ZERO && epochMs < FIRST_DAY ? isoOf(epochMs).time : undefined;
}

/** The reader's zone is not known, so a date with a time is a day only where both of them agree on it. */
function readDay(date: Date): unknown {
  const { day } = isoOf(date.getTime());
  const agreed = day === isoOf(wallClockOf(date)).day ? day : undefined;
  return dayAtMidnight(date) ?? agreed ?? refuseDate("date.ambiguous", { reason: "day" });
}

/** Past the year 9999 there is no ISO 8601 text, and near the end of time not even a wall clock. */
const isUsable = (date: Date): boolean => Math.abs(date.getUTCFullYear()) <= 9999;

function readDate(date: Date, { kind, hasTimeZone }: Content): unknown {
  if (!isUsable(date)) return date;
  if (kind === "day") return readDay(date);
  if (kind === "time") return clockTimeOf(date) ?? date;
  // A workbook holds what a clock shows. Without the Z, it is read in the field's zone, as the same cell of CSV is.
  if (kind === "instant" && hasTimeZone) return date.toISOString().slice(0, -"Z".length);
  return kind === "prose" ? printDate(date) : date;
}

/** A date of a workbook as text: a time, a day or an instant. */
export function printDate(date: Date): string {
  if (!isUsable(date)) return String(date);
  return clockTimeOf(date) ?? dayAtMidnight(date) ?? date.toISOString();
}

/** A number of a workbook as its sheet shows it: 0.3 for the result of 0.1 + 0.2. */
export const shownNumber = (number: number): number =>
  Number.isInteger(number) ? number : Number(number.toPrecision(SPREADSHEET_DIGITS));

const isText = (kind: Content["kind"]): boolean => kind === "prose" || kind === "text";

function readNumber(number: number, kind: Content["kind"]): unknown {
  // As text, it is a placeholder.
  if (Number.isNaN(number)) return String(number);
  // As text, a count of days is refused as one.
  if (kind === "day" || kind === "instant") return String(number);
  if (!isText(kind)) return shownNumber(number);
  const hasLostDigits = Math.abs(number) >= 10 ** SPREADSHEET_DIGITS;
  return (hasLostDigits && refuseScientificNotation(Math.abs(number).toExponential())) || String(shownNumber(number));
}

/** The input for a cell that is not text. What a field has no use for is handed on, for the field to refuse. */
export function readWorkbookCell(cell: unknown, content: Content): unknown {
  const { kind } = content;
  if (typeof cell === "number") return readNumber(cell, kind);
  if (typeof cell === "bigint" || (typeof cell === "boolean" && isText(kind))) return String(cell);
  return isDate(cell) ? readDate(cell, content) : cell;
}
