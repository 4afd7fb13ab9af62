import { counted } from "../../core/message.js";
import { refuser, type Outcome } from "../../core/refusal.js";
import { valueClass, type Settled } from "../../core/value-class.js";
import { HIDDEN } from "../../core/value.js";
import { dayOrToday, DayValue, type CalendarDateOptions } from "./calendar-date.js";
import { DAY, dayOf, monthOf, yearOf } from "./calendar.js";
import { dateReading, type DateReadingOptions, type WithValues } from "./date-reading.js";
import { DAY_FACTS, DAY_OPTIONS, daySchema } from "./day-facts.js";
import type { Instant } from "./instant.js";
import { loadDay, readDay } from "./read-day.js";
import { clockReader, dayOfInstant } from "./today.js";
import type { DateInput } from "./written-date.js";
import { doubtingCells } from "./year-day-month.js";

/** The ages that `DateOfBirth` accepts, and how it reads a date. */
export interface DateOfBirthOptions extends CalendarDateOptions {
  /** The lowest age, in whole years. */
  readonly minAge?: number | undefined;
  /** The highest age, in whole years. The default is 150. */
  readonly maxAge?: number | undefined;
  /** Accept someone born today. */
  readonly allowToday?: boolean | undefined;
}

/** The English messages of `DateOfBirth`. */
export const dateOfBirthMessages = {
  "date_of_birth.in_future": "Enter a date of birth in the past",
  "date_of_birth.today": "Enter a date of birth before today",
  "date_of_birth.too_young": ({ minAge }: { minAge: number }): string =>
    `The age must be at least ${counted(minAge, "year")}`,
  "date_of_birth.too_old": ({ maxAge }: { maxAge: number }): string =>
    `The age must be at most ${counted(maxAge, "year")}`,
};

const refuse = refuser(dateOfBirthMessages);

/** Whole years. `02-29` sorts after `02-28`, so in a common year that birthday is reached on 1 March. */
const ageOn = (day: string, birth: string): number =>
  yearOf(day) - yearOf(birth) - Number(day.slice(5) < birth.slice(5));

const MEAN_YEAR = 365.2425 * DAY;

const EPOCH_YEAR = 1970;

/** A day as a year with a fraction, to within a few days. */
const roughYearOf = (day: string): number => yearOf(day) + (monthOf(day) - 1) / 12 + (dayOf(day) - 1) / 365;

/** Eleven days, in years: more than time zones, leap days and uneven months together can move a birthday. */
const MARGIN = 0.03;

function birthReader(options: Settled<WithValues<DateOfBirthOptions>>): (input: unknown) => Outcome<string> {
  const { minAge = 0, maxAge = 150, allowToday } = options;
  if (!Number.isInteger(minAge) || minAge < 0) throw new RangeError("minAge must be a whole number, 0 or more");
  if (!(Number.isInteger(maxAge) || maxAge === Infinity) || maxAge < minAge) {
    throw new RangeError("maxAge must be a whole number, minAge or more, or Infinity");
  }
  const reading = dateReading(options, options.locale);
  const clock = clockReader(options);

  return (input) => {
    const birth = readDay(input, reading);
    if (typeof birth !== "string") return birth;
    const now = clock();
    // The fast path: far from both limits, it does not matter which day it is where.
    const years = EPOCH_YEAR + now / MEAN_YEAR - roughYearOf(birth);
    if (years > minAge + MARGIN && years < maxAge + 1 - MARGIN) return birth;

    const today = dayOfInstant(now, reading.timeZone);
    if (birth > today) return refuse("date_of_birth.in_future");
    if (birth === today && !allowToday) return refuse("date_of_birth.today");
    const age = ageOn(today, birth);
    if (age < minAge) return refuse("date_of_birth.too_young", { minAge });
    return age > maxAge ? refuse("date_of_birth.too_old", { maxAge }) : birth;
  };
}

/**
 * A calendar date before today, on which someone now at most 150 years old was born.
 *
 * @example
 * DateOfBirth.tryCreate("15 May 1990", { minAge: 18 }).map(String); // ok("1990-05-15")
 */
export class DateOfBirth extends valueClass<DateOfBirth, DateInput, WithValues<DateOfBirthOptions>, typeof DayValue>(
  DayValue,
  {
    name: "DateOfBirth",
    field: "dateOfBirth",
    options: { ...DAY_OPTIONS, minAge: "setting", maxAge: "setting", allowToday: "permission" },
    ...DAY_FACTS,
    headers: ["Date of birth", "Birth date", "Birthday", "DOB", "Born"],
    reader: doubtingCells(birthReader),
    load: loadDay,
    create: (seal, value): DateOfBirth => new DateOfBirth(seal, value),
    // An example must pass, and under a limit on age no fixed date does for long.
    schema: ({ minAge = 0, maxAge = 150 }) => daySchema(minAge <= 30 && maxAge >= 100 ? "1990-05-15" : undefined),
  },
) {
  declare static readonly "~messages": typeof dateOfBirthMessages;
  declare readonly "~brand": "DateOfBirth";

  static override get name(): string {
    return "DateOfBirth";
  }

  /** Nothing of it, since even the year tells an age. */
  override get masked(): string {
    return HIDDEN;
  }

  /**
   * The age in whole years on a day: by default, today. It is negative before the birth.
   * Someone born on 29 February turns older on 1 March in common years.
   */
  age(on?: DateInput | Instant, options: WithValues<DateReadingOptions> = {}): number {
    return ageOn(dayOrToday(on, options), this.value);
  }
}
