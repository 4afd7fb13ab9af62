import { readDecimal, refuseNumber } from "../../core/decimal.js";
import { tidyNumber } from "../../core/notation.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { readText } from "../../core/text.js";

export { numberMessages } from "../../core/decimal.js";

/** HTML's floating-point number, and also `+1` and `1.`. `Number()` alone would take `0x1f` and `Infinity`. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A number with an exponent and a locale's decimal comma, as a spreadsheet writes it: `1,5E+03`. */
const SCIENTIFIC = /^([+-]?\d+[,\u066b]\d+)(e[+-]?\d+)$/i;

/** Reads a stored number. */
export function loadNumber(json: unknown): Outcome<number> {
  if (typeof json !== "number") return refuseKind(json, "number");
  // JSON has no negative zero.
  return Number.isFinite(json) ? json || 0 : refuseNumber("number.invalid");
}

/** Decimals may be rounded, but not a whole number such as an id, and nothing to 0 or Infinity. */
function losesDigits(text: string, value: number): boolean {
  const [mantissa = "", exponent] = text.split(/e/i);
  if (value === 0) return /[1-9]/.test(mantissa);
  const isRound = exponent !== undefined && mantissa.length <= 15 && Number.isFinite(value);
  return Math.abs(value) > Number.MAX_SAFE_INTEGER && !isRound;
}

/** Whether the number is not quite the decimal that was written. */
function isRounded(text: string, value: number): boolean {
  const significant = (decimal: string): string =>
    /[1-9](?:\d*[1-9])?/.exec(decimal.replace(/\.|e.*/gi, ""))?.[0] ?? "";
  return significant(text) !== significant(String(value));
}

/** How a number is read. */
export interface NumberReading {
  readonly locale: string | undefined;
  /** A rule judges the digits, so none may be rounded away first. */
  readonly isExact: boolean;
}

/** The number as text that `Number()` reads. */
function spellPlainly(typed: string, locale: string | undefined): Outcome<string> {
  const text = tidyNumber(typed);
  // A locale may give a dot another meaning, but none groups the digits before an exponent.
  if (DECIMAL.test(text) && (locale === undefined || /e/i.test(text))) return text;
  const [, mantissa, exponent = ""] = SCIENTIFIC.exec(text) ?? [];
  if (mantissa === undefined || locale === undefined) return readDecimal(text, locale);
  const decimal = readDecimal(mantissa, locale);
  if (isRefusal(decimal)) return decimal;
  return decimal.includes(".") ? decimal + exponent : refuseNumber("number.invalid");
}

/** Reads a number, or text that spells one plainly or as the locale does. */
export function readNumber(input: unknown, { locale, isExact }: NumberReading): Outcome<number> {
  if (typeof input !== "string") return loadNumber(input);
  const typed = readText(input);
  if (isRefusal(typed)) return typed;
  const digits = spellPlainly(typed, locale);
  if (isRefusal(digits)) return digits;
  const value = Number(digits);
  return losesDigits(digits, value) || (isExact && isRounded(digits, value))
    ? refuseNumber("number.inexact")
    : loadNumber(value);
}
