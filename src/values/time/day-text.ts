import { isRefusal, type Outcome } from "../../core/refusal.js";
import { daysInMonth, printDay } from "./calendar.js";
import type { DateOrder } from "./date-reading.js";
import { refuseDate, refuseFormat, refuseToGuess } from "./date-issues.js";

// Read by hand: `Date.parse` differs between runtimes, guesses the order of day and month, and rolls 30 February over.

const MONTHS = "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";

/** Three numbers with the same separator twice. Hungarian and Korean put a dot after the last one too. */
const NUMBERS = /^(\d+)(?: ?([-/.]) ?(\d+) ?\2 ?| (\d+) )(\d+)\.?$/;

/** `YYYYMMDD`, and the way of Chinese, Japanese and Korean. */
const COMPACT = /^(\d{4})(0\d|1[0-2])(\d\d)$/;
const EAST_ASIAN = /^(\d+) ?[年년] ?(\d+) ?[月월] ?(\d+) ?[日일]$/;

/** The place, from 1, of the name that a word of three or more letters starts, or else 0. */
const placeIn = (names: string, word: string): number =>
  word.length < 3 ? 0 : names.split(" ").findIndex((name) => name.startsWith(word)) + 1;

const numberIn = (text: string): number => (/^\d\d?$/.test(text) ? Number(text) : 0);

/** Makes a day of its parts, as text in lower case. The month may be a name. */
export function dayOfParts(yearText: string, monthText: string, dayText: string): Outcome<string> {
  if (/^\d{1,3}$/.test(yearText)) return refuseDate("date.short_year");
  if (!/^(?!0000)\d{4}$/.test(yearText)) return refuseDate("date.invalid_year");
  const year = Number(yearText);
  const month = numberIn(monthText) || placeIn(MONTHS, monthText);
  if (month < 1 || month > 12) return refuseDate("date.invalid_month");
  const day = numberIn(dayText);
  const max = daysInMonth(year, month);
  return day < 1 || day > max ? refuseDate("date.invalid_day", { max }) : printDay(year, month, day);
}

function readNumbers(first: string, second: string, third: string, order: DateOrder | undefined): Outcome<string> {
  if (first.length > 2) return dayOfParts(first, second, third);
  const [one, other] = [Number(first), Number(second)];
  const monthIsFirst = order ? order === "mdy" : other > 12;
  const day = monthIsFirst ? dayOfParts(third, first, second) : dayOfParts(third, second, first);
  return !order && !isRefusal(day) && one !== other && Math.max(one, other) <= 12 ? refuseToGuess("order") : day;
}

/** `15th of May 1990`, `15-may-1990`, `1990 May 15` and `Tuesday, May 15, 1990`. */
function readWords(text: string): Outcome<string> {
  if (!/^[a-z\d][a-z\d ,./-]*$/.test(text)) return refuseFormat();
  const words: string[] = text.replace(/(\d)(?:st|nd|rd|th)\b| of\b/g, "$1").match(/\d+|[a-z]+/g) ?? [];
  const weekday = placeIn(WEEKDAYS, words[0] ?? "");
  const [first = "", second = "", third, extra] = words.slice(weekday ? 1 : 0);
  if (second && !third) return refuseDate("date.incomplete");
  const monthIsFirst = /\D/.test(first);
  if (!third || extra || /\D/.test(third) || monthIsFirst === /\D/.test(second)) return refuseFormat();

  const day = monthIsFirst ? dayOfParts(third, first, second) : readNumbers(first, second, third, "dmy");
  if (!weekday || isRefusal(day)) return day;
  return new Date(day).getUTCDay() + 1 === weekday ? day : refuseDate("date.wrong_weekday");
}

/** Reads a day from text in lower case, with ASCII digits and single spaces. */
export function parseDay(text: string, order: DateOrder | undefined): Outcome<string> {
  const [, year, month = "", day = ""] = COMPACT.exec(text) ?? EAST_ASIAN.exec(text) ?? [];
  if (year) return dayOfParts(year, month, day);
  const [, first, , second, spacedSecond = "", third = ""] = NUMBERS.exec(text) ?? [];
  return first ? readNumbers(first, second ?? spacedSecond, third, order) : readWords(text);
}
