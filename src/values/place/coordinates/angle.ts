// By hand, since geo-coordinates-parser reads "51.5, -0.12" as 51.08 and 0.2, and validator's `isLatLong` gives no value.
import { readDecimal } from "../../../core/decimal.js";
import { PLAIN, readInNotation, tidyNumber } from "../../../core/notation.js";
import { isRefusal, type Outcome } from "../../../core/refusal.js";

/** An angle as it was written, before its numbers are read. */
export interface Angle {
  /** `N`, `S`, `E` or `W`, or `""` if it has none. */
  readonly hemisphere: string;
  readonly isNegative: boolean;
  /** Its degrees, then any minutes and seconds. */
  readonly numbers: readonly string[];
}

/** Minutes to a degree, and seconds to a minute. */
const SIXTY = 60;

/** `51.5`, `51.5°`, `51°30'` or `51°30'26"`. */
const WITH_MARKS = /^([+-]?)([\d.,٫]+)(?: ?°(?: ?([\d.,٫]+) ?'(?: ?([\d.,٫]+) ?")?)?)?$/;

/** `51 30 26` or `51:30:26`, which only a hemisphere tells from two angles. */
const WITHOUT_MARKS = /^()(\d+)[ :]([\d.,٫]+)(?:[ :]([\d.,٫]+))?$/;

/** Rewrites text in capitals, with ASCII digits, single spaces, and one sign each for degrees, minutes and seconds. */
export function tidyAngles(text: string): string {
  return tidyNumber(text)
    .replace(/[º˚]/g, "°")
    .replace(/[′‘´]/g, "'")
    .replace(/[″“”]|''/g, '"')
    .replace(/\s+/g, " ")
    .replace(/[nsew]/g, (letter) => letter.toUpperCase());
}

/** Takes tidy text apart, if it has the shape of one angle. */
export function matchAngle(text: string): Angle | undefined {
  const [mark = ""] = /^[NSEW] ?| ?[NSEW]$/.exec(text) ?? [];
  const hemisphere = mark.trim();
  const body = text.replace(mark, "");
  const [, sign, ...numbers] = WITH_MARKS.exec(body) ?? (hemisphere ? WITHOUT_MARKS.exec(body) : null) ?? [];
  // With both a sign and a hemisphere, -33 S could lie on either side of the equator.
  if (sign === undefined || (sign && hemisphere)) return undefined;
  return { hemisphere, isNegative: /[-SW]/.test(sign + hemisphere), numbers: numbers.filter(Boolean) };
}

/** An angle in decimal degrees, or `undefined` if it has minutes or seconds that it cannot have. */
export function readAngle({ isNegative, numbers }: Angle, locale: string | undefined): Outcome<number> | undefined {
  // Counted in the smallest unit and divided once, so that there is only one rounding.
  let units = 0;
  for (const [index, text] of numbers.entries()) {
    // No angle has thousands, so 51.500 is a decimal in German too.
    const decimal = readInNotation(text, PLAIN) ?? readDecimal(text, locale);
    if (isRefusal(decimal)) return decimal;
    if (index > 0 && (Number(decimal) >= SIXTY || !Number.isInteger(units))) return undefined;
    units = units * SIXTY + Number(decimal);
  }
  return (isNegative ? -units : units) / SIXTY ** (numbers.length - 1);
}
