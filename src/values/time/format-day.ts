import { perLocale } from "../../core/locale.js";
import { midnightOf, yearOf } from "./calendar.js";
import { gregorianFormat } from "./gregorian-format.js";

const YEAR_DIGITS = 4;

const longFormat = /* @__PURE__ */ perLocale((locale) => gregorianFormat(locale, { dateStyle: "long" }));

/** Writes a day as a locale does, with the month's name and the Gregorian year. */
export function formatDay(day: string, locale: string): string {
  const format = longFormat(locale);
  if (!day.startsWith("0")) return format.format(midnightOf(day));
  // `Intl` writes the year 90 as "90", which people take for 1990.
  const year = yearOf(day).toLocaleString(locale, { minimumIntegerDigits: YEAR_DIGITS, useGrouping: false });
  const parts = format.formatToParts(midnightOf(day));
  return parts.map(({ type, value }) => (type === "year" ? year : value)).join("");
}
