// Read by hand: `Date.parse` differs between runtimes, guesses the order of day and month, and rolls 30 February over.
import { isRefusal, needsOption, type Outcome, type Refusal } from "../../core/refusal.js";
import { weekdayOf } from "./calendar.js";
import { refuseDate, refuseFormat, refuseToGuess } from "./date-issues.js";
import type { DateOrder, DateReading } from "./date-reading.js";
import { datePiecesOf, type DatePiece } from "./date-words.js";
import { dayOfParts } from "./day-of-parts.js";
import { dateOrderOf } from "./locale-dates.js";

/** Three numbers with the same separator twice. Hungarian and Korean put a dot after the last one too. */
const NUMBERS = /^(\d+)(?: ?([-/.]) ?(\d+) ?\2 ?| (\d+) )(\d+)\.?$/;

/** `YYYYMMDD`, to which a spreadsheet may add `.0`, and the way of Chinese, Japanese and Korean. */
const COMPACT = /^(\d{4})(0\d|1[0-2])(\d\d)(?:\.0)?$/;
const EAST_ASIAN = /^(\d+) ?[年년] ?(\d+) ?[月월] ?(\d+) ?[日일]$/;

/** Eight digits that end in a year from 1500 to 2999. No such year starts like a month, so they are never `COMPACT`. */
const COMPACT_YEAR_LAST = /^(\d\d)(\d\d)(1[5-9]\d\d|2\d{3})(?:\.0)?$/;

/** A spreadsheet counts days from 1900, which takes five digits from 1927 on. The fraction is the time. */
const DAY_COUNT = /^[1-9]\d{4}(?:[.,]\d{1,20})?$/;

/** A birthday with no year, as in a vCard (RFC 6350, section 4.3.1) or in ISO 8601-2. */
const NO_YEAR = /^(?:-{2,3}\d\d(?:-?\d\d)?|[x?]{4}-\d\d-\d\d)$/;
const EAST_ASIAN_PART = /^(?:\d{4} ?[年년] ?\d\d? ?[月월]|\d\d? ?[月월] ?\d\d? ?[日일])$/;

const orderOf = ({ dateOrder, locale }: DateReading): DateOrder | undefined =>
  dateOrder ?? (locale === undefined ? undefined : dateOrderOf(locale));

function readNumbers(first: string, second: string, third: string, reading: DateReading): Outcome<string> {
  if (first.length > 2) return dayOfParts(first, second, third);
  const order = orderOf(reading);
  const [one, other] = [Number(first), Number(second)];
  const monthIsFirst = order ? order === "mdy" : other > 12;
  const day = monthIsFirst ? dayOfParts(third, first, second) : dayOfParts(third, second, first);
  return !order && !isRefusal(day) && one !== other && Math.max(one, other) <= 12 ? refuseToGuess("order") : day;
}

/** Eight digits could be any number, so they are a date with the year last only if an order says so. */
function readCompactYearLast(first: string, second: string, year: string, reading: DateReading): Outcome<string> {
  const day = readNumbers(first, second, year, reading);
  if (orderOf(reading) || (isRefusal(day) && day.findings[0]?.needsOption)) return day;
  return needsOption(refuseFormat());
}

/** The weekday among the pieces. A word that may also be a month is one only if there is a piece to spare. */
function weekdayIn(pieces: readonly DatePiece[]): DatePiece | undefined {
  const hasSpare = pieces.length > 3;
  const certain = (hasSpare ? pieces : pieces.slice(0, 1)).find(({ weekdays, month }) => weekdays && !month);
  return certain ?? (hasSpare ? pieces.find(({ weekdays }) => weekdays) : undefined);
}

/** Refuses more or fewer pieces than three. A day and a year among unknown words are a date in another language. */
function refusePieces(pieces: readonly DatePiece[]): Refusal {
  if (pieces.length === 2) return refuseDate("date.incomplete");
  const lengths = pieces.flatMap(({ text, isNumber }) => (isNumber ? [text.length] : []));
  const hasDayAndYear = lengths.length === 2 && lengths.includes(4) && Math.min(...lengths) <= 2;
  const isForeign = hasDayAndYear && !pieces.some(({ month }) => month);
  return isForeign ? needsOption(refuseDate("date.invalid_month")) : refuseFormat();
}

/** `15 May 1990`, `May 15 1990`, `1990 May 15` and, as Kazakh has it, `1990 15 May`. */
function readNamedMonth(pieces: readonly DatePiece[], name: DatePiece): Outcome<string> {
  const [one = "", other = ""] = pieces.filter((piece) => piece !== name).map(({ text }) => text);
  const yearIsFirst = pieces[0] !== name && one.length > 2;
  if (pieces[2] === name && !(yearIsFirst && name.month)) return refuseFormat();
  const day = yearIsFirst ? dayOfParts(one, name.month ?? 0, other) : dayOfParts(other, name.month ?? 0, one);
  return isRefusal(day) && !name.month ? needsOption(day) : day;
}

/** `15th of May 1990`, `Tuesday, May 15, 1990`, `15 de mayo de 1990` and `15.05.1990 г.`. */
function readWords(text: string, reading: DateReading): Outcome<string> {
  const all = datePiecesOf(text, reading.locale) ?? [];
  const telling = all.filter(({ isFiller }) => !isFiller);
  const weekday = weekdayIn(telling);
  const pieces = telling.filter((piece) => piece !== weekday);
  if (pieces.length !== 3) return refusePieces(pieces);

  const [name, otherName] = pieces.filter(({ isNumber }) => !isNumber);
  // Numbers with no word among them have come this far because their separators differ.
  if (otherName || all.every(({ isNumber }) => isNumber)) return refuseFormat();
  const [first = "", second = "", third = ""] = pieces.map((piece) => piece.text);
  const day = name ? readNamedMonth(pieces, name) : readNumbers(first, second, third, reading);
  if (!weekday || isRefusal(day)) return day;
  return weekday.weekdays?.includes(weekdayOf(day)) ? day : refuseDate("date.wrong_weekday");
}

/** Reads a day from text in lower case, with ASCII digits and single spaces. */
export function parseDay(text: string, reading: DateReading): Outcome<string> {
  const [, year, month = "", day = ""] = COMPACT.exec(text) ?? EAST_ASIAN.exec(text) ?? [];
  if (year) return dayOfParts(year, month, day);
  const [, first, , second, spacedSecond = "", third = ""] = NUMBERS.exec(text) ?? [];
  if (first) return readNumbers(first, second ?? spacedSecond, third, reading);
  const [, one = "", other = "", lastYear] = COMPACT_YEAR_LAST.exec(text) ?? [];
  if (lastYear) return readCompactYearLast(one, other, lastYear, reading);

  if (DAY_COUNT.test(text)) return refuseDate("date.serial_number");
  return NO_YEAR.test(text) || EAST_ASIAN_PART.test(text) ? refuseDate("date.incomplete") : readWords(text, reading);
}
