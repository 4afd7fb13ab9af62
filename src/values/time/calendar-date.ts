import type { JsonSchema } from "../../core/json-schema.js";
import type { ParseOptions } from "../../core/parser.js";
import { TextValue } from "../../core/value.js";
import { demand } from "./argument.js";
import type { Facts } from "../../core/facts.js";
import { dayOf, midnightOf, monthOf, yearOf } from "./calendar.js";
import { readDay } from "./read-day.js";
import { dayOfInstant, type TodayOptions } from "./today.js";
import { checkReadingOptions, type DateReadingOptions } from "./written-date.js";

/** The options that every calendar date takes. */
export interface CalendarDateOptions extends ParseOptions, TodayOptions, DateReadingOptions {}

/** A day of the calendar, with no time and no time zone. Its `value` is `YYYY-MM-DD`. */
export abstract class CalendarDate extends TextValue {
  /** Orders two calendar dates, of any type, for `sort`: -1 if the first is earlier, 1 if it is later, or else 0. */
  static compare(this: unknown, first: CalendarDate, second: CalendarDate): number {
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
}

/** The day that a method's `on` argument means: by default, today. */
export function dayMeantBy(on: unknown, options: DateReadingOptions): string {
  checkReadingOptions(options);
  return on === undefined ? dayOfInstant(Date.now(), options.timeZone) : demand("on", readDay(on, options));
}

/** The JSON Schema of a calendar date. Clients are asked for the stored form, which no option can misread. */
export const daySchema = (example?: string): JsonSchema => ({
  type: "string",
  format: "date",
  examples: example && [example],
});

/** The options that every calendar date declares. */
export const DAY_OPTIONS = { now: "setting", timeZone: "setting", dateOrder: "setting" } as const;

/** What every calendar date declares of its values. */
export const DAY_FACTS: Pick<Facts, "stored" | "position"> = {
  stored: () => ({ kind: "day" }),
  position: ({ value }: CalendarDate) => ({ line: "date", at: midnightOf(value), isDay: true }),
};
