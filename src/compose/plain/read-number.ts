import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { readText } from "../../core/text.js";
import { toAsciiDigits } from "../../core/typed-digits.js";

/** The English messages of `number`. */
export const numberMessages = {
  "number.invalid": "Enter a number, such as 12 or 3.5",
  "number.separator": "Write the number without commas or spaces, and with a dot before any decimals",
  "number.inexact": "Enter a number with fewer digits",
};

const refuse = /* @__PURE__ */ refuser(numberMessages);

/** HTML's floating-point number, and also `+1` and `1.`. `Number()` alone would take `0x1f` and `Infinity`. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Reads a stored number. */
export function loadNumber(json: unknown): Outcome<number> {
  if (typeof json !== "number") return refuseKind(json, "number");
  // JSON has no negative zero.
  return Number.isFinite(json) ? json || 0 : refuse("number.invalid");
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

/** Reads a number, or text that spells one. */
export function readNumber(input: unknown, { isExact }: NumberReading): Outcome<number> {
  if (typeof input !== "string") return loadNumber(input);
  const typed = readText(input);
  if (isRefusal(typed)) return typed;
  const digits = toAsciiDigits(typed);
  // 1,500 is fifteen hundred in London and one and a half in Paris, so it is not guessed at.
  if (!DECIMAL.test(digits)) return refuse(/^[+-]?\d[\d,.' ]+$/.test(digits) ? "number.separator" : "number.invalid");
  const value = Number(digits);
  return losesDigits(digits, value) || (isExact && isRounded(digits, value))
    ? refuse("number.inexact")
    : loadNumber(value);
}
