import type { JsonSchema } from "../../core/json-schema.js";
import { typeNameOf, Value, type Seal } from "../../core/value.js";

/** The stored form of a range. A flag is there only when it is false. */
export interface RangeJson<End = string | null> {
  start: string;
  end: End;
  inclusiveStart?: boolean;
  inclusiveEnd?: boolean;
}

/** A range's ends as stored text, which sorts in the order of time, and both flags. */
export type Bounds<End = string | null> = Readonly<Required<RangeJson<End>>>;

/** The first and the last point that a range contains, in milliseconds. It is empty if they are reversed. */
export type Span = readonly [first: number, last: number];

/** What every range offers. */
export abstract class Range extends Value {
  /** Whether the start belongs to the range. */
  declare readonly inclusiveStart: boolean;
  /** Whether the end belongs to the range. */
  declare readonly inclusiveEnd: boolean;

  protected constructor(seal: Seal, bounds: Bounds) {
    super(seal);
    this.inclusiveStart = bounds.inclusiveStart;
    this.inclusiveEnd = bounds.inclusiveEnd;
  }

  abstract override toJSON(): RangeJson;

  /** The range as PostgreSQL writes one: `[2031-05-15,2031-05-20)` leaves out its end, and `[2031-05-15,)` has none. */
  get key(): string {
    const { start, end } = this.toJSON();
    return `${this.inclusiveStart ? "[" : "("}${start},${end ?? ""}${end && this.inclusiveEnd ? "]" : ")"}`;
  }

  /** The same as `key`. */
  toString(): string {
    return this.key;
  }

  /** All of it, since it says nothing about a person. */
  override get masked(): string {
    return this.key;
  }
}

/** The stored form of a range with these ends. */
export function toRangeJson<End>(start: string, end: End, { inclusiveStart, inclusiveEnd }: Range): RangeJson<End> {
  const json: RangeJson<End> = { start, end };
  if (!inclusiveStart) json.inclusiveStart = false;
  if (!inclusiveEnd) json.inclusiveEnd = false;
  return json;
}

/** Throws unless a method was given a range of its own type: days, instants and times do not compare. */
export function checkSameType(range: Range, other: unknown): void {
  const name = typeNameOf(range);
  if (typeNameOf(other) !== name) throw new TypeError(`other must be a ${String(name)}: make one with tryCreate`);
}

/** The JSON Schema of a range. */
export function rangeSchema(start: JsonSchema, end: JsonSchema, needsEnd: boolean): JsonSchema {
  const flag = { type: "boolean", default: true };
  return {
    type: "object",
    properties: { start, end, inclusiveStart: flag, inclusiveEnd: flag },
    required: needsEnd ? ["start", "end"] : ["start"],
  };
}
