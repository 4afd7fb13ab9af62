import { refuser, type Outcome } from "../../core/refusal.js";
import { valueClass, type Settled } from "../../core/value-class.js";
import { checkFlags, demand, type FlagOptions } from "./argument.js";
import { DayValue, type CalendarDateOptions } from "./calendar-date.js";
import { addToDay, isStoredDay } from "./calendar.js";
import { dateReading, type WithValues } from "./date-reading.js";
import { DAY_FACTS, DAY_OPTIONS, daySchema } from "./day-facts.js";
import { loadDay, readDay } from "./read-day.js";
import { clockReader } from "./today.js";
import type { DateInput } from "./written-date.js";
import { doubtingCells } from "./year-day-month.js";

/** The days that `BetweenDatesSelection` accepts, and how it reads a date. A `DateOnlyRange` serves as these. */
export interface BetweenDatesSelectionOptions extends CalendarDateOptions, FlagOptions {
  /** The earliest day. Without it, there is no lower bound. */
  readonly start?: DateInput | null | undefined;
  /** The latest day. Without it, there is no upper bound. */
  readonly end?: DateInput | null | undefined;
  /** @internal Only a `DateRange` has this. */
  readonly startText?: string | undefined;
}

/** The English messages of `BetweenDatesSelection`. */
export const betweenDatesMessages = {
  "date.too_early": ({ min }: { min: string }): string => `Choose a date on or after ${min}`,
  "date.too_late": ({ max }: { max: string }): string => `Choose a date on or before ${max}`,
};

const refuse = refuser(betweenDatesMessages);

/** The first and the last day that the options allow. */
function allowedDays(options: Settled<WithValues<BetweenDatesSelectionOptions>>): { min: string; max: string } {
  const { start, end, inclusiveStart = true, inclusiveEnd = true } = options;
  // The bounds are the programmer's, so they do not change with the locale of the input.
  const reading = dateReading(options);
  let min = demand("start", readDay(start ?? "0001-01-01", reading));
  let max = demand("end", readDay(end ?? "9999-12-31", reading));
  if (start && !inclusiveStart) min = addToDay(min, { days: 1 });
  if (end && !inclusiveEnd) max = addToDay(max, { days: -1 });
  if (min > max || !isStoredDay(min)) throw new RangeError("start and end must leave at least one day to choose");
  return { min, max };
}

function selectionReader(
  options: Settled<WithValues<BetweenDatesSelectionOptions>>,
): (input: unknown) => Outcome<string> {
  // Its ends are instants, and it keeps no zone that would tell on which days they fall.
  if (options.startText) throw new TypeError("Pass a DateOnlyRange, or start and end, in place of a DateRange");
  const reading = dateReading(options, options.locale);
  checkFlags(options);
  // The clock plays no part here, but a bad `now` is a mistake on every calendar date.
  clockReader(options);
  const { min, max } = allowedDays(options);

  return (input) => {
    const day = readDay(input, reading);
    if (typeof day !== "string") return day;
    if (day < min) return refuse("date.too_early", { min });
    return day > max ? refuse("date.too_late", { max }) : day;
  };
}

/**
 * A calendar date chosen between two bounds. The bounds are not stored; with none, it is any calendar date.
 *
 * @example
 * BetweenDatesSelection.tryCreate("15 May 2031", { start: "2031-05-01", end: "2031-05-31" }).isOk(); // true
 */
export class BetweenDatesSelection extends valueClass<
  BetweenDatesSelection,
  DateInput,
  WithValues<BetweenDatesSelectionOptions>,
  typeof DayValue
>(DayValue, {
  name: "BetweenDatesSelection",
  field: "date",
  options: {
    ...DAY_OPTIONS,
    start: "setting",
    end: "setting",
    startText: "setting",
    inclusiveStart: "flag",
    inclusiveEnd: "flag",
  },
  ...DAY_FACTS,
  reader: doubtingCells(selectionReader),
  load: loadDay,
  create: (seal, value): BetweenDatesSelection => new BetweenDatesSelection(seal, value),
  schema(options) {
    const { min, max } = allowedDays(options);
    return daySchema([min, "2031-05-15", max].sort()[1] ?? min);
  },
}) {
  declare static readonly "~messages": typeof betweenDatesMessages;
  declare readonly "~brand": "BetweenDatesSelection";

  static override get name(): string {
    return "BetweenDatesSelection";
  }
}
