import { requireOneOf } from "../../core/options.js";
import type { Instant } from "./instant.js";
import type { TimeZone } from "./time-zone.js";
import { checkedZone } from "./zone-offset.js";

/** Which of day and month comes first when the year is last. */
export type DateOrder = "dmy" | "mdy";

/** What settles a date that could be read in more than one way. */
export interface DateReadingOptions {
  /** Which comes first in `05/06/1990`: the day (`"dmy"`) or the month (`"mdy"`). By default, `locale` decides. */
  readonly dateOrder?: DateOrder | undefined;
  /** An IANA name, such as `"Europe/Paris"`: the zone that relates days and clock times to instants. */
  readonly timeZone?: string | undefined;
}

/**
 * The same options, with a `TimeZone` allowed as `timeZone` and an `Instant` as `now`. The exported option types stay
 * narrow, since programs read their members.
 */
export type WithValues<Options> = {
  readonly [Name in keyof Options]:
    Options[Name] | (Name extends "timeZone" ? TimeZone : Name extends "now" ? Instant : never);
};

/** How to read a date: the options, once they are checked. */
export interface DateReading extends DateReadingOptions {
  /** A canonical tag. */
  readonly locale?: string | undefined;
}

/**
 * Checks the options, and throws for a programmer's mistake.
 *
 * @param locale Only for what people wrote. A bound or a method's argument means the same in every locale.
 */
export function dateReading({ dateOrder, timeZone }: WithValues<DateReadingOptions>, locale?: string): DateReading {
  requireOneOf("dateOrder", dateOrder, ["dmy", "mdy"]);
  return { dateOrder, timeZone: checkedZone(timeZone), locale };
}
