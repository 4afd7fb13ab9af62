import type { Refusal } from "../../core/refusal.js";
import { tidyNumber } from "../../core/notation.js";
import type { DateOrder } from "../../values/time/date-reading.js";
import { refuseTable } from "../messages.js";
import type { Convention } from "./convention.js";

/**
 * A date in numbers with its year last. A cell may have a time after it, or hold the two dates of a range. A date with
 * its year first is matched too, so that its end is not taken for the start of another.
 */
const IN_NUMBERS =
  /(?<![\d:])(?:\d{4}[-/.]\d\d?[-/.]\d\d?|(\d\d?)(?: ?([-/.]) ?(\d\d?) ?\2 ?| (\d\d?) )(\d{4})(?!\d)\.?)/g;

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

/** Eight digits that cannot start with the year, since no month is 19 or 20. */
const COMPACT = /^(\d\d)(\d\d)((?:19|20)\d\d)$/;

const MONTHS = 12;
const MAX_DAY = 31;

const isMonth = (number: number): boolean => number >= 1 && number <= MONTHS;
const isOnlyDay = (number: number): boolean => number > MONTHS && number <= MAX_DAY;
const twoDigits = (number: number): string => String(number).padStart(2, "0");

interface NumericDate {
  /** Where it starts and ends in its cell. */
  readonly start: number;
  readonly end: number;
  readonly first: number;
  readonly second: number;
  readonly year: string;
}

function dateOf({ index, 0: written }: RegExpExecArray, first: unknown, second: unknown, year: string): NumericDate {
  return { start: index, end: index + written.length, first: Number(first), second: Number(second), year };
}

function datesIn(text: string): NumericDate[] {
  const compact = COMPACT.exec(text);
  if (compact) return [dateOf(compact, compact[1], compact[2], compact[3] ?? "")];
  const dates: NumericDate[] = [];
  // `matchAll` would copy the pattern for every cell.
  for (let match = IN_NUMBERS.exec(text); match; match = IN_NUMBERS.exec(text)) {
    const [, first, , second, spacedSecond, year] = match;
    if (year !== undefined) dates.push(dateOf(match, first, second ?? spacedSecond, year));
  }
  return dates;
}

function orderShownBy({ first, second }: NumericDate): DateOrder | undefined {
  if (isOnlyDay(first) && isMonth(second)) return "dmy";
  return isMonth(first) && isOnlyDay(second) ? "mdy" : undefined;
}

function refuseOrder(date: NumericDate, order: DateOrder | undefined): Refusal | undefined {
  const shown = orderShownBy(date);
  if (order) return shown && shown !== order ? refuseTable("table.other_date_order") : undefined;
  const isAmbiguous = date.first !== date.second && isMonth(date.first) && isMonth(date.second);
  return isAmbiguous ? refuseTable("table.ambiguous_date") : undefined;
}

/** Whether the day or the month comes first. Dates are respelled as ISO 8601 writes them. */
export const DATE_ORDER: Convention<DateOrder> = {
  shownBy: (text) => datesIn(tidyNumber(text)).flatMap((date) => orderShownBy(date) ?? []),
  isPlain: (text) => ISO_DAY.test(text),
  respell(text, order) {
    let respelled = tidyNumber(text);
    const dates = datesIn(respelled);
    for (const date of dates.toReversed()) {
      const refused = refuseOrder(date, order);
      if (refused) return refused;
      const { start, end, first, second, year } = date;
      const [month, day] = (order ?? orderShownBy(date)) === "mdy" ? [first, second] : [second, first];
      respelled = `${respelled.slice(0, start)}${year}-${twoDigits(month)}-${twoDigits(day)}${respelled.slice(end)}`;
    }
    return dates.length > 0 ? respelled : text;
  },
};
