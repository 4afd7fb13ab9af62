// A day is held as "YYYY-MM-DD" in the proleptic Gregorian calendar, so days compare as text.

/** A second, in milliseconds. */
export const SECOND = 1000;

/** A minute, in milliseconds. */
export const MINUTE = 60_000;

/** An hour, in milliseconds. */
export const HOUR = 3_600_000;

/** The length of a day in UTC, in milliseconds. */
export const DAY = 86_400_000;

/** The number of 1 January 1970, if 1 March of the year 0 is day 1. */
const EPOCH_DAY = 719_469;

/** The first instants of the years 1 and 10000. */
const FIRST_INSTANT = -62_135_596_800_000;
const END_OF_YEARS = 253_402_300_800_000;

/** The character code of the digit 0. */
export const ZERO = 48;

const STORED_DAY = /^(?!0000)\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;

/** The number that two ASCII digits spell. */
export const twoDigitsAt = (text: string, index: number): number =>
  (text.charCodeAt(index) - ZERO) * 10 + text.charCodeAt(index + 1) - ZERO;

/** The year of a day. */
export const yearOf = (day: string): number => twoDigitsAt(day, 0) * 100 + twoDigitsAt(day, 2);

/** The month of a day, from 1. */
export const monthOf = (day: string): number => twoDigitsAt(day, 5);

/** The day of the month. */
export const dayOf = (day: string): number => twoDigitsAt(day, 8);

/** The day of the week, from 1 for Monday to 7 for Sunday, as in ISO 8601. */
export const weekdayOf = (day: string): number => new Date(midnightOf(day)).getUTCDay() || 7;

/** Writes a whole number with leading zeros. */
export const pad = (number: number, digits = 2): string => String(number).padStart(digits, "0");

/** Writes a day. */
export const printDay = (year: number, month: number, day: number): string =>
  `${pad(year, 4)}-${pad(month)}-${pad(day)}`;

/** The number of days in a month. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % (year % 100 ? 4 : 400) ? 28 : 29;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Whether the input is written as a day is stored. It may lie past the end of its month. */
export const hasStoredForm = (input: unknown): input is string => typeof input === "string" && STORED_DAY.test(input);

/** The number of days in the month of a day. */
export const lengthOfMonth = (day: string): number => daysInMonth(yearOf(day), monthOf(day));

/** Whether text that starts with the stored form of a day names one that its month has. */
export const isInMonth = (day: string): boolean => dayOf(day) <= 28 || dayOf(day) <= lengthOfMonth(day);

/** Whether the input is a real day of the years 1 to 9999, written as it is stored. */
export const isStoredDay = (input: unknown): input is string => hasStoredForm(input) && isInMonth(input);

/** The instant at which a day starts in UTC, for any year. `Date.UTC` is slower, and takes the year 90 for 1990. */
function midnightAt(year: number, month: number, day: number): number {
  // Counted from 1 March of the year 0, a leap day comes last in its year, and every five months have 153 days.
  const months = (month + 9) % 12;
  const years = year - (months > 9 ? 1 : 0);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return (years * 365 + leapDays + Math.floor((months * 153 + 2) / 5) + day - EPOCH_DAY) * DAY;
}

/** The instant at which a day starts in UTC. Text after the day is ignored. */
export const midnightOf = (day: string): number => midnightAt(yearOf(day), monthOf(day), dayOf(day));

/** The day of an instant in UTC. */
export function utcDayOf(epochMs: number): string {
  const date = new Date(epochMs);
  return printDay(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** Moves a day by months, stopping at the end of a shorter one, and then by days. It may leave the years 1 to 9999. */
export function addToDay(day: string, { months = 0, days = 0 }: { months?: number; days?: number }): string {
  const monthCount = yearOf(day) * 12 + monthOf(day) - 1 + months;
  const year = Math.floor(monthCount / 12);
  const month = monthCount - year * 12 + 1;
  return utcDayOf(midnightAt(year, month, Math.min(dayOf(day), daysInMonth(year, month)) + days));
}

/** Whether an instant lies in the years 1 to 9999 in UTC. */
export const isInYears = (epochMs: number): boolean => epochMs >= FIRST_INSTANT && epochMs < END_OF_YEARS;
