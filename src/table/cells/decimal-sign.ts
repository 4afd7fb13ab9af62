import { decimalSignOf, readWithSign, refuseDecimalSign, type DecimalSign } from "../../core/decimal-sign.js";
import { tidyNumber } from "../../core/notation.js";
import { refuseTable } from "../messages.js";
import type { Convention } from "./convention.js";

/** The number in a cell that may also hold a sign, a currency or an exponent. The dot of "Rs.5" is none of it. */
const NUMBER = /(?:(?<!\p{L})[.,])?\d(?:[\d.,' ]{0,100}\d)?/u;

const PLAINLY_WRITTEN = /^-?\d{1,20}(?:\.\d\d?)?$/;

/** Only with exactly three digits after it can a separator have two meanings. */
const THREE_DECIMALS = /\.\d{3}$/;

/** Plain decimal text that no locale can take for thousands. */
export function unmistakable(decimal: string): string {
  if (!THREE_DECIMALS.test(decimal)) return decimal;
  return decimal.endsWith("0") ? decimal.slice(0, -1) : `${decimal}0`;
}

interface WrittenNumber {
  readonly before: string;
  readonly digits: string;
  readonly after: string;
  readonly sign: DecimalSign | "either" | undefined;
}

function numberIn(cell: string): WrittenNumber | undefined {
  const text = tidyNumber(cell);
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [digits] = match;
  const after = text.slice(match.index + digits.length);
  const sign = decimalSignOf(digits);
  // Nothing groups the digits before an exponent.
  const isMantissa = sign === "either" && /^e[+-]?\d/i.test(after);
  return {
    before: text.slice(0, match.index),
    digits,
    after,
    sign: isMantissa ? (digits.includes(",") ? "," : ".") : sign,
  };
}

/** Whether a dot or a comma stands before decimals. Numbers are respelled with a dot and no groups. */
export const DECIMAL_SIGN: Convention<DecimalSign> = {
  shownBy(text) {
    const sign = numberIn(text)?.sign;
    return sign === undefined || sign === "either" ? [] : [sign];
  },
  isPlain: (text, columnSign) => columnSign !== "," && PLAINLY_WRITTEN.test(text),
  respell(text, columnSign) {
    const number = numberIn(text);
    if (!number) return text;
    const { before, digits, after, sign } = number;
    const settled = sign === "either" ? columnSign : (sign ?? ".");
    if (settled === undefined) return refuseDecimalSign("number.ambiguous", { inTable: true });
    if (sign && columnSign && settled !== columnSign) return refuseTable("table.other_decimal_sign");
    const decimal = readWithSign(digits, settled);
    return decimal === undefined ? text : before + unmistakable(decimal) + after;
  },
};
