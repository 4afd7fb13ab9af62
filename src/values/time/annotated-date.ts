// RFC 9557 adds a zone and tags to a timestamp, as Temporal and Java do: 2031-05-15T09:00+02:00[Europe/Berlin].
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { isStoredDay, midnightOf, MINUTE, utcDayOf } from "./calendar.js";
import { refuseDate, refuseFormat } from "./date-issues.js";
import type { DateReading } from "./date-reading.js";
import { parseDateTime, type WrittenDate } from "./date-time-text.js";
import { refuseZone } from "./time-zone-issues.js";
import { offsetAt, offsetIn, zoneFormatter } from "./zone-offset.js";

/**
 * Section 4.1. A tag may be ignored unless a `!` marks it as critical. The calendar always may be, since the date
 * before it is Gregorian whatever it says.
 */
const SUFFIX =
  /^(?:\[!?(?:([a-z][\w/+-]{0,63})|([+-](?:[01]\d|2[0-3]):[0-5]\d))\])?(?:\[(?:!u-ca|[a-z_][\w-]{0,31})=[a-z\d-]{1,64}\]){0,8}$/;

/** Section 2: these give the instant and leave the local offset unsaid, so they agree with every zone. */
const UNSAID_OFFSET = /(?:z|-00:00)$/;

/** The same instant, on clocks with another offset. */
function atOffset(epochMs: number, offset: number, zone: string): Outcome<WrittenDate> {
  const day = utcDayOf(epochMs + offset);
  if (!isStoredDay(day)) return refuseDate("date.invalid_year");
  return { day, time: epochMs + offset - midnightOf(day), offset, zone };
}

/** Reads a date or a timestamp whose annotations start at an index. */
export function parseAnnotatedDate(text: string, index: number, reading: DateReading): Outcome<WrittenDate> {
  const suffix = SUFFIX.exec(text.slice(index));
  if (!suffix) return refuseFormat();
  const [, zone, fixedOffset] = suffix;
  const timestamp = text.slice(0, index);
  const written = parseDateTime(timestamp, reading);
  const name = zone ?? fixedOffset;
  if (isRefusal(written) || name === undefined) return written;
  if (written.time === undefined) return refuseFormat();
  if (zone && !zoneFormatter(zone)) return refuseZone("time_zone.unknown");
  if (written.offset === undefined) return { ...written, zone: name, offset: zone ? undefined : offsetIn(name) };

  const epochMs = midnightOf(written.day) + written.time - written.offset;
  const offset = zone ? offsetAt(epochMs, zone) : offsetIn(name);
  if (UNSAID_OFFSET.test(timestamp)) return atOffset(epochMs, offset, name);
  // The offsets of local mean time have seconds, which a timestamp rounds away.
  return Math.abs(offset - written.offset) < MINUTE
    ? { ...written, offset, zone: name }
    : refuseDate("date.wrong_offset");
}
