import { perLocale } from "../../core/locale.js";
import type { DateOrder } from "./date-reading.js";
import { everydayWords } from "./everyday-words.js";
import { gregorianFormat } from "./gregorian-format.js";
import { emptyVocabulary, learnPhrase, learnWords, type Vocabulary } from "./vocabulary.js";

/** What a word in a date names. Spanish `mar` is both March and Tuesday, and `de` is neither. */
export interface DateWord {
  readonly month?: number | undefined;
  /** Without its accent, Slovak `št` is Wednesday as well as Thursday. */
  readonly weekdays?: readonly number[] | undefined;
}

/** Pinned, so that English is read alike in every runtime, and with no work for `Intl`. */
export const ENGLISH_MONTHS = "january february march april may june july august september october november december";

/** What may stand between the parts of a date in any language. */
export const DATE_MARKS = " ,./-'";

/** A year that starts on a Monday, so that the first days of its January are the weekdays 1 to 7. */
const SAMPLE_YEAR = 2001;

/** Many languages inflect a month's name beside a day, and some join the parts differently in each style. */
const MONTH_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: "full" },
  { dateStyle: "long" },
  { dateStyle: "medium" },
  { year: "numeric", month: "long", day: "numeric" },
  { year: "numeric", month: "short", day: "numeric" },
  { month: "long" },
  { month: "short" },
];

const WEEKDAY_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: "full" },
  { weekday: "long", year: "numeric", month: "long", day: "numeric" },
  { weekday: "short", year: "numeric", month: "short", day: "numeric" },
];

/** These have no names, but may have words, such as Bulgarian `г.` after the year. */
const NUMERIC_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  {},
  { dateStyle: "short" },
  { year: "numeric", month: "2-digit", day: "2-digit" },
];

/** The month's name, by itself and with any ending that is joined to it, as in Japanese `5月`. */
function monthNamesIn(parts: readonly Intl.DateTimeFormatPart[]): string[] {
  const index = parts.findIndex(({ type }) => type === "month");
  const name = parts[index]?.value ?? "";
  const ending = /^[\p{L}\p{M}]{1,8}/u.exec(parts[index + 1]?.value ?? "")?.[0] ?? "";
  return [name, name + ending];
}

/** What joins a date to its time. Welsh has `am`, which must not be left for the time to read. */
function wordsBeforeTime(locale: string): string {
  const parts = gregorianFormat(locale, { dateStyle: "long", timeStyle: "short" }).formatToParts(0);
  const before = parts[parts.findIndex(({ type }) => type === "hour") - 1];
  return before?.type === "literal" ? before.value : "";
}

/** The names of months and weekdays in a locale, and the words that it puts between them. */
export const dateVocabulary = /* @__PURE__ */ perLocale((locale): Vocabulary<DateWord> => {
  const vocabulary = emptyVocabulary<DateWord>(DATE_MARKS);
  const { months = {}, inDate = "" } = everydayWords(locale);
  const learnMonth = (name: string, month: number): void => {
    learnPhrase(vocabulary, name, (known) => ({ ...known, month }));
  };
  const literals = new Set([inDate, wordsBeforeTime(locale)]);
  const partsOf = (format: Intl.DateTimeFormat, month: number, day: number): Intl.DateTimeFormatPart[] => {
    const parts = format.formatToParts(Date.UTC(SAMPLE_YEAR, month - 1, day));
    for (const { type, value } of parts) if (type === "literal" || type === "era") literals.add(value);
    return parts;
  };

  // Whole, so that Hungarian does not take `march` for its own `márc` and `h`.
  for (const [index, name] of ENGLISH_MONTHS.split(" ").entries()) learnMonth(name, index + 1);
  for (const [name, month] of Object.entries(months)) learnMonth(name, month);
  for (const style of MONTH_STYLES) {
    const format = gregorianFormat(locale, style);
    for (let month = 1; month <= 12; month++) {
      for (const name of monthNamesIn(partsOf(format, month, 1))) learnMonth(name, month);
    }
  }
  for (const style of WEEKDAY_STYLES) {
    const format = gregorianFormat(locale, style);
    for (let weekday = 1; weekday <= 7; weekday++) {
      const name = partsOf(format, 1, weekday).find(({ type }) => type === "weekday")?.value ?? "";
      learnPhrase(vocabulary, name, (known) => ({ ...known, weekdays: [...(known?.weekdays ?? []), weekday] }));
    }
  }
  for (const style of NUMERIC_STYLES) partsOf(gregorianFormat(locale, style), 1, 1);

  // Japanese `日` follows every day of the month, so it cannot also be trusted to mean Sunday.
  const joining = emptyVocabulary<DateWord>("");
  for (const literal of literals) learnWords(joining, literal, {});
  for (const mark of joining.marks) vocabulary.marks.add(mark);
  for (const word of joining.phrases.keys())
    vocabulary.phrases.set(word, { month: vocabulary.phrases.get(word)?.month });
  return vocabulary;
});

/**
 * The order of a date in numbers with the year last. There is none for a locale that always puts the year first, for
 * one whose styles disagree, and for English with no region that the runtime knows.
 */
export const dateOrderOf = /* @__PURE__ */ perLocale((locale): DateOrder | undefined => {
  const { language, region } = new Intl.Locale(gregorianFormat(locale, {}).resolvedOptions().locale);
  if (language === "en" && region === undefined) return undefined;
  const firstParts = NUMERIC_STYLES.map((style) => {
    const parts = gregorianFormat(locale, style).formatToParts(0);
    return parts.find(({ type }) => type === "day" || type === "month" || type === "year")?.type;
  });
  if (firstParts.includes("day") === firstParts.includes("month")) return undefined;
  return firstParts.includes("day") ? "dmy" : "mdy";
});

/** What the locale's own calendar calls the year 2001, if it counts differently: 2544 in Thai, 1379 in Persian. */
const ownSampleYear = /* @__PURE__ */ perLocale((locale): number | undefined => {
  const format = new Intl.DateTimeFormat(locale, { year: "numeric", numberingSystem: "latn", timeZone: "UTC" });
  const year = Number(format.formatToParts(Date.UTC(SAMPLE_YEAR, 0)).find(({ type }) => type === "year")?.value);
  return year === SAMPLE_YEAR ? undefined : year;
});

/** The dates that people enter lie within this many years of ours. */
const LIVING_MEMORY = 150;

/** Whether a year, written in this locale, is most likely one of another calendar. */
export function isYearOfOtherCalendar(year: number, locale: string): boolean {
  const ownYear = ownSampleYear(locale);
  return ownYear !== undefined && Math.abs(year - ownYear) <= LIVING_MEMORY;
}
