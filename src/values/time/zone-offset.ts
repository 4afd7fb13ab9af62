import { unwrap } from "../../core/value.js";
import { HOUR, MINUTE, SECOND } from "./calendar.js";

/** A formatter takes far longer to make than to use. Keys are in lower case, so there is at most one per zone name. */
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Only some runtimes take an offset, or an alias such as IST, which is Indian, Irish and Israeli time: so none may. */
const PORTABLE_NAME = /^(?:(?:utc|gmt|[cemw]et|[ehm]st)$|(?!systemv|factory)[a-z].{3})/;

/** The formatter that tells a zone's offsets, if the runtime knows the zone. */
export function zoneFormatter(timeZone: string): Intl.DateTimeFormat | undefined {
  const name = timeZone.toLowerCase();
  if (!formatters.has(name) && PORTABLE_NAME.test(name)) {
    try {
      formatters.set(name, new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset" }));
    } catch {
      return undefined;
    }
  }
  return formatters.get(name);
}

/** The name of a zone that a programmer gave as text or as a `TimeZone`. Throws if it is no zone. */
export function requireZone(given: unknown): string {
  const name = unwrap(given);
  if (typeof name === "string" && zoneFormatter(name)) return name;
  throw new RangeError('timeZone must be an IANA name, such as "Europe/Paris"');
}

/** As {@link requireZone}, for an option that may be absent. */
export const checkedZone = (given: unknown): string | undefined => (given === undefined ? given : requireZone(given));

/** Reads the offset that ends a text, such as `+2`, `+0200` or `-07:52:58`, in milliseconds. With none, it is 0. */
export function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d?):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === "-" ? -size : size;
}

/** How far the clocks of a known zone are ahead of UTC at an instant, in milliseconds. */
export function offsetAt(epochMs: number, timeZone: string): number {
  return offsetIn(zoneFormatter(timeZone)?.format(epochMs) ?? "");
}
