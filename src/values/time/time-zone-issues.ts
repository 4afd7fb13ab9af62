import { refuser } from "../../core/refusal.js";

/** The English messages of `TimeZone`, and of a zone that is named inside a timestamp. */
export const timeZoneMessages = {
  "time_zone.unknown": "Enter a known time zone, as in Europe/Paris",
  "time_zone.not_a_place": "Name a place instead of an offset or an abbreviation, as in Europe/Paris",
};

/** Refuses with a `time_zone.…` code. */
export const refuseZone = refuser(timeZoneMessages);
