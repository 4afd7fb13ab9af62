// `Intl` writes 6 May as 2031-06-05 in Kyrgyz and as 2031-6-5 in Uyghur, which ISO 8601 would read as 5 June.
import { isFields } from "../../core/kind.js";
import { perLocale } from "../../core/locale.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { MAX_VALUE_LENGTH } from "../../core/text.js";
import type { Reading } from "../../core/value-spec.js";
import { isStoredDay, midnightOf, printDay } from "./calendar.js";
import { refuseToGuess } from "./date-issues.js";
import { gregorianFormat } from "./gregorian-format.js";

/** A date with its year first. A `T` after it shows that it is ISO 8601's. */
const YEAR_FIRST = /(?<!\d)(\d{4})-(\d\d?)-(\d\d?)(?![\dTt])/g;

/** A locale's way to write a date in numbers, if that has the day between the year and the month. */
const formatOf = /* @__PURE__ */ perLocale((locale): Intl.DateTimeFormat | undefined => {
  const format = gregorianFormat(locale, { numberingSystem: "latn" });
  const order = format.formatToParts(0).flatMap(({ type }) => (type === "literal" ? [] : type));
  return order.join() === "year,day,month" ? format : undefined;
});

/** Rewrites in ISO 8601 each date that the locale writes as year, day and month, and refuses one with two meanings. */
export function settleYearDayMonth(text: string, locale: string | undefined): Outcome<string> {
  const format = locale === undefined ? undefined : formatOf(locale);
  if (!format) return text;
  let settled = text;
  for (const [written, year, second, third] of text.matchAll(YEAR_FIRST)) {
    const local = printDay(Number(year), Number(third), Number(second));
    const plain = printDay(Number(year), Number(second), Number(third));
    if (local === plain || !isStoredDay(local) || format.format(midnightOf(local)) !== written) continue;
    if (isStoredDay(plain)) return refuseToGuess("order");
    settled = settled.replace(written, local);
  }
  return settled;
}

function hasTwoMeanings(cell: unknown, locale: string): boolean {
  return typeof cell === "string" && cell.length <= MAX_VALUE_LENGTH && isRefusal(settleYearDayMonth(cell, locale));
}

/**
 * Makes a type's reader doubt even the stored form of a date in a table's cell. Elsewhere that form is a value's JSON,
 * or what an `<input type="date">` sends, and means the same in every locale.
 */
export function doubtingCells<Options extends { readonly locale?: string | undefined }, State>(
  makeReader: (options: Options) => (input: unknown) => Outcome<State>,
): (options: Options) => (input: unknown, reading: Reading) => Outcome<State> {
  return (options) => {
    const read = makeReader(options);
    const { locale } = options;
    if (locale === undefined) return read;
    return (input, { source }) => {
      if (source !== "table" || !formatOf(locale)) return read(input);
      const cells = isFields(input) ? Object.values(input) : [input];
      return cells.some((cell) => hasTwoMeanings(cell, locale)) ? refuseToGuess("order") : read(input);
    };
  };
}
