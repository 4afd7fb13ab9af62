import { perLocale } from "./locale.js";
import { toAsciiDigits } from "./typed-digits.js";

/** How numbers are written somewhere. Each sign is one character, as {@link tidyNumber} leaves it. */
export interface Notation {
  /** The signs that may stand before decimals. */
  readonly decimalSigns: string;
  /** The signs that may stand between groups of digits. */
  readonly groupSigns: string;
  /** Whether the digits before the last three may also come in pairs, as in India's `12,34,567`. */
  readonly hasPairs: boolean;
}

/** A locale's notation, and a number written in it for a message to show. */
export interface LocalNotation extends Notation {
  readonly example: string;
}

/** The Arabic decimal and thousands separators, which mean the same everywhere. */
const ARABIC_DECIMAL = "\u066b";
const ARABIC_GROUP = "\u066c";

/** The spelling of programs and of HTML forms. */
export const PLAIN: Notation = { decimalSigns: `.${ARABIC_DECIMAL}`, groupSigns: "", hasPairs: false };

/** `Intl` puts these around the signs of a number in scripts that are written from right to left. */
const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;

/** Rewrites digits, minus signs, spaces and apostrophes in ASCII, and drops direction marks. */
export function tidyNumber(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return toAsciiDigits(text).replace(DIRECTION_MARKS, "").replaceAll("’", "'");
}

/** Long enough to show two groups in every locale. */
const SAMPLE = 1234567.5;

const AS_PRICE: Intl.NumberFormatOptions = { style: "currency", currency: "USD" };

/** The notation of one style. It takes the signs of a second style too, where the first gives them no meaning. */
function findNotation(
  locale: string,
  style: Intl.NumberFormatOptions,
  second: Intl.NumberFormatOptions,
): LocalNotation {
  const write = (options: Intl.NumberFormatOptions): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(locale, options).formatToParts(SAMPLE);
  const inLatinDigits = write({ ...style, numberingSystem: "latn" });
  // The signs may differ with the digits, as in Egypt.
  const parts = [...inLatinDigits, ...write(style), ...write(second)];

  // A space between groups is the SI's own spelling, and has no other meaning in any locale.
  const roles = new Map([
    [" ", "group"],
    [ARABIC_GROUP, "group"],
    [ARABIC_DECIMAL, "decimal"],
  ]);
  for (const { type, value } of parts) {
    const sign = tidyNumber(value);
    if ((type === "group" || type === "decimal") && !roles.has(sign)) roles.set(sign, type);
  }
  const signsOf = (role: string): string => [...roles.keys()].filter((sign) => roles.get(sign) === role).join("");
  return {
    decimalSigns: signsOf("decimal"),
    groupSigns: signsOf("group"),
    hasPairs: parts.some(({ type, value }) => type === "integer" && value.length === 2),
    example: inLatinDigits
      .flatMap(({ type, value }) => (type === "currency" || type === "literal" ? [] : value))
      .join(""),
  };
}

/** How a locale writes numbers, according to `Intl`. */
export const notationOf: (locale: string) => LocalNotation = /* @__PURE__ */ perLocale((locale) =>
  findNotation(locale, {}, AS_PRICE),
);

/** How a locale writes amounts of money. A few write them with other signs than numbers, as Austria does. */
export const priceNotationOf: (locale: string) => LocalNotation = /* @__PURE__ */ perLocale((locale) =>
  findNotation(locale, AS_PRICE, {}),
);

// No grouped number starts with a zero, so German reads 0.500 as a half. One sign serves the whole number.
const IN_THREES = /^[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*$/;
const IN_PAIRS = /^[1-9]\d?(\D)(?:\d\d\1)+\d{3}$/;

/** The digits of a whole number, if they are not grouped, or grouped as the notation allows. */
function ungroup(whole: string, { groupSigns, hasPairs }: Notation): string | undefined {
  const sign = /\D/.exec(whole)?.[0];
  if (sign === undefined) return whole;
  const isGrouped = groupSigns.includes(sign) && (IN_THREES.test(whole) || (hasPairs && IN_PAIRS.test(whole)));
  return isGrouped ? whole.replaceAll(sign, "") : undefined;
}

/**
 * Reads tidy text in one notation alone. It gives plain decimal text, such as `-1234.50`, with every digit that was
 * typed: a minus or no sign, at least one digit before any dot, and at least one after it.
 */
export function readInNotation(text: string, notation: Notation): string | undefined {
  const unsigned = /^[+-]/.test(text) ? text.slice(1) : text;
  let end = unsigned.length;
  while (/\d/.test(unsigned.charAt(end - 1))) end--;
  const hasDecimals = end > 0 && notation.decimalSigns.includes(unsigned.charAt(end - 1));
  const decimals = hasDecimals ? unsigned.slice(end) : "";
  const whole = ungroup(hasDecimals ? unsigned.slice(0, end - 1) : unsigned, notation);
  if (whole === undefined || whole + decimals === "") return undefined;
  return `${text.startsWith("-") ? "-" : ""}${whole || "0"}${decimals && `.${decimals}`}`;
}
