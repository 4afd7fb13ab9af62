import type { Outcome } from "../../../core/refusal.js";
import { exportedWholeNumber, refuseScientificNotation } from "../../../core/spreadsheet-number.js";
import { toAsciiDigits } from "../../../core/typed-digits.js";
import type { CountryCode } from "../country-code.js";
import { formatOf, type Format } from "./format.js";
import { refuse } from "./messages.js";

/** The limits of the basic check. Every code of the table lies within them, so every stored code loads. */
const MIN_LENGTH = 2;
export const MAX_LENGTH = 12;

/** Tested before `toUpperCase`, which would turn "ß" into "SS". */
const FOREIGN_CHARACTER = /[^a-z\d -]/i;

/** What people put between the groups of a code, or before it in Japan. */
const SEPARATOR = /[ .〒-]/;
const SEPARATORS = /* @__PURE__ */ new RegExp(SEPARATOR, "g");

/** Digits as a spreadsheet leaves them. Those that still start with a zero have lost none. */
const UNPADDED = /^[1-9]\d*$/;

/**
 * A short number with several decimals, which only the country's format can tell from a code such as the Czech 110.00.
 * Three zeros after three digits or fewer are thousands, as in 28.000.
 */
const SHORT_EXPORT = /^[1-9]\d{0,2}(?=[.,]00$)|^[1-9]\d{3,5}(?=[.,]000$)|^[1-9]\d{2,5}(?=[.,]0{4,20}$)/;

/** What is known of a code's leading zeros. */
export interface Zeros {
  /** It came as a number, which cannot have any. */
  readonly wasNumber: boolean;
  /** It came from a table, which may have taken it for a number. */
  readonly wasCell: boolean;
  readonly padZeros: boolean;
}

/** The basic check, for a code whose format is unknown. Its spaces and hyphens stay where they were typed. */
export function readAnyCode(text: string): Outcome<string> {
  const code = toAsciiDigits(text).replace("〒", "").replace(/ +/g, " ");
  if (FOREIGN_CHARACTER.test(code)) return refuse("postal_code.invalid_character");
  const value = code.trim().toUpperCase();
  const fits = value.replace(/[ -]/g, "").length >= MIN_LENGTH && value.length <= MAX_LENGTH;
  return fits ? value : refuse("postal_code.wrong_length", { min: MIN_LENGTH, max: MAX_LENGTH });
}

/** The digits of a code that was exported as a number, such as `2134.0`, unless its dot stands between two groups. */
function exportedDigits(text: string, format: Format | undefined): string | undefined {
  const digits = exportedWholeNumber(text) ?? SHORT_EXPORT.exec(text)?.[0];
  if (digits === undefined) return undefined;
  return [" ", "-"].some((separator) => format?.valid.test(text.replace(".", separator))) ? undefined : digits;
}

/** Mends or refuses characters that fit no mask of their country. */
function readMisfit(text: string, country: CountryCode, format: Format, zeros: Zeros): Outcome<string> {
  const { valid, spell, example } = format;
  const sample = { country, example };
  const mayLackZeros = zeros.wasNumber || ((zeros.wasCell || zeros.padZeros) && UNPADDED.test(text));
  if (!mayLackZeros) return refuse("postal_code.invalid_format", sample);

  const padded = Array.from(example, (_, count) => spell("0".repeat(count) + text) ?? []).flat();
  const mended = padded.find((code) => valid.test(code));
  if (zeros.padZeros) return mended ?? refuse("postal_code.invalid_format", sample);
  // A number that is too short for the usual format has lost its zeros, whether or not such a code is ever used.
  const lacksZeros = mended !== undefined || (zeros.wasNumber && padded.some(({ length }) => length <= example.length));
  return refuse(lacksZeros ? "postal_code.leading_zeros" : "postal_code.invalid_format", sample);
}

/** Reads trimmed text as a code of a country, or by the basic check if there is no format to follow. */
export function readCodeText(typed: string, country: CountryCode | null, zeros: Zeros): Outcome<string> {
  const format = country ? formatOf(country) : undefined;
  // The fast path: the code is already spaced as the post office spaces it.
  if (format?.valid.test(typed)) return typed.toUpperCase();

  const isPlain = !FOREIGN_CHARACTER.test(typed);
  const text = isPlain ? typed : toAsciiDigits(typed);
  if (!isPlain) {
    const digits = exportedDigits(text, format);
    if (digits !== undefined) return readCodeText(digits, country, { ...zeros, wasNumber: true });
    const exponent = refuseScientificNotation(text);
    if (exponent) return exponent;
  }
  if (!country || !format) return readAnyCode(text);

  const code = format.spell(SEPARATOR.test(text) ? text.replace(SEPARATORS, "") : text);
  if (code === undefined) return readMisfit(text, country, format, zeros);
  return format.valid.test(code) ? code : refuse("postal_code.never_used", { country, example: format.example });
}
