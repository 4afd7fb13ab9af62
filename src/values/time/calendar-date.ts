import { requireLocale, type LocaleInput } from "../../core/locale.js";
import type { ParseOptions } from "../../core/parser.js";
import { valueClass } from "../../core/value-class.js";
import { HIDDEN, isValue, TextValue } from "../../core/value.js";
import { demand } from "./argument.js";
import { addToDay, DAY, dayOf, isStoredDay, midnightOf, monthOf, weekdayOf, yearOf } from "./calendar.js";
import type { dateMessages } from "./date-issues.js";
import { dateReading, type DateReadingOptions, type WithValues } from "./date-reading.js";
import { DAY_FACTS, DAY_OPTIONS, daySchema } from "./day-facts.js";
import { formatDay } from "./format-day.js";
import type { Instant } from "./instant.js";
import { loadDay, readDay } from "./read-day.js";
import type { timeZoneMessages } from "./time-zone-issues.js";
import type { TimeZone } from "./time-zone.js";
import { clockReader, dayOfInstant, todayReader, type TodayOptions } from "./today.js";
import type { DateInput } from "./written-date.js";
import { doubtingCells } from "./year-day-month.js";

/** The options that every calendar date takes. */
export interface CalendarDateOptions extends ParseOptions, TodayOptions, DateReadingOptions {}

/** How far to move a date, in whole numbers. A negative one moves it back. */
interface Period {
  readonly years?: number | undefined;
  readonly months?: number | undefined;
  readonly days?: number | undefined;
}

/** The day that a method's argument means. */
export function dayMeantBy(name: string, date: unknown, options: WithValues<DateReadingOptions>): string {
  return demand(name, readDay(date, dateReading(options)));
}

/** The day that a method's `on` argument means: by default, today. */
export function dayOrToday(on: unknown, options: WithValues<DateReadingOptions>): string {
  return on === undefined ? dayOfInstant(Date.now(), dateReading(options).timeZone) : dayMeantBy("on", on, options);
}

/** What every calendar date offers. It shares a file with `CalendarDate`, since each needs the other. */
export abstract class DayValue extends TextValue {
  /** Orders two calendar dates, of any type, for `sort`: -1 if the first is earlier, 1 if it is later, or else 0. */
  static compare(this: unknown, first: DayValue, second: DayValue): number {
    return Number(first.value > second.value) - Number(first.value < second.value);
  }

  /** The year, from 1 to 9999. */
  get year(): number {
    return yearOf(this.value);
  }

  /** The month, from 1 to 12. */
  get month(): number {
    return monthOf(this.value);
  }

  /** The day of the month, from 1. */
  get day(): number {
    return dayOf(this.value);
  }

  /** The day of the week, from 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return weekdayOf(this.value);
  }

  /** The year alone, as in `2031-•••`, since any date may be someone's birthday. */
  override get masked(): string {
    return this.value.slice(0, "2031-".length) + HIDDEN;
  }

  /**
   * A later or an earlier date. Years and months are added first, and stop at the end of a shorter month.
   * Throws a `RangeError` for a fraction, another unit, or a result outside the years 1 to 9999.
   *
   * @example
   * CalendarDate.createOrThrow("2031-01-31").plus({ months: 1 }).value; // "2031-02-28"
   */
  plus(period: Period): CalendarDate {
    const { years = 0, months = 0, days = 0, ...others } = period;
    // A `Temporal.Duration` has its weeks on its prototype, and to ignore them would give a wrong date.
    const hasOtherUnit = Object.keys(others).length > 0 || typeof period !== "object" || !!Reflect.get(period, "weeks");
    if (hasOtherUnit || ![years, months, days].every(Number.isSafeInteger)) {
      throw new RangeError("plus takes whole numbers of years, months and days, as in { days: 7 }");
    }
    const day = addToDay(this.value, { months: years * 12 + months, days });
    if (!isStoredDay(day)) throw new RangeError("The date must stay within the years 1 to 9999");
    return CalendarDate.createOrThrow(day);
  }

  /** The number of days from this date to another, which is negative if the other is earlier. */
  daysUntil(other: DateInput | Instant, options: WithValues<DateReadingOptions> = {}): number {
    return (midnightOf(dayMeantBy("other", other, options)) - midnightOf(this.value)) / DAY;
  }

  /** The date for people to read, as in `May 15, 2031`: by default, in English. It is read back in the same locale. */
  format(locale: LocaleInput = "en"): string {
    return formatDay(this.value, requireLocale(locale));
  }
}

/**
 * Any day of the Gregorian calendar from the year 1 to 9999, with no time and no time zone.
 *
 * @example
 * CalendarDate.tryCreate("15. Mai 2031", { locale: "de" }).map(String); // ok("2031-05-15")
 */
export class CalendarDate extends valueClass<CalendarDate, DateInput, WithValues<CalendarDateOptions>, typeof DayValue>(
  DayValue,
  {
    name: "CalendarDate",
    field: "date",
    options: DAY_OPTIONS,
    ...DAY_FACTS,
    headers: ["Date"],
    reader: doubtingCells((options) => {
      const reading = dateReading(options, options.locale);
      // The clock plays no part here, but a bad `now` is a mistake on every calendar date.
      clockReader(options);
      return (input) => readDay(input, reading);
    }),
    load: loadDay,
    create: (seal, value): CalendarDate => new CalendarDate(seal, value),
    schema: () => daySchema("2031-05-15"),
  },
) {
  declare static readonly "~messages": typeof dateMessages & typeof timeZoneMessages;
  declare readonly "~brand": "CalendarDate";

  static override get name(): string {
    return "CalendarDate";
  }

  /** Today's date in a time zone: by default, the runtime's. A test can pass `{ now, timeZone }` instead. */
  static today(this: unknown, where: string | TimeZone | WithValues<TodayOptions> = {}): CalendarDate {
    const options = typeof where === "string" || isValue(where) ? { timeZone: where } : where;
    return CalendarDate.createOrThrow(todayReader(options)());
  }
}
