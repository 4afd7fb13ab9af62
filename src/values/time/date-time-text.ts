import { isRefusal, type Outcome } from "../../core/refusal.js";
import { DAY } from "./calendar.js";
import { parseClockTime, parseDottedTime } from "./clock-time.js";
import { refuseDate } from "./date-issues.js";
import type { DateReading } from "./date-reading.js";
import { parseDay } from "./day-text.js";
import { offsetIn } from "./zone-offset.js";

/** What an input says, before any time zone is applied. Times are in milliseconds. */
export interface WrittenDate {
  readonly day: string;
  readonly time?: number | undefined;
  readonly offset?: number | undefined;
  /** The zone that the input names itself. */
  readonly zone?: string | undefined;
}

type WrittenTime = Pick<WrittenDate, "offset"> & { readonly time: number };

/** Where ISO 8601's basic format, as in `20310515T173000Z`, leaves out a colon. */
const BASIC = /(?<=^\d{8}t(?:\d\d){1,2})(?=\d\d)/g;

/** A `T` after an ISO 8601 date, or a space after any, and then an hour. */
const BEFORE_TIME = /(?<=^\d{4}-?\d\d-?\d\d)t(?=\d\d)|[,،]? (?:at )?(?=\d\d?:\d)/;

/** Where a time in any other form may meet its date. */
const GAPS = /[,،]? (?:at )?|(?<=[日일])(?! )/g;

/** No time with its offset, such as `a las 5:30 p. m. GMT+2`, has more words. */
const MAX_TIME_WORDS = 8;

/** RFC 3339 has hours up to 23. PostgreSQL prints seconds for the offsets of local mean time, and `Intl` prints `GMT+2`. */
const OFFSET =
  / ?(?:z|(?:utc|gmt)(?:[+-]\d(?::[0-5]\d)?)?|(?:utc|gmt)?[+-](?:[01]\d|2[0-3])(?:[0-5]\d|(?::[0-5]\d){0,2}))$/;

/** `String(date)` ends in the name of its zone, in the user's language. The offset before it says all that is needed. */
function withoutZoneName(text: string): string {
  const bracket = text.endsWith(")") ? text.search(/(?<=gmt[+-]\d{4}) \(/) : -1;
  return bracket < 0 ? text : text.slice(0, bracket);
}

/** Basque puts the time in brackets, and Azerbaijani after a slash. */
const SET_OFF_TIME = / \((\d\d?:\d\d(?::\d\d)?)\)$|(?<= \d{4})\/(\d\d:\d\d(?::\d\d)?)$/;

/** In `15 May 2031 10:00-11:00`, the second time is more likely an end than an offset. Programs write their seconds. */
const TWO_TIMES = /^(?!\d{4}-).{1,100}(?: \d\d?[:.h]\d\d|\d ?[ap]m)-\d\d(?::\d\d)?$/;

function parseTime(text: string, parseClock: (text: string) => { ms: number } | undefined): WrittenTime | undefined {
  const offset = OFFSET.exec(text);
  const clock = parseClock(text.slice(0, offset?.index));
  return clock && { time: clock.ms, offset: offset ? offsetIn(offset[0]) : undefined };
}

function join(day: Outcome<string>, time: WrittenTime | undefined): Outcome<WrittenDate> {
  if (isRefusal(day)) return day;
  return time && time.time < DAY ? { day, ...time } : refuseDate("date.invalid_time");
}

/** A date alone, or one that a time with a colon follows. */
function parseUsualForm(text: string, reading: DateReading): Outcome<WrittenDate> {
  const [dayText = "", timeText, extra] = text.replace(BASIC, ":").split(BEFORE_TIME);
  const day = parseDay(dayText, reading);
  if (timeText === undefined) return isRefusal(day) ? day : { day };
  return join(day, extra ? undefined : parseTime(timeText, (clock) => parseClockTime(clock, reading.locale)));
}

/** Each way to cut a text into a date and a time, with the longest time first. Vietnamese starts with the time. */
function cutsOf(text: string): [day: string, time: string][] {
  const halves = Array.from(text.matchAll(GAPS), ({ 0: gap, index }): [string, string] => [
    text.slice(0, index),
    text.slice(index + gap.length),
  ]);
  const timeFirst = halves.slice(0, MAX_TIME_WORDS).map(([time, day]): [string, string] => [day, time]);
  return [...halves.slice(-MAX_TIME_WORDS), ...timeFirst.reverse()];
}

/** `17.05.2031 11.15`, `15 May 2031 at 5pm` and `2031年5月15日 下午5:30`. It is `undefined` if no part is a time. */
function parseOtherForm(text: string, reading: DateReading): Outcome<WrittenDate> | undefined {
  // Beside a date, a dot is no decimal point, but four digits could be the year.
  const parseClock = (clock: string): { ms: number } | undefined =>
    /^\d+$/.test(clock) ? undefined : (parseDottedTime(clock) ?? parseClockTime(clock, reading.locale));

  const outcomes = cutsOf(text).flatMap(([dayText, timeText]) => {
    const time = parseTime(timeText, parseClock);
    return time ? [join(parseDay(dayText, reading), time)] : [];
  });
  return outcomes.find((outcome) => !isRefusal(outcome)) ?? outcomes[0];
}

/** Reads a date, with or without a time, from text in lower case with ASCII digits and single spaces. */
export function parseDateTime(typed: string, reading: DateReading): Outcome<WrittenDate> {
  const text = withoutZoneName(typed).replace(SET_OFF_TIME, " $1$2");
  if (TWO_TIMES.test(text)) return refuseDate("date.invalid_time");
  const usual = parseUsualForm(text, reading);
  if (!isRefusal(usual)) return usual;
  const other = /\d/.test(text) ? parseOtherForm(text, reading) : undefined;
  const knowsCause = usual.findings[0]?.code !== "date.invalid_format";
  return other === undefined || (isRefusal(other) && knowsCause) ? usual : other;
}
