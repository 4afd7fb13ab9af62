import type { ParseOptions } from "../../core/parser.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import { CalendarDate } from "./calendar-date.js";
import { isStoredDay } from "./calendar.js";
import type { dateMessages } from "./date-issues.js";
import { dateReading, type DateOrder } from "./date-reading.js";
import { loadInstant, readInstant } from "./read-instant.js";
import type { timeZoneMessages } from "./time-zone-issues.js";
import type { TimeZone } from "./time-zone.js";
import { dayOfInstant } from "./today.js";
import { doubtingCells } from "./year-day-month.js";
import { requireZone } from "./zone-offset.js";

/** How `Instant` reads what does not name one moment by itself. */
export interface InstantOptions extends ParseOptions {
  /** The zone of a time with no offset, which is otherwise refused, and of a bare date, which is otherwise in UTC. */
  readonly timeZone?: string | TimeZone | undefined;
  /** Which comes first in `05/06/1990`: the day (`"dmy"`) or the month (`"mdy"`). By default, `locale` decides. */
  readonly dateOrder?: DateOrder | undefined;
}

/**
 * A moment in time, to the millisecond. Its `value` is ISO 8601 text in UTC, and it keeps no offset or zone.
 *
 * A number is refused, since it could count seconds or milliseconds.
 *
 * @example
 * Instant.tryCreate("2031-05-15T10:00+02:00").map(String); // ok("2031-05-15T08:00:00.000Z")
 */
export class Instant extends valueClass<Instant, string | Date, InstantOptions, typeof TextValue>(TextValue, {
  name: "Instant",
  field: "instant",
  options: { timeZone: "setting", dateOrder: "setting" },
  stored: () => ({ kind: "instant" }),
  isImpersonal: true,
  headers: ["Timestamp"],
  position: ({ value }: TextValue) => ({ line: "date", at: Date.parse(value), isDay: false }),
  reader: doubtingCells((options) => {
    const reading = dateReading(options, options.locale);
    return (input) => readInstant(input, reading);
  }),
  load: loadInstant,
  create: (seal, value): Instant => new Instant(seal, value),
  schema: () => ({ type: "string", format: "date-time", examples: ["2031-05-15T08:00:00.000Z"] }),
}) {
  declare static readonly "~messages": typeof dateMessages & typeof timeZoneMessages;
  declare readonly "~brand": "Instant";

  static override get name(): string {
    return "Instant";
  }

  /** The present moment. */
  static now(this: unknown): Instant {
    return Instant.createOrThrow(new Date());
  }

  /** Orders two instants for `sort`: -1 if the first is earlier, 1 if it is later, or else 0. */
  static compare(this: unknown, first: Instant, second: Instant): number {
    return Number(first.value > second.value) - Number(first.value < second.value);
  }

  /** The milliseconds since the start of 1970 in UTC. */
  get epochMs(): number {
    return Date.parse(this.value);
  }

  /** The same moment, as a new `Date`. */
  toDate(): Date {
    return new Date(this.value);
  }

  /** The day on which it falls in a zone. Throws a `RangeError` for an unknown zone, or a day past the year 9999. */
  dateIn(timeZone: string | TimeZone): CalendarDate {
    const day = dayOfInstant(this.epochMs, requireZone(timeZone));
    if (!isStoredDay(day)) throw new RangeError("The date must stay within the years 1 to 9999");
    return CalendarDate.createOrThrow(day);
  }

  /** All of it, since it says nothing about a person. */
  override get masked(): string {
    return this.value;
  }
}
