import { notationOf, PLAIN, readInNotation, tidyNumber } from "./notation.js";
import { refuser, type Outcome } from "./refusal.js";

/** The English messages of every number. */
export const numberMessages = {
  "number.invalid": "Enter a number, such as 12 or 3.5",
  "number.separator": ({ example }: { example?: string }): string =>
    example === undefined
      ? "Write the number without commas or spaces, and with a dot before any decimals"
      : `Check the separators, and write the number as in ${example}`,
  "number.inexact": "Enter a number with fewer digits",
};

/** Refuses with a code of numbers. */
export const refuseNumber = /* @__PURE__ */ refuser(numberMessages);

/** Digits with nothing between them but what some locale uses as a separator. */
const SEPARATED_DIGITS = /^[+-]?\d[\d,.' \u060c\u066b\u066c]+$/;

/**
 * The one reader of decimal text, with no exponent. It takes text that `readText` has trimmed and limited, and gives
 * plain decimal text with every digit that was typed, such as `-1234.50`.
 *
 * A locale's own spelling comes first, so German reads `12.500` as 12500. The plain spelling works wherever the locale
 * gives it no other meaning. With no locale, only the plain spelling is read: `1,500` is fifteen hundred in London and
 * one and a half in Paris.
 */
export function readDecimal(typed: string, locale: string | undefined, notationIn = notationOf): Outcome<string> {
  const text = tidyNumber(typed);
  const notation = locale === undefined ? undefined : notationIn(locale);
  const decimal = (notation && readInNotation(text, notation)) ?? readInNotation(text, PLAIN);
  if (decimal !== undefined) return decimal;
  if (!SEPARATED_DIGITS.test(text)) return refuseNumber("number.invalid");
  return refuseNumber("number.separator", notation ? { example: notation.example } : {});
}
