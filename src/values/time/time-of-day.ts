import type { ParseOptions } from "../../core/parser.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import {
  hourOf,
  loadTime,
  minuteOf,
  msOf,
  readTime,
  secondOf,
  STORED_TIME,
  TIME_LENGTH,
  timeSchema,
  TYPED_TIME,
} from "./read-time.js";
import type { timeMessages } from "./time-issues.js";

/**
 * A time on the clock from 00:00:00 to 23:59:59, with no date and no time zone.
 *
 * @example
 * TimeOfDay.tryCreate("5:30 PM").map(String); // ok("17:30:00")
 */
export class TimeOfDay extends valueClass<TimeOfDay, string, ParseOptions, typeof TextValue>(TextValue, {
  name: "TimeOfDay",
  field: "time",
  options: {},
  stored: () => ({ kind: "time", maxLength: TIME_LENGTH }),
  isImpersonal: true,
  headers: ["Time"],
  position: ({ value }: TextValue) => ({ line: "time", at: msOf(value) }),
  reader({ locale }) {
    return (input) => readTime(input, locale);
  },
  load: loadTime,
  create: (seal, value): TimeOfDay => new TimeOfDay(seal, value),
  schema: (_options, side) => ({ ...timeSchema(side === "input" ? TYPED_TIME : STORED_TIME), examples: ["09:30:00"] }),
}) {
  declare static readonly "~messages": typeof timeMessages;
  declare readonly "~brand": "TimeOfDay";

  static override get name(): string {
    return "TimeOfDay";
  }

  /** Orders two times for `sort`: -1 if the first is earlier, 1 if it is later, or else 0. */
  static compare(this: unknown, first: TimeOfDay, second: TimeOfDay): number {
    return Number(first.value > second.value) - Number(first.value < second.value);
  }

  /** The hour, from 0 to 23. */
  get hour(): number {
    return hourOf(this.value);
  }

  /** The minute, from 0 to 59. */
  get minute(): number {
    return minuteOf(this.value);
  }

  /** The second, from 0 to 59. */
  get second(): number {
    return secondOf(this.value);
  }

  /** All of it, since it says nothing about a person. */
  override get masked(): string {
    return this.value;
  }
}
