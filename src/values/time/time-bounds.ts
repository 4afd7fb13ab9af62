import { isRefusal, refuseParts, type Outcome } from "../../core/refusal.js";
import { DAY } from "./calendar.js";
import type { ClockTime } from "./clock-time.js";
import { refuseRange } from "./range-issues.js";
import { TIME_NAMES, type GivenParts } from "./range-parts.js";
import type { Bounds } from "./range.js";
import type { RangeInputRules, RangeRules } from "./read-bounds.js";
import { END_OF_DAY, loadTime, msOf, readClockTime, readEndTime, readTime, STORED_TIME } from "./read-time.js";
import { refuseTime } from "./time-issues.js";

const START_OF_DAY = "00:00:00";

/** The time from one end to the other, which may lie on the next day. */
export const durationOf = ({ start, end }: Bounds<string>): number => msOf(end) - msOf(start) + (start > end ? DAY : 0);

function refuseIfEmpty(bounds: Bounds<string>): Outcome<Bounds<string>> {
  const isEmpty = bounds.start === bounds.end && !(bounds.inclusiveStart && bounds.inclusiveEnd);
  return isEmpty ? refuseParts({ end: refuseRange("range.empty") }) : bounds;
}

/** The clock that an end is on. A value, and the form in which one is stored, leave no doubt. */
function clockOf(input: unknown, locale: string | undefined): ClockTime["clock"] {
  if (typeof input !== "string" || STORED_TIME.test(input)) return "24-hour";
  const time = readClockTime(input, locale);
  return isRefusal(time) ? "24-hour" : time.clock;
}

/**
 * The end that may lack its AM or PM, if there is one. `2:30` to `4pm` lasts 13½ hours as it stands, so its writer may
 * well have meant 1½. `9:00` to `5pm` would only get longer.
 */
function doubtfulEnd(bounds: Bounds<string>, given: GivenParts, locale?: string): "start" | "end" | undefined {
  if (durationOf(bounds) <= DAY / 2) return undefined;
  const [start, end] = [clockOf(given.start, locale), clockOf(given.end, locale)];
  if (start === "12-hour" && end === "either") return "end";
  // Midnight is in neither half of the day, so it has none to share with the start.
  const endsAtMidnight = bounds.end === END_OF_DAY || bounds.end === START_OF_DAY;
  return start === "either" && end === "12-hour" && !endsAtMidnight ? "start" : undefined;
}

/** How a range of times is read from input. */
export function timeRules(allowOvernight: boolean | undefined, locale: string | undefined): RangeInputRules<string> {
  const readEnd = (input: unknown): Outcome<string> => readEndTime(input, locale);
  return {
    start: (input) => readTime(input, locale),
    end: readEnd,
    judge(written, given) {
      const isReversed = written.start > written.end && !allowOvernight;
      if (isReversed && written.end !== START_OF_DAY) return refuseParts({ end: refuseRange("range.reversed") });
      const bounds = isReversed ? { ...written, end: END_OF_DAY } : written;
      const doubtful = doubtfulEnd(bounds, given, locale);
      return doubtful ? refuseParts({ [doubtful]: refuseTime("time.ambiguous") }) : refuseIfEmpty(bounds);
    },
    otherNames: TIME_NAMES,
    notation: {
      example: "09:00-17:30",
      readPoint: readEnd,
      completeStart: (text) => text.replace(/^(\d\d?)$/, "$1:00").replace(/^(\d\d?)\.(\d\d)$/, "$1:$2"),
      locale,
    },
  };
}

/** How a stored range of times is read. */
export const STORED_TIME_RULES: RangeRules<string> = {
  start: loadTime,
  end: (json) => (json === END_OF_DAY ? json : loadTime(json)),
  judge: refuseIfEmpty,
};
