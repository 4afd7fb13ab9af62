import { refuser, type Outcome } from "../../core/refusal.js";
import { valueClass, type Settled } from "../../core/value-class.js";
import { dayOrToday, DayValue, type CalendarDateOptions } from "./calendar-date.js";
import { DAY, midnightOf } from "./calendar.js";
import { dateReading, type DateReadingOptions, type WithValues } from "./date-reading.js";
import { DAY_FACTS, DAY_OPTIONS, daySchema } from "./day-facts.js";
import type { Instant } from "./instant.js";
import { loadDay, readDay } from "./read-day.js";
import { clockReader, dayOfInstant } from "./today.js";
import type { DateInput } from "./written-date.js";
import { doubtingCells } from "./year-day-month.js";

/** Whether `FutureDate` accepts today, and how it reads a date. */
export interface FutureDateOptions extends CalendarDateOptions {
  /** Accept today as well. */
  readonly allowToday?: boolean | undefined;
}

/** The English messages of `FutureDate`. */
export const futureDateMessages = {
  "future_date.in_past": "Enter a date in the future",
  "future_date.today": "Enter a date after today",
};

const refuse = refuser(futureDateMessages);

function futureReader(options: Settled<WithValues<FutureDateOptions>>): (input: unknown) => Outcome<string> {
  const { allowToday } = options;
  const reading = dateReading(options, options.locale);
  const clock = clockReader(options);

  return (input) => {
    const day = readDay(input, reading);
    if (typeof day !== "string") return day;
    const now = clock();
    // The fast path: no zone is a whole day ahead of UTC.
    if (midnightOf(day) > now + DAY) return day;

    const today = dayOfInstant(now, reading.timeZone);
    if (day < today) return refuse("future_date.in_past");
    return day === today && !allowToday ? refuse("future_date.today") : day;
  };
}

/**
 * A calendar date that lay after today when it was entered. It still loads with `fromJSON` once it has passed.
 *
 * @example
 * FutureDate.tryCreate("2131/5/15").map(String); // ok("2131-05-15")
 */
export class FutureDate extends valueClass<FutureDate, DateInput, WithValues<FutureDateOptions>, typeof DayValue>(
  DayValue,
  {
    name: "FutureDate",
    field: "date",
    options: { ...DAY_OPTIONS, allowToday: "permission" },
    ...DAY_FACTS,
    isImpersonal: true,
    reader: doubtingCells(futureReader),
    load: loadDay,
    create: (seal, value): FutureDate => new FutureDate(seal, value),
    schema: () => daySchema("2099-05-15"),
  },
) {
  declare static readonly "~messages": typeof futureDateMessages;
  declare readonly "~brand": "FutureDate";

  static override get name(): string {
    return "FutureDate";
  }

  /** The number of days to this date from another: by default, today. It is negative once the date has passed. */
  daysFrom(on?: DateInput | Instant, options: WithValues<DateReadingOptions> = {}): number {
    return (midnightOf(this.value) - midnightOf(dayOrToday(on, options))) / DAY;
  }

  /** All of it, since it says nothing about a person. */
  override get masked(): string {
    return this.value;
  }
}
