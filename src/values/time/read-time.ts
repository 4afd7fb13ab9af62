// A time of day is held as "HH:mm:ss", so times compare as text.
import type { JsonSchema } from "../../core/json-schema.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { unwrap } from "../../core/value.js";
import { DAY, HOUR, MINUTE, pad, SECOND, twoDigitsAt } from "./calendar.js";
import { parseClockTime, type ClockTime } from "./clock-time.js";
import { refuseTime } from "./time-issues.js";
import { readTypedText } from "./typed-text.js";

/** A time of day as text, or a `Temporal.PlainTime`. */
export type TimeInput = string | { readonly [Symbol.toStringTag]: "Temporal.PlainTime" };

/** The stored form of a time of day. */
export const STORED_TIME = /^(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]$/;

/** What clients are asked for. An `<input type="time">` sends no seconds, and a gateway must let that pass. */
export const TYPED_TIME = /^[0-9]{1,2}:[0-5][0-9](?::[0-5][0-9])?$/;

const SENT_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;

/** The end of the day, which only a range can reach. */
export const END_OF_DAY = "24:00:00";

/** The length of the stored form. */
export const TIME_LENGTH = 8;

/** The hour of a stored time. */
export const hourOf = (time: string): number => twoDigitsAt(time, 0);

/** The minute of a stored time. */
export const minuteOf = (time: string): number => twoDigitsAt(time, "09:".length);

/** The second of a stored time. */
export const secondOf = (time: string): number => twoDigitsAt(time, "09:30:".length);

/** The milliseconds from midnight to a stored time. */
export const msOf = (time: string): number => hourOf(time) * HOUR + minuteOf(time) * MINUTE + secondOf(time) * SECOND;

/** Reads a time from 00:00 to 24:00, to the millisecond. */
export function readClockTime(input: unknown, locale?: string): Outcome<ClockTime> {
  const text = readTypedText(unwrap(input), "text");
  if (isRefusal(text)) return text;
  const time = parseClockTime(text, locale);
  if (!time) return refuseTime("time.invalid_format", { example: "17:30" });
  return time.ms > DAY ? refuseTime("time.out_of_range") : time;
}

/** Reads a time that may be the end of the day, as `HH:mm:ss`. */
export function readEndTime(input: unknown, locale?: string): Outcome<string> {
  // The fast path: what an `<input type="time">` sends, and the stored form.
  if (typeof input === "string" && SENT_TIME.test(input)) return input.length === TIME_LENGTH ? input : `${input}:00`;
  const time = readClockTime(input, locale);
  if (isRefusal(time)) return time;
  const { ms } = time;
  if (ms % SECOND !== 0) return refuseTime("time.fraction");
  return `${pad(Math.floor(ms / HOUR))}:${pad(Math.floor((ms % HOUR) / MINUTE))}:${pad((ms % MINUTE) / SECOND)}`;
}

/** Reads a time before the end of the day, as `HH:mm:ss`. */
export function readTime(input: unknown, locale?: string): Outcome<string> {
  const time = readEndTime(input, locale);
  return time === END_OF_DAY ? refuseTime("time.starts_at_24") : time;
}

/** Reads a stored time. */
export function loadTime(json: unknown): Outcome<string> {
  if (typeof json !== "string") return refuseKind(json, "text");
  return STORED_TIME.test(json) ? json : refuseTime("time.invalid_format", { example: "17:30:00" });
}

/** The JSON Schema of a time. The format `time` demands an offset, so a pattern stands in for it. */
export const timeSchema = ({ source }: RegExp): JsonSchema => ({
  type: "string",
  pattern: source,
  maxLength: TIME_LENGTH,
});
