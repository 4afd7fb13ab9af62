import { nullable } from "../../core/json-schema.js";
import { isRefusal, refuseParts, type Outcome } from "../../core/refusal.js";
import type { ValueSpec } from "../../core/value-class.js";
import { demand } from "./argument.js";
import { dateReading, type DateReading, type DateReadingOptions, type WithValues } from "./date-reading.js";
import { refuseRange } from "./range-issues.js";
import { storedRange, type OtherNames } from "./range-parts.js";
import { checkSameType, rangeSchema, type Bounds, type Range, type RangeJson, type Span } from "./range.js";
import { boundsReader, loadBounds, type RangeOptions, type RangeRules } from "./read-bounds.js";
import { doubtingCells } from "./year-day-month.js";

/** The options of a range of days or of instants. */
export interface DateBoundsOptions extends RangeOptions, DateReadingOptions {
  /** Refuse a range with no end. */
  readonly requireEnd?: boolean | undefined;
}

/** All that tells a range of days from a range of instants. */
export interface Scale {
  /** How far apart two neighbouring points lie, in milliseconds. */
  readonly step: number;
  readonly read: (input: unknown, reading: DateReading) => Outcome<string>;
  readonly load: (json: unknown) => Outcome<string>;
  readonly otherNames: OtherNames;
  /** How a point is stored. */
  readonly cell: "day" | "instant";
  /** The JSON Schema format of a point, and an example of a range. */
  readonly format: "date" | "date-time";
  readonly example: RangeJson<string>;
}

/** The span of a range. */
export function spanOf({ start, end, inclusiveStart = true, inclusiveEnd = true }: RangeJson, { step }: Scale): Span {
  return [
    Date.parse(start) + (inclusiveStart ? 0 : step),
    end === null ? Infinity : Date.parse(end) - (inclusiveEnd ? 0 : step),
  ];
}

function faultOf(bounds: Bounds, scale: Scale): "range.reversed" | "range.empty" | undefined {
  if (bounds.end === null) return undefined;
  if (bounds.start > bounds.end) return "range.reversed";
  if (bounds.inclusiveStart && bounds.inclusiveEnd) return undefined;
  // With one end left out, only equal ends leave nothing.
  if (bounds.inclusiveStart || bounds.inclusiveEnd) return bounds.start === bounds.end ? "range.empty" : undefined;
  const [first, last] = spanOf(bounds, scale);
  return first > last ? "range.empty" : undefined;
}

/** An end left blank, as text or as a group of fields, leaves the range open. */
const orOpen = (end: Outcome<string>): Outcome<string | null> =>
  isRefusal(end) && end.findings[0]?.code === "required" ? null : end;

/** The reader, loader and schema of a range on a scale. */
export function dateRangeSpec(
  scale: Scale,
): Pick<ValueSpec<never, WithValues<DateBoundsOptions>, Bounds>, "options" | "stored" | "reader" | "load" | "schema"> {
  const judge = (bounds: Bounds): Outcome<Bounds> => {
    const fault = faultOf(bounds, scale);
    return fault ? refuseParts({ end: refuseRange(fault) }) : bounds;
  };
  const storedRules: RangeRules<string | null> = {
    start: scale.load,
    end: (json) => (json === null ? json : scale.load(json)),
    judge,
  };
  const example = `${scale.example.start}/${scale.example.end}`;
  return {
    options: {
      timeZone: "setting",
      dateOrder: "setting",
      inclusiveStart: "flag",
      inclusiveEnd: "flag",
      requireEnd: "flag",
    },
    stored: ({ requireEnd = false }) => storedRange({ kind: scale.cell }, scale.otherNames, requireEnd),
    reader: doubtingCells((options) => {
      const reading = dateReading(options, options.locale);
      const read = (input: unknown): Outcome<string> => scale.read(input, reading);
      const notation = { example, readPoint: read, locale: reading.locale };
      const end = options.requireEnd ? read : (input: unknown) => orOpen(read(input));
      return boundsReader({ start: read, end, judge, otherNames: scale.otherNames, notation }, options);
    }),
    load: (json) => loadBounds(json, storedRules),
    schema({ requireEnd = false }, side) {
      const point = { type: "string", format: scale.format };
      const schema = rangeSchema(point, requireEnd ? point : nullable(point), requireEnd || side === "output");
      return { ...schema, examples: [scale.example] };
    },
  };
}

/** Whether a range contains the point that a method's argument means. */
export function containsPoint(
  range: Range,
  input: unknown,
  options: WithValues<DateReadingOptions>,
  scale: Scale,
): boolean {
  const point = Date.parse(demand("date", scale.read(input, dateReading(options))));
  const [first, last] = spanOf(range.toJSON(), scale);
  return first <= point && point <= last;
}

/** The later start and the earlier end of two ranges, if anything lies between them. */
export function sharedBounds(range: Range, otherRange: Range, scale: Scale): Bounds | undefined {
  checkSameType(range, otherRange);
  const both = [range.toJSON(), otherRange.toJSON()] as const;
  const [one, other] = both;
  const start = one.start > other.start ? one.start : other.start;
  const end = other.end === null || (one.end !== null && one.end < other.end) ? one.end : other.end;
  const bounds = {
    start,
    end,
    inclusiveStart: both.every((json) => json.start !== start || json.inclusiveStart !== false),
    inclusiveEnd: both.every((json) => json.end !== end || json.inclusiveEnd !== false),
  };
  return faultOf(bounds, scale) ? undefined : bounds;
}
