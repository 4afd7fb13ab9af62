import { valueClass } from "../../core/value-class.js";
import { SEAL, type Seal } from "../../core/value.js";
import { DAY, utcDayOf } from "./calendar.js";
import {
  containsPoint,
  dateRangeSpec,
  sharedBounds,
  spanOf,
  type DateBoundsOptions,
  type Scale,
} from "./date-bounds.js";
import { DAY_NAMES } from "./range-parts.js";
import { Range, toRangeJson, type Bounds, type RangeJson } from "./range.js";
import type { dateMessages } from "./date-issues.js";
import type { rangeMessages } from "./range-issues.js";
import type { timeZoneMessages } from "./time-zone-issues.js";
import type { RangeInput } from "./read-bounds.js";
import { loadDay, readDay } from "./read-day.js";
import type { DateReadingOptions, WithValues } from "./date-reading.js";
import type { Instant } from "./instant.js";
import type { DateInput } from "./written-date.js";

/** How `DateOnlyRange` reads its ends. `timeZone` tells on which day an instant falls. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users' declarations cannot name an alias's target
export interface DateOnlyRangeOptions extends DateBoundsOptions {}

const DAYS: Scale = {
  step: DAY,
  read: readDay,
  load: loadDay,
  otherNames: DAY_NAMES,
  cell: "day",
  format: "date",
  example: { start: "2031-05-15", end: "2031-05-20" },
};

/**
 * The calendar days between two dates, or from one date on. It has no times and no time zone.
 *
 * @example
 * DateOnlyRange.createOrThrow({ start: "2031-05-15", end: "2031-05-20" }, { inclusiveEnd: false }).days; // 5
 */
export class DateOnlyRange extends valueClass<
  DateOnlyRange,
  RangeInput<DateInput>,
  WithValues<DateOnlyRangeOptions>,
  typeof Range,
  Bounds
>(Range, {
  name: "DateOnlyRange",
  field: "dateRange",
  isImpersonal: true,
  ...dateRangeSpec(DAYS),
  create: (seal, bounds): DateOnlyRange => new DateOnlyRange(seal, bounds),
}) {
  declare static readonly "~messages": typeof rangeMessages & typeof dateMessages & typeof timeZoneMessages;
  declare readonly "~brand": "DateOnlyRange";

  static override get name(): string {
    return "DateOnlyRange";
  }
  /** The start, as `YYYY-MM-DD`. */
  declare readonly start: string;
  /** The end, as `YYYY-MM-DD`, or `null` if the range is open. */
  declare readonly end: string | null;

  private constructor(seal: Seal, bounds: Bounds) {
    super(seal, bounds);
    this.start = bounds.start;
    this.end = bounds.end;
  }

  /** The number of days that it contains: with `inclusiveEnd: false`, the nights of a stay. `Infinity` if it is open. */
  get days(): number {
    const [first, last] = spanOf(this, DAYS);
    return (last - first) / DAY + 1;
  }

  /** Whether a day lies in the range. */
  contains(date: DateInput | Instant, options: WithValues<DateReadingOptions> = {}): boolean {
    return containsPoint(this, date, options, DAYS);
  }

  /** Whether the two ranges share a day. */
  overlaps(other: DateOnlyRange): boolean {
    return sharedBounds(this, other, DAYS) !== undefined;
  }

  /** The days that the two ranges share, or `undefined` if they do not meet. */
  intersection(other: DateOnlyRange): DateOnlyRange | undefined {
    const bounds = sharedBounds(this, other, DAYS);
    return bounds && Object.freeze(new DateOnlyRange(SEAL, bounds));
  }

  /** Each day that it contains, in order, as `YYYY-MM-DD`. Throws if the range is open. */
  *[Symbol.iterator](): IterableIterator<string> {
    if (this.end === null) throw new RangeError("An open range has no last day: iterate an intersection with an end");
    const [first, last] = spanOf(this, DAYS);
    for (let midnight = first; midnight <= last; midnight += DAY) yield utcDayOf(midnight);
  }

  toJSON(): RangeJson {
    return toRangeJson(this.start, this.end, this);
  }
}
