import { refuser, type Outcome } from "../../core/refusal.js";
import { valueClass } from "../../core/value-class.js";
import {
  CalendarDate,
  DAY_FACTS,
  DAY_OPTIONS,
  dayMeantBy,
  daySchema,
  type CalendarDateOptions,
} from "./calendar-date.js";
import { DAY, midnightOf } from "./calendar.js";
import { loadDay, readDay } from "./read-day.js";
import { clockReader, dayOfInstant } from "./today.js";
import { checkReadingOptions, type DateInput, type DateReadingOptions } from "./written-date.js";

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

function futureReader(options: FutureDateOptions): (input: unknown) => Outcome<string> {
  const { allowToday, timeZone } = options;
  checkReadingOptions(options);
  const clock = clockReader(options);

  return (input) => {
    const day = readDay(input, options);
    if (typeof day !== "string") return day;
    const now = clock();
    // The fast path: no zone is a whole day ahead of UTC.
    if (midnightOf(day) > now + DAY) return day;

    const today = dayOfInstant(now, timeZone);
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
export class FutureDate extends valueClass<FutureDate, DateInput, FutureDateOptions, typeof CalendarDate>(
  CalendarDate,
  {
    name: "FutureDate",
    field: "date",
    options: { ...DAY_OPTIONS, allowToday: "permission" },
    ...DAY_FACTS,
    reader: futureReader,
    load: loadDay,
    create: (seal, value): FutureDate => new FutureDate(seal, value),
    schema: () => daySchema("2099-05-15"),
  },
) {
  static override readonly name = "FutureDate";
  declare static readonly "~messages": typeof futureDateMessages;
  declare readonly "~brand": "FutureDate";

  /** The number of days to this date from another: by default, today. It is negative once the date has passed. */
  daysFrom(on?: DateInput, options: DateReadingOptions = {}): number {
    return (midnightOf(this.value) - midnightOf(dayMeantBy(on, options))) / DAY;
  }
}
