import { isDate } from "../../core/kind.js";
import { unwrap } from "../../core/value.js";
import { DAY, isInYears, printDay, utcDayOf } from "./calendar.js";
import type { WithValues } from "./date-reading.js";
import { isStoredInstant } from "./timestamp.js";
import { checkedZone, offsetAt } from "./zone-offset.js";

/** What decides which day it is. */
export interface TodayOptions {
  /** The present moment. By default, the clock is read at each call. */
  readonly now?: Date | undefined;
  /** An IANA name, such as `"Europe/Paris"`: where "today" is. By default, the runtime's zone. */
  readonly timeZone?: string | undefined;
}

/** The day, as `YYYY-MM-DD`, on which an instant falls in a time zone: by default, the runtime's. */
export function dayOfInstant(epochMs: number, timeZone?: string): string {
  if (timeZone !== undefined) return utcDayOf(epochMs + offsetAt(epochMs, timeZone));
  const date = new Date(epochMs);
  return printDay(date.getFullYear(), date.getMonth() + 1, date.getDate());
}

/** Makes a reader of the present moment, in epoch milliseconds. Throws if `now` is a programmer's mistake. */
export function clockReader(options: WithValues<TodayOptions>): () => number {
  const now = unwrap(options.now);
  if (now === undefined) return () => Date.now();
  if (!isDate(now) && !isStoredInstant(now)) throw new TypeError("now must be a Date");
  const epochMs = new Date(now).getTime();
  // A day to spare at each end, so that today has a year of four digits in every zone.
  if (!isInYears(epochMs - DAY) || !isInYears(epochMs + DAY)) {
    throw new RangeError("now must be a Date with a year from 1 to 9999");
  }
  return () => epochMs;
}

/** Makes a reader of today's date, as `YYYY-MM-DD`. Throws if an option is a programmer's mistake. */
export function todayReader(options: WithValues<TodayOptions>): () => string {
  const clock = clockReader(options);
  const timeZone = checkedZone(options.timeZone);
  return () => dayOfInstant(clock(), timeZone);
}
