import type { Cell, Stored } from "../../core/facts.js";
import type { Fields } from "../../core/kind.js";
import { sentKey } from "../sent-key.js";

/** The parts of a range as they were given, before any is read. */
export interface GivenParts {
  readonly start?: unknown;
  readonly end?: unknown;
  readonly inclusiveStart?: unknown;
  readonly inclusiveEnd?: unknown;
}

/** The other names that input may give the ends of a range, beside `from` and `to`. The first that is filled counts. */
export interface OtherNames {
  readonly start: readonly string[];
  readonly end: readonly string[];
}

/** The other names of the ends of a range of days. */
export const DAY_NAMES: OtherNames = { start: ["startDate", "start_date"], end: ["endDate", "end_date", "until"] };

/**
 * The other names of the ends of a range of times or of instants. The time comes first, so that an instant sent as both
 * `startDate` and `startTime` is refused, and does not lose its time.
 */
export const TIME_NAMES: OtherNames = {
  start: ["startTime", "start_time", "startDate", "start_date"],
  end: ["endTime", "end_time", "endDate", "end_date", "until"],
};

/** The keys under which the ends of a range were sent. */
export function sentKeys(input: Fields, names: OtherNames): { readonly start: string; readonly end: string } {
  const hasStart = input.start !== undefined;
  // Beside `start`, a key called `to` is as likely a recipient or a destination.
  const otherEnds = hasStart ? names.end : [...names.end, "to"];
  return {
    start: sentKey(input, "start", hasStart ? names.start : [...names.start, "from"]),
    // `null` says that the range is open, where blank text only says that a field was not filled in.
    end: input.end === null ? "end" : sentKey(input, "end", otherEnds),
  };
}

/** The parts of a range, under whichever of their names they came. */
export function givenParts(input: Fields, names: OtherNames): GivenParts {
  if (input.start && input.end) return input;
  const { start, end } = sentKeys(input, names);
  return {
    start: input[start],
    end: input[end],
    inclusiveStart: input.inclusiveStart,
    inclusiveEnd: input.inclusiveEnd,
  };
}

/** How a range is stored, whose ends are such cells. */
export function storedRange(point: Cell, names: OtherNames, needsEnd: boolean): Stored {
  const flag = { kind: "boolean", whenEmpty: "absent", fallback: true } as const;
  const start = { ...point, aliases: [...names.start, "from"], headers: ["Begin", "Valid from"] };
  const end = { ...point, aliases: [...names.end, "to"], headers: ["Valid to", "Valid until"] };
  return {
    kind: "parts",
    parts: { start, end: needsEnd ? end : { ...end, whenEmpty: "null" }, inclusiveStart: flag, inclusiveEnd: flag },
  };
}
