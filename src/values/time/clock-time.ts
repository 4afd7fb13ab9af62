import { HOUR, MINUTE, SECOND } from "./calendar.js";
import { localeTimes, UNITS, type LocaleTimes, type TimeWord } from "./locale-times.js";
import { tokensOf } from "./vocabulary.js";

/** A time of day as it was written. */
export interface ClockTime {
  /** Milliseconds since midnight: `24:00` is a whole day. It is more than that if a part is out of range. */
  readonly ms: number;
  /** The clock that the text shows itself to be on. `2:30` could be on either, and `02:30` could not. */
  readonly clock: "12-hour" | "24-hour" | "either";
}

/** The digits of the hour, the minute, the second and its fraction. */
type Digits = readonly (string | undefined)[];

/** `9:00` and `09:00:30.25`. */
const WITH_COLON = /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?$/;

/** `9.30`, which by itself could be a number of hours. */
const WITH_DOT = /^(\d\d?)\.(\d\d)(?:\.(\d\d))?$/;

/** `0930`, as in ISO 8601's basic format. `130` could be 1:30 or 13:0. */
const COMPACT = /^(\d\d)(\d\d)(\d\d)?$/;

/** `9h`, `9h30` and `9 h 30 min`. */
const WITH_H = /^(\d\d?) ?h(?: ?(\d\d)(?: ?min)?)?$/;

/** `9` and `930`, which are times only before AM or PM. */
const BARE = /^(\d\d?)(\d\d)?$/;

/** `pm`, `p.m.` and `p`. */
const HALF_OF_DAY = / ?([ap])\.?(?: ?m\.?)?$/;

/** As in `17:30h` and `1730 hrs`. */
const HOURS_SUFFIX = / ?h(?:rs?)?\.?$/;

const NAMED = /^(?:12(?::00)? ?)?(?:noon|midday|(midnight))$/;

/** Two numbers with anything but a word, a colon or a dot between them, as in `9-17`. */
const SEPARATE_NUMBERS = /\d(?:[^\d\p{L}:.]|[^\d\p{L}]{2,64})\d/u;

const digitsIn = (text: string, ...forms: readonly RegExp[]): Digits | undefined =>
  forms
    .find((form) => form.test(text))
    ?.exec(text)
    ?.slice(1);

function msOf(hour: number, [, minutes = "0", seconds = "0", fraction = ""]: Digits): number {
  if (Number(minutes) > 59 || Number(seconds) > 59) return Infinity;
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, "0"));
  return hour * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND + milliseconds;
}

function withNoHalf(digits: Digits, isCertain: boolean): ClockTime {
  const hour = Number(digits[0]);
  const showsClock = isCertain || hour > 12 || digits[0]?.startsWith("0");
  return { ms: msOf(hour, digits), clock: showsClock ? "24-hour" : "either" };
}

function withHalf(digits: Digits, isPm: boolean): ClockTime {
  const hour = Number(digits[0]);
  return { ms: hour < 1 || hour > 12 ? Infinity : msOf((hour % 12) + (isPm ? 12 : 0), digits), clock: "12-hour" };
}

/** A time in a part of the day that has these hours. Japanese counts each half from 0, and others from 12. */
function withPeriod(digits: Digits, hours: readonly number[]): ClockTime {
  const written = Number(digits[0]);
  const hour = written > 12 ? undefined : hours.find((candidate) => candidate % 12 === written % 12);
  return { ms: msOf(hour ?? Infinity, digits), clock: "12-hour" };
}

function parsePlainTime(text: string): ClockTime | undefined {
  const digits = digitsIn(text, WITH_COLON);
  if (digits) return withNoHalf(digits, false);

  const half = HALF_OF_DAY.exec(text);
  const beforeHalf = half && digitsIn(text.slice(0, half.index), WITH_COLON, WITH_DOT, BARE);
  if (beforeHalf) return withHalf(beforeHalf, half[1] === "p");

  const named = NAMED.exec(text);
  if (named) return withHalf(["12"], named[1] === undefined);

  const military = digitsIn(text, WITH_H) ?? digitsIn(text.replace(HOURS_SUFFIX, ""), WITH_COLON, COMPACT);
  return military && withNoHalf(military, true);
}

/** `9.30 Uhr`, `9時30分` and `下午5:30`. */
function parseWordedTime(text: string, times: LocaleTimes): ClockTime | undefined {
  const tokens = SEPARATE_NUMBERS.test(text) ? undefined : tokensOf(text, times);
  const digits: string[] = [];
  const words: TimeWord[] = [];
  let previous: TimeWord | undefined;
  for (const [index, { text: token, meaning }] of tokens?.entries() ?? []) {
    if (meaning) {
      // `30分` is no time, and `9時30秒` is not half past.
      if (meaning.unit && meaning.unit !== "hour" && meaning.unit !== UNITS[digits.length - 1]) return undefined;
      words.push(meaning);
    } else {
      const followsOtherWord = digits.length > 0 && previous && previous.unit !== UNITS[digits.length - 1];
      const mayBeShort = digits.length === 0 || tokens?.[index + 1]?.meaning?.unit === UNITS[digits.length];
      if (followsOtherWord || !(mayBeShort ? /^\d\d?$/ : /^\d\d$/).test(token)) return undefined;
      digits.push(token);
    }
    previous = meaning;
  }
  if (words.length === 0 || digits.length === 0 || digits.length > UNITS.length) return undefined;

  const [period, otherPeriod] = words.flatMap(({ hours }) => (hours ? [hours] : []));
  if (period) return otherPeriod ? undefined : withPeriod(digits, period);
  return digits.length > 1 || words.some(({ unit }) => unit === "hour") ? withNoHalf(digits, false) : undefined;
}

/** Reads `9.30` as a time, for where it cannot be a number. */
export function parseDottedTime(text: string): ClockTime | undefined {
  const digits = digitsIn(text, WITH_DOT);
  return digits && withNoHalf(digits, false);
}

/** Reads a time of day from text in lower case. It is `undefined` for text in no known form. */
export function parseClockTime(text: string, locale?: string): ClockTime | undefined {
  const plain = parsePlainTime(text);
  if (locale === undefined || (plain && plain.ms !== Infinity)) return plain;
  const times = localeTimes(locale);
  return (
    (times.readsDot ? parseDottedTime(text.replace(HOURS_SUFFIX, "")) : undefined) ??
    parseWordedTime(text, times) ??
    plain
  );
}
