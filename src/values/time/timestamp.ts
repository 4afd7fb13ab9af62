// The fast path for the timestamps that programs write. `Date.parse` and `toISOString` take several times as long.
import { dayOf, isInMonth, lengthOfMonth, twoDigitsAt, ZERO } from "./calendar.js";

/** RFC 3339, section 5.6, with the seconds optional as in ECMAScript. */
const TIMESTAMP =
  /^(?!0000)\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** Where the parts of `2031-05-15T08:00:00.000Z` start. */
const MONTH_AT = 5;
const HOUR_AT = 11;
const MINUTE_AT = 14;
const SECOND_AT = 17;
const FRACTION_AT = 20;
const STORED_ZONE_AT = 23;

/** The same for `+02:00`. */
const OFFSET_HOUR_AT = 1;
const OFFSET_MINUTE_AT = 4;
const OFFSET_LENGTH = 6;

const MINUTES_PER_DAY = 1440;

const HYPHEN = 0x2d;
const DOT = 0x2e;
const COLON = 0x3a;
const LETTER_T = 0x54;
const LETTER_Z = 0x5a;

const isTimestamp = (input: unknown): input is string =>
  typeof input === "string" && TIMESTAMP.test(input) && isInMonth(input);

/** Whether the input is an instant as it is stored: `YYYY-MM-DDTHH:mm:ss.sssZ`. */
export const isStoredInstant = (input: unknown): input is string =>
  isTimestamp(input) && input.charCodeAt(STORED_ZONE_AT) === LETTER_Z;

/** The character codes of the digits of a number below 100. */
const tens = (number: number): number => ZERO + Math.trunc(number / 10);
const ones = (number: number): number => ZERO + (number % 10);

/** The character code of a digit of the time, or that of 0 if the time ends before it. */
const digitAt = (text: string, index: number, end: number): number => (index < end ? text.charCodeAt(index) : ZERO);

function offsetMinutesAt(text: string, index: number): number {
  const size = twoDigitsAt(text, index + OFFSET_HOUR_AT) * 60 + twoDigitsAt(text, index + OFFSET_MINUTE_AT);
  return text.charCodeAt(index) === HYPHEN ? -size : size;
}

/**
 * The stored form of an ISO 8601 timestamp. It is `undefined` for all other input, and where the offset moves the
 * instant into another month: those are for the full reader.
 */
export function storedFormOfTimestamp(input: unknown): string | undefined {
  if (!isTimestamp(input)) return undefined;
  const isUtc = input.charCodeAt(input.length - 1) === LETTER_Z;
  const zoneAt = input.length - (isUtc ? 1 : OFFSET_LENGTH);
  if (isUtc && zoneAt === STORED_ZONE_AT) return input;

  const offset = isUtc ? 0 : offsetMinutesAt(input, zoneAt);
  const shifted = twoDigitsAt(input, HOUR_AT) * 60 + twoDigitsAt(input, MINUTE_AT) - offset;
  const carriedDays = Math.floor(shifted / MINUTES_PER_DAY);
  const day = dayOf(input) + carriedDays;
  if (carriedDays !== 0 && (day < 1 || day > lengthOfMonth(input))) return undefined;

  const minutes = shifted - carriedDays * MINUTES_PER_DAY;
  const hour = Math.trunc(minutes / 60);
  const minute = minutes % 60;
  // One call makes one flat string. Joined pieces would have to be flattened when they are first compared.
  // prettier-ignore
  return String.fromCharCode(
    input.charCodeAt(0), input.charCodeAt(1), input.charCodeAt(2), input.charCodeAt(3),
    HYPHEN, input.charCodeAt(MONTH_AT), input.charCodeAt(MONTH_AT + 1), HYPHEN, tens(day), ones(day),
    LETTER_T, tens(hour), ones(hour), COLON, tens(minute), ones(minute),
    COLON, digitAt(input, SECOND_AT, zoneAt), digitAt(input, SECOND_AT + 1, zoneAt),
    DOT, digitAt(input, FRACTION_AT, zoneAt), digitAt(input, FRACTION_AT + 1, zoneAt), digitAt(input, FRACTION_AT + 2, zoneAt),
    LETTER_Z,
  );
}
