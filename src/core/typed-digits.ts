const NOT_PLAIN = /[^ -~]/;

const FULL_WIDTH_ASCII = /[\uff01-\uff5e]/g;
/** How far the full-width forms lie above the ASCII that they stand for. */
const FULL_WIDTH_OFFSET = 0xfee0;

const DIGIT = /\p{Nd}/u;
const DIGITS_BEYOND_ASCII = /[^\P{Nd}0-9]/gu;
const DIGITS_PER_SET = 10;

/** Japanese keyboards give the long-vowel mark, and some others the minus sign, for the hyphen key. */
const DASHES = /[\p{Pd}\u2212\u30fc\uff70]/gu;
const SPACES = /[\p{Zs}\t]/gu;

const toHalfWidth = (character: string): string => String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);

/** Unicode's stability policy keeps each set of digits in one row from 0 to 9. A few sets follow each other directly. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let rowStart = code;
  while (DIGIT.test(String.fromCodePoint(rowStart - 1))) rowStart--;
  return String((code - rowStart) % DIGITS_PER_SET);
}

/**
 * Rewrites in ASCII the decimal digits of any script, full-width characters, dashes and spaces, for the types that are
 * typed as numbers. All else stays, such as ² and ½, which are no decimal digits.
 */
export function toAsciiDigits(text: string): string {
  if (!NOT_PLAIN.test(text)) return text;
  return text
    .replace(FULL_WIDTH_ASCII, toHalfWidth)
    .replace(DIGITS_BEYOND_ASCII, toAsciiDigit)
    .replace(DASHES, "-")
    .replace(SPACES, " ");
}
