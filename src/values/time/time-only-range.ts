import { valueClass } from "../../core/value-class.js";
import type { Seal } from "../../core/value.js";
import { demand } from "./argument.js";
import { DAY } from "./calendar.js";
import type { rangeMessages } from "./range-issues.js";
import { storedRange, TIME_NAMES } from "./range-parts.js";
import { checkSameType, Range, rangeSchema, toRangeJson, type Bounds, type RangeJson, type Span } from "./range.js";
import { boundsReader, loadBounds, type RangeInput, type RangeOptions } from "./read-bounds.js";
import { msOf, readClockTime, STORED_TIME, TIME_LENGTH, timeSchema, TYPED_TIME, type TimeInput } from "./read-time.js";
import { durationOf, STORED_TIME_RULES, timeRules } from "./time-bounds.js";
import type { timeMessages } from "./time-issues.js";
import type { TimeOfDay } from "./time-of-day.js";

/** Whether `TimeOnlyRange` may cross midnight, and whether its ends belong to it. */
export interface TimeOnlyRangeOptions extends RangeOptions {
  /** Accept an end before the start, as in 22:00 to 06:00. */
  readonly allowOvernight?: boolean | undefined;
}

type TimeOnlyRangeInput = RangeInput<TimeInput> & { readonly end: TimeInput };

const STORED_END = /^(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]|24:00:00)$/;

/** The parts of the day, from 00:00 to 24:00, that a range covers: an overnight one has an evening and a morning. */
function spansOf({ start, end, inclusiveStart, inclusiveEnd }: Bounds<string>): Span[] {
  const first = msOf(start) + (inclusiveStart ? 0 : 1);
  const last = msOf(end) - (inclusiveEnd ? 0 : 1);
  if (start <= end) return [[first, last]];
  return [
    [first, Math.min(DAY, DAY + last)],
    [0, last],
  ];
}

/** Whether two spans share a point. */
const meet = (one: Span, other: Span): boolean => Math.max(one[0], other[0]) <= Math.min(one[1], other[1]);

/**
 * The time between two times of day, to the second, such as opening hours. It has no date and no time zone.
 *
 * @example
 * TimeOnlyRange.createOrThrow({ start: "9:00", end: "5:30 PM" }).toJSON(); // { start: "09:00:00", end: "17:30:00" }
 */
export class TimeOnlyRange extends valueClass<
  TimeOnlyRange,
  TimeOnlyRangeInput,
  TimeOnlyRangeOptions,
  typeof Range,
  Bounds<string>
>(Range, {
  name: "TimeOnlyRange",
  field: "timeRange",
  options: { allowOvernight: "permission", inclusiveStart: "flag", inclusiveEnd: "flag" },
  stored: () => storedRange({ kind: "time", maxLength: TIME_LENGTH }, TIME_NAMES, true),
  isImpersonal: true,
  reader: (options) => boundsReader(timeRules(options.allowOvernight, options.locale), options),
  load: (json) => loadBounds(json, STORED_TIME_RULES),
  create: (seal, bounds): TimeOnlyRange => new TimeOnlyRange(seal, bounds),
  schema(_options, side) {
    const typed = timeSchema(TYPED_TIME);
    const [start, end] = side === "input" ? [typed, typed] : [timeSchema(STORED_TIME), timeSchema(STORED_END)];
    return { ...rangeSchema(start, end, true), examples: [{ start: "09:00:00", end: "17:30:00" }] };
  },
}) {
  declare static readonly "~messages": typeof rangeMessages & typeof timeMessages;
  declare readonly "~brand": "TimeOnlyRange";

  static override get name(): string {
    return "TimeOnlyRange";
  }
  /** The start, as `HH:mm:ss`. */
  declare readonly start: string;
  /** The end, as `HH:mm:ss`. It is before the start if the range is overnight, and may be `24:00:00`. */
  declare readonly end: string;

  private constructor(seal: Seal, bounds: Bounds<string>) {
    super(seal, bounds);
    this.start = bounds.start;
    this.end = bounds.end;
  }

  /** The time from start to end on a day with no clock change, whatever the flags. */
  get durationMs(): number {
    return durationOf(this);
  }

  /** Whether a time of day lies in the range. `00:00` is the start of the day, and `24:00` its end. */
  contains(time: TimeInput | TimeOfDay): boolean {
    const { ms } = demand("time", readClockTime(time));
    return spansOf(this).some((span) => meet(span, [ms, ms]));
  }

  /** Whether the two ranges share a time of day. */
  overlaps(other: TimeOnlyRange): boolean {
    checkSameType(this, other);
    return spansOf(this).some((span) => spansOf(other).some((otherSpan) => meet(span, otherSpan)));
  }

  toJSON(): RangeJson<string> {
    return toRangeJson(this.start, this.end, this);
  }
}
