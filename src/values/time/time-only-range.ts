import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { valueClass } from "../../core/value-class.js";
import type { Seal } from "../../core/value.js";
import { checkFlags, demand } from "./argument.js";
import { DAY, pad } from "./calendar.js";
import { parseClockTime } from "./clock-time.js";
import {
  checkSameType,
  Range,
  rangeSchema,
  storedRange,
  toRangeJson,
  type Bounds,
  type RangeJson,
  type Span,
} from "./range.js";
import { readBounds, type RangeInput, type RangeOptions, type RangeRules, type ReadPart } from "./read-bounds.js";
import { readTypedText } from "./typed-text.js";

/** Whether `TimeOnlyRange` may cross midnight, and whether its ends belong to it. */
export interface TimeOnlyRangeOptions extends RangeOptions {
  /** Accept an end before the start, as in 22:00 to 06:00. */
  readonly allowOvernight?: boolean | undefined;
}

/** A time of day as text, or a `Temporal.PlainTime`. */
type TimeInput = string | { readonly [Symbol.toStringTag]: "Temporal.PlainTime" };

type TimeOnlyRangeInput = RangeInput<TimeInput> & { readonly end: TimeInput };

/** The English messages of `TimeOnlyRange`, beyond those of every range. */
export const timeMessages = {
  "time.invalid_format": ({ example }: { example: string }): string => `Write the time as in ${example}`,
  "time.out_of_range": "Enter a time from 00:00 to 24:00, or an hour from 1 to 12 with AM or PM",
  "time.fraction": "Leave out the fraction of a second",
  "time.starts_at_24": "Write 00:00 to start at midnight",
};

const refuse = refuser(timeMessages);

const STORED_START = /^(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]$/;
const STORED_END = /^(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]|24:00:00)$/;

const msOf = (time: string): number => time.split(":").reduce((sum, part) => sum * 60 + Number(part), 0) * 1000;

function readMs(input: unknown): Outcome<number> {
  const text = readTypedText(input, "text");
  if (isRefusal(text)) return text;
  const ms = parseClockTime(text)?.ms ?? NaN;
  if (Number.isNaN(ms)) return refuse("time.invalid_format", { example: "17:30" });
  return ms > DAY ? refuse("time.out_of_range") : ms;
}

function readEnd(input: unknown): Outcome<string> {
  const ms = readMs(input);
  if (isRefusal(ms)) return ms;
  if (ms % 1000 !== 0) return refuse("time.fraction");
  return `${pad(Math.floor(ms / 3_600_000))}:${pad(Math.floor(ms / 60_000) % 60)}:${pad((ms / 1000) % 60)}`;
}

function readStart(input: unknown): Outcome<string> {
  const time = readEnd(input);
  return time === "24:00:00" ? refuse("time.starts_at_24") : time;
}

function timeLoader(stored: RegExp): ReadPart<string> {
  return (json) => {
    if (typeof json !== "string") return refuseKind(json, "text");
    return stored.test(json) ? json : refuse("time.invalid_format", { example: "17:30:00" });
  };
}

function faultFinder(allowOvernight: boolean | undefined): RangeRules<string>["fault"] {
  return ({ start, end, inclusiveStart, inclusiveEnd }) => {
    if (start > end && !allowOvernight) return "range.reversed";
    return start === end && !(inclusiveStart && inclusiveEnd) ? "range.empty" : undefined;
  };
}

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

// JSON Schema's `time` format demands an offset, so a pattern stands in for it.
const timeSchema = ({ source }: RegExp): Record<string, unknown> => ({ type: "string", pattern: source, maxLength: 8 });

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
  stored: () => storedRange({ kind: "time", maxLength: 8 }, true),
  reader(options) {
    checkFlags(options);
    const rules = { start: readStart, end: readEnd, fault: faultFinder(options.allowOvernight) };
    return (input) => readBounds(input, rules, options);
  },
  load: (json) =>
    readBounds(json, { start: timeLoader(STORED_START), end: timeLoader(STORED_END), fault: faultFinder(true) }),
  create: (seal, bounds): TimeOnlyRange => new TimeOnlyRange(seal, bounds),
  schema(_options, side) {
    // An `<input type="time">` sends no seconds, and a gateway that checks the schema must let that pass.
    const typed = timeSchema(/^[0-9]{1,2}:[0-5][0-9](?::[0-5][0-9])?$/);
    const [start, end] = side === "input" ? [typed, typed] : [timeSchema(STORED_START), timeSchema(STORED_END)];
    return { ...rangeSchema(start, end, true), examples: [{ start: "09:00:00", end: "17:30:00" }] };
  },
}) {
  static override readonly name = "TimeOnlyRange";
  declare static readonly "~messages": typeof timeMessages;
  declare readonly "~brand": "TimeOnlyRange";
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
    return msOf(this.end) - msOf(this.start) + (this.start > this.end ? DAY : 0);
  }

  /** Whether a time of day lies in the range. `00:00` is the start of the day, and `24:00` its end. */
  contains(time: TimeInput): boolean {
    const ms = demand("time", readMs(time));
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
