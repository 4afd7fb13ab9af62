/** `9:00`, `09:00:30.25`, `5:30 pm`, `5.30 p.m.` and `5pm`. A bare `9` or `9.50` could be a number of hours. */
const CLOCK_TIME = /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?:\.(\d\d))?(?= ?[ap]))(?: ?([ap])\.? ?m\.?)?$/;

/**
 * Reads a time of day, from text in lower case, as milliseconds since midnight: `24:00` is a whole day.
 * It is `NaN` for text in no known form, and more than a day if a part is out of range.
 */
export function parseClockTime(text: string, _locale?: string): ClockTime | undefined {
  const ms = msIn(text);
  return Number.isNaN(ms) ? undefined : { ms };
}

/** A time as it was written. */
export interface ClockTime {
  readonly ms: number;
}

function msIn(text: string): number {
  const match = CLOCK_TIME.exec(text) ?? [];
  const [, hours, minutes = match[5] ?? 0, seconds = 0, fraction = "", , half] = match;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  if (Number(minutes) > 59 || Number(seconds) > 59 || (half && (Number(hours) < 1 || Number(hours) > 12)))
    return Infinity;
  return ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Number(fraction.padEnd(3, "0").slice(0, 3));
}
