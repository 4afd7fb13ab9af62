/** A locale's way to write a day or a time in UTC, with Gregorian years whatever its own calendar is. */
export function gregorianFormat(locale: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...style, calendar: "gregory", timeZone: "UTC" });
}
