import { needsOption, refuser, type Refusal } from "../../core/refusal.js";

const AMBIGUITIES = {
  order: "Put the year first or name the month, as in 31 Dec 2000",
  day: "Enter the date alone, without a time",
  zone: "Add the offset from UTC, as in 17:30+02:00",
  repeated: "Add the offset from UTC, as the clocks repeat this time",
};

/** The English messages of every type that reads a date. */
export const dateMessages = {
  "date.invalid_format": ({ example }: { example: string }): string => `Write the date as in ${example}`,
  "date.incomplete": "Enter the day, the month and the year",
  "date.short_year": "Write the year with four digits",
  "date.invalid_year": "Enter a year from 1 to 9999",
  "date.invalid_month": "Enter a month from 1 to 12, or its English name",
  "date.invalid_day": ({ max }: { max: number }): string => `Enter a day from 1 to ${max}`,
  "date.wrong_weekday": "Correct the date or the day of the week",
  "date.invalid_time": "Enter a time from 00:00 to 23:59, with any offset as in +02:00",
  "date.skipped_time": "Choose another time, as the clocks skip this time",
  "date.wrong_offset": "Correct the offset from UTC or the time zone, as they disagree",
  "date.serial_number": "Enter a date such as 2000-12-31, not a spreadsheet's count of days",
  "date.other_calendar": "Write the year in the Gregorian calendar, as in 2000",
  "date.invalid": "Enter a real date",
  "date.ambiguous": ({ reason }: { reason: "order" | "day" | "zone" | "repeated" }): string => AMBIGUITIES[reason],
};

/** Refuses with a `date.…` code. */
export const refuseDate = refuser(dateMessages);

/** Refuses text that is in no known form of a date. */
export const refuseFormat = (example = "2000-12-31"): Refusal => refuseDate("date.invalid_format", { example });

/** Refuses what could be read if `dateOrder`, `locale` or `timeZone` were given. */
export const refuseToGuess = (reason: "order" | "day" | "zone"): Refusal =>
  needsOption(refuseDate("date.ambiguous", { reason }));
