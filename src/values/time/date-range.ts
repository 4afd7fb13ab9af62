import { valueClass } from "../../core/value-class.js";
import { SEAL, type Seal } from "../../core/value.js";
import { containsPoint, dateRangeSpec, sharedBounds, type DateBoundsOptions, type Scale } from "./date-bounds.js";
import { TIME_NAMES } from "./range-parts.js";
import { Range, toRangeJson, type Bounds, type RangeJson } from "./range.js";
import type { dateMessages } from "./date-issues.js";
import type { rangeMessages } from "./range-issues.js";
import type { timeZoneMessages } from "./time-zone-issues.js";
import type { RangeInput } from "./read-bounds.js";
import { loadInstant, readInstant } from "./read-instant.js";
import type { DateReadingOptions, WithValues } from "./date-reading.js";
import type { Instant } from "./instant.js";
import type { DateInput } from "./written-date.js";

/** How `DateRange` reads its ends. `timeZone` places a time with no offset, and a bare date (by default in UTC). */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users' declarations cannot name an alias's target
export interface DateRangeOptions extends DateBoundsOptions {}

/** Whatever is read as a date, or a `Temporal.Instant`. */
type InstantInput = DateInput | { readonly epochNanoseconds: bigint };

const INSTANTS: Scale = {
  step: 1,
  read: readInstant,
  load: loadInstant,
  otherNames: TIME_NAMES,
  cell: "instant",
  format: "date-time",
  example: { start: "2031-05-15T08:00:00.000Z", end: "2031-05-15T17:30:00.000Z" },
};

/**
 * The time between two instants, to the millisecond, or from one instant on. For whole days, see `DateOnlyRange`.
 *
 * @example
 * DateRange.createOrThrow({ start: "2031-05-15T10:00+02:00" }).toJSON();
 * // { start: "2031-05-15T08:00:00.000Z", end: null }
 */
export class DateRange extends valueClass<
  DateRange,
  RangeInput<InstantInput>,
  WithValues<DateRangeOptions>,
  typeof Range,
  Bounds
>(Range, {
  name: "DateRange",
  field: "dateRange",
  isImpersonal: true,
  ...dateRangeSpec(INSTANTS),
  create: (seal, bounds): DateRange => new DateRange(seal, bounds),
}) {
  declare static readonly "~messages": typeof rangeMessages & typeof dateMessages & typeof timeZoneMessages;
  declare readonly "~brand": "DateRange";

  static override get name(): string {
    return "DateRange";
  }
  // Held as text, since a Date can be changed even when it is frozen.
  /** @internal */
  declare readonly startText: string;
  /** @internal */
  declare readonly endText: string | null;

  private constructor(seal: Seal, bounds: Bounds) {
    super(seal, bounds);
    this.startText = bounds.start;
    this.endText = bounds.end;
  }

  /** The start, as a new `Date`. */
  get start(): Date {
    return new Date(this.startText);
  }

  /** The end, as a new `Date`, or `null` if the range is open. */
  get end(): Date | null {
    return this.endText === null ? null : new Date(this.endText);
  }

  /** The time from start to end, whatever the flags. It is `Infinity` if the range is open. */
  get durationMs(): number {
    return (this.endText === null ? Infinity : Date.parse(this.endText)) - Date.parse(this.startText);
  }

  /** Whether an instant lies in the range. The range keeps no zone, so a time with no offset needs `timeZone` here. */
  contains(date: InstantInput | Instant, options: WithValues<DateReadingOptions> = {}): boolean {
    return containsPoint(this, date, options, INSTANTS);
  }

  /** Whether the two ranges share an instant. */
  overlaps(other: DateRange): boolean {
    return sharedBounds(this, other, INSTANTS) !== undefined;
  }

  /** The time that the two ranges share, or `undefined` if they do not meet. */
  intersection(other: DateRange): DateRange | undefined {
    const bounds = sharedBounds(this, other, INSTANTS);
    return bounds && Object.freeze(new DateRange(SEAL, bounds));
  }

  toJSON(): RangeJson {
    return toRangeJson(this.startText, this.endText, this);
  }
}
