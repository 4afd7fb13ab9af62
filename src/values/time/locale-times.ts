import { perLocale } from "../../core/locale.js";
import { HOUR } from "./calendar.js";
import { everydayWords } from "./everyday-words.js";
import { gregorianFormat } from "./gregorian-format.js";
import { emptyVocabulary, learnPhrase, learnWords, type Vocabulary } from "./vocabulary.js";

/** The numbers of a time, in the order in which they are written. */
export const UNITS = ["hour", "minute", "second"] as const;

/** What a word in a time says. One that only joins it to a date, such as `um`, says nothing. */
export interface TimeWord {
  /** The number that it marks, as `Uhr` and `時` mark the hour. */
  readonly unit?: (typeof UNITS)[number] | undefined;
  /** The hours, from 0 to 23, of the part of the day that it names. */
  readonly hours?: readonly number[] | undefined;
}

/** How a locale writes a time. */
export interface LocaleTimes extends Vocabulary<TimeWord> {
  /** Whether `9.30` is a time: the locale writes one so, or it never writes a number so. */
  readonly readsDot: boolean;
}

const HOURS = /* @__PURE__ */ Array.from({ length: 24 }, (_, hour) => hour);

/** The hour alone comes first: German `Uhr` marks the hour, though a longer style puts it after the seconds. */
const UNIT_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { hour: "numeric", hourCycle: "h23" },
  { hour: "numeric", hourCycle: "h12" },
  { timeStyle: "short" },
  { timeStyle: "medium" },
  { timeStyle: "full" },
];

const PERIOD_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { timeStyle: "short" },
  { timeStyle: "medium" },
  { hour: "numeric" },
  { hour: "numeric", hourCycle: "h12" },
  { hour: "numeric", minute: "numeric", hourCycle: "h12" },
];

const JOINED_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: "long", timeStyle: "short" },
  { dateStyle: "medium", timeStyle: "short" },
];

function learnPeriod(vocabulary: Vocabulary<TimeWord>, name: string, hours: readonly number[]): void {
  learnPhrase(vocabulary, name, (known) => ({ hours: [...new Set([...(known?.hours ?? []), ...hours])] }));
}

/** Learns the words between the parts of a time. Each marks the number that it follows, if it follows one. */
function learnLiterals(vocabulary: Vocabulary<TimeWord>, format: Intl.DateTimeFormat, marksUnits: boolean): void {
  format.formatToParts(0).forEach(({ type, value }, index, parts) => {
    const unit = marksUnits ? UNITS.find((name) => name === parts[index - 1]?.type) : undefined;
    if (type === "literal") learnWords(vocabulary, value, { unit });
  });
}

/** The words and the separator with which a locale writes a time. */
export const localeTimes = /* @__PURE__ */ perLocale((locale): LocaleTimes => {
  const vocabulary = emptyVocabulary<TimeWord>(" .:");
  const { hour = "", minute = "", am = "", pm = "" } = everydayWords(locale);

  learnPeriod(vocabulary, am, HOURS.slice(0, 12));
  learnPeriod(vocabulary, pm, HOURS.slice(12));
  for (const style of PERIOD_STYLES) {
    const format = gregorianFormat(locale, style);
    for (const hourOfDay of HOURS) {
      // Half past, since a language may have a word for noon itself.
      const period = format.formatToParts((hourOfDay + 0.5) * HOUR).find(({ type }) => type === "dayPeriod");
      if (period) learnPeriod(vocabulary, period.value, [hourOfDay]);
    }
  }
  learnWords(vocabulary, hour, { unit: "hour" });
  learnWords(vocabulary, minute, { unit: "minute" });
  for (const style of UNIT_STYLES) learnLiterals(vocabulary, gregorianFormat(locale, style), true);
  for (const style of JOINED_STYLES) learnLiterals(vocabulary, gregorianFormat(locale, style), false);

  const writesDot = /\p{Nd}\.\p{Nd}/u.test(gregorianFormat(locale, { timeStyle: "short" }).format(0));
  return { ...vocabulary, readsDot: writesDot || !(0.5).toLocaleString(locale).includes(".") };
});
